<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';

const props = defineProps<{ previews: string[]; image?: string; gif?: string; alt: string }>();

/** Previews arrive faster than the eye can follow, so the reel plays them at its own pace. */
const FRAME_MS = 90;
const MOST_LAG = 24;
const still = matchMedia('(prefers-reduced-motion: reduce)').matches;

const frame = ref(0);
const following = ref(true);
const replays = ref(0);
const last = computed(() => props.previews.length - 1);

const timer = setInterval(() => {
  if (following.value && last.value >= 0)
    frame.value = still
      ? last.value
      : Math.min(last.value, Math.max(frame.value + 1, last.value - MOST_LAG));
}, FRAME_MS);
onUnmounted(() => clearInterval(timer));
watch(
  () => props.previews,
  () => ([frame.value, following.value, replays.value] = [0, true, 0]),
);
watch(
  () => props.image,
  (_, before) => before && ([frame.value, replays.value] = [Math.max(0, last.value), 0]),
);

const source = computed(() => {
  // A new address makes the browser play the GIF from its start.
  if (replays.value > 0) return props.gif?.replace(';base64', `;replay=${replays.value};base64`);
  return (frame.value >= last.value && props.image) || props.previews.at(frame.value);
});

function scrub(event: Event): void {
  [frame.value, following.value, replays.value] = [
    (event.target as HTMLInputElement).valueAsNumber,
    false,
    0,
  ];
}
</script>

<template>
  <div class="stack tight">
    <div class="stage"><img v-if="source" class="picture" :src="source" :alt /></div>
    <div class="controls">
      <button v-if="gif" type="button" class="button small" @click="replays++">Replay</button>
      <input
        type="range"
        aria-label="Preview frame"
        min="0"
        :max="Math.max(0, last)"
        :value="frame"
        :disabled="last < 1"
        @input="scrub"
      />
      <span class="note">{{ Math.min(frame, last) + 1 }}/{{ previews.length }}</span>
    </div>
  </div>
</template>

<style scoped>
.stage {
  position: relative;
  width: 100%;
  max-height: var(--stage-height, 27rem);
  aspect-ratio: var(--stage-ratio, 1);
  background: var(--surface);
}
img {
  position: absolute;
  height: 100%;
  object-fit: contain;
}
.controls {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  min-height: 1.875rem;
}
.note {
  min-width: 2.6rem;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
