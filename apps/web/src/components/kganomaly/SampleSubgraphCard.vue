<script setup lang="ts">
import { computed } from 'vue';
import type { SampleSubgraph } from '@/api/types';
import { readable } from '@/format';
import { layOut } from './layout';

const props = defineProps<{ sample: SampleSubgraph }>();

const edges = computed(() =>
  props.sample.edges.map((edge) => ({ source: edge.source_idx, target: edge.target_idx })),
);
const points = computed(() =>
  layOut(props.sample.num_nodes, edges.value).map(({ x, y }) => [4 + 102 * x, 4 + 44 * y]),
);
const lines = computed(() =>
  edges.value
    .map(
      ({ source, target }) =>
        `M${points.value[source].join(' ')}L${points.value[target].join(' ')}`,
    )
    .join(''),
);
</script>

<template>
  <button type="button" class="tile">
    <svg viewBox="0 0 110 52" aria-hidden="true">
      <path :d="lines" />
      <circle v-for="([x, y], node) in points" :key="node" :cx="x" :cy="y" r="2.3" />
    </svg>
    <strong>{{ readable(sample.nodes.at(-1)!) }}</strong>
    {{ sample.num_nodes }} entities
  </button>
</template>

<style scoped>
svg {
  width: min(100%, 7.5rem);
  fill: currentcolor;
}
path {
  stroke: currentcolor;
  stroke-width: 0.7;
  opacity: 0.6;
}
strong {
  max-width: 100%;
  margin-bottom: calc(-1 * var(--space-1));
  overflow: hidden;
  color: var(--ink);
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
