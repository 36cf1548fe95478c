<script setup lang="ts">
import { computed } from 'vue';
import type { DiffusionRun } from '@/composables/useDiffusionRun';
import { formatDuration } from '@/format';

const props = defineProps<{ run: DiffusionRun }>();

const STAGES = {
  denoise: 'Removing noise',
  noise: 'Updating the copies',
  refine: 'Refining',
  finish: 'Finishing',
};

const share = computed(() =>
  props.run.progress ? props.run.progress.step / props.run.progress.total : 0,
);
const text = computed(() => {
  const { task, progress, secondsLeft, result } = props.run;
  if (task.status === 'cancelled') return 'Cancelled';
  if (!task.active) return result ? `Done in ${formatDuration(result.inference_time_ms)}` : 'Ready';
  if (!progress) return task.status === 'waiting' ? 'Waiting' : 'Starting';
  const left = secondsLeft === undefined ? '' : ` · about ${secondsLeft.toFixed(1)} s left`;
  return `${STAGES[progress.stage]}: step ${progress.step} of ${progress.total}${left}`;
});
</script>

<template>
  <div class="progress">
    <div class="row spread">
      <span class="note" data-testid="run-status">{{ text }}</span>
      <button v-if="run.task.active" type="button" class="button small" @click="run.cancel">
        Cancel
      </button>
    </div>
    <div
      class="track"
      role="progressbar"
      aria-label="Sampling"
      :aria-valuenow="Math.round(100 * share)"
    >
      <div :style="{ width: `${100 * share}%` }" />
    </div>
  </div>
</template>

<style scoped>
.row {
  min-height: 2.25rem;
  font-variant-numeric: tabular-nums;
}
.track {
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--sunken);
}
.track div {
  height: 100%;
  background: var(--accent);
}
</style>
