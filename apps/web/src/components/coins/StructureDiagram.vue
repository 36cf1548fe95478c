<script setup lang="ts">
import { computed } from 'vue';
import type { QueryStructure } from '@/api/types';

const props = defineProps<{ structure: QueryStructure }>();

/** The target is on the right; each hop away from it is a step left, and branches fan out. */
const places = computed(() => {
  const found: Record<string, { x: number; y: number }> = {};
  const place = (node: string, x: number, y: number): void => {
    found[node] = { x, y };
    const sources = props.structure.edges.filter(({ target }) => target === node);
    sources.forEach(({ source }, index) =>
      place(
        source,
        x - 24,
        y + (index - (sources.length - 1) / 2) * (sources.length > 2 ? 12 : 20),
      ),
    );
  };
  place('t', 0, 0);
  return found;
});
const middle = computed(() => Math.min(...Object.values(places.value).map(({ x }) => x)) / 2);
</script>

<template>
  <svg :viewBox="`${middle - 43} -18 86 36`" aria-hidden="true">
    <path
      v-for="{ id, source, target } in structure.edges"
      :key="id"
      :d="`M${places[source].x} ${places[source].y}L${places[target].x} ${places[target].y}`"
    />
    <circle
      v-for="{ id, type } in structure.nodes"
      :key="id"
      :cx="places[id].x"
      :cy="places[id].y"
      :r="type === 'target' ? 5.5 : 3.5"
      :class="type"
    />
  </svg>
</template>

<style scoped>
svg {
  width: min(100%, 5.4rem);
  fill: var(--surface);
  stroke: currentcolor;
  stroke-width: 1.3;
}
.anchor {
  fill: currentcolor;
}
.target {
  stroke-width: 2;
}
</style>
