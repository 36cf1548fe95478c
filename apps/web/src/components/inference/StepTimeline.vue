<script setup lang="ts">
import type { DiffusionRun } from '@/composables/useDiffusionRun';

defineProps<{ run: DiffusionRun }>();
const shown = defineModel<number>({ required: true });
</script>

<template>
  <div v-if="run.result && 'step' in run.result" class="stack tight">
    <div class="row spread">
      <h3>MultiProx rounds</h3>
      <div class="row">
        <label class="check">
          <input
            type="checkbox"
            :checked="run.autoRun"
            :disabled="!run.canContinue"
            @change="run.setAutoRun(!run.autoRun)"
          />
          Auto-run
        </label>
        <button
          type="button"
          class="button primary"
          :disabled="run.task.active || !run.canContinue"
          @click="run.next"
        >
          Continue
        </button>
      </div>
    </div>
    <ol class="row">
      <li v-for="(result, index) in run.results" :key="index">
        <button
          v-if="'step' in result"
          type="button"
          class="tile"
          :aria-pressed="index === shown"
          @click="shown = index"
        >
          <img class="picture" :src="result.image" alt="" />
          Round {{ result.step + 1 }}
        </button>
      </li>
    </ol>
  </div>
</template>

<style scoped>
img {
  width: 4.5rem;
  height: 4.5rem;
  object-fit: contain;
}
.tile[aria-pressed='true'] {
  background: var(--surface);
}
</style>
