<script setup lang="ts">
import { computed } from 'vue';
import type { PredictResponse } from '@/api/types';
import { formatCount, formatShare } from '@/format';

const props = defineProps<{ result: PredictResponse; entityCount: number }>();

const grid = computed(() => {
  const { total, searched, ranked_community_id: best } = props.result.community_rank;
  const columns = Math.max(12, Math.ceil(Math.sqrt(total * 2.6)));
  const scored = new Set(searched);
  const dots = Array.from({ length: total }, (_, id) => {
    const row = Math.floor(id / columns);
    return {
      id,
      x: (id % columns) + 0.6 + (row % 2) / 2,
      y: row * 0.87 + 0.6,
      scored: scored.has(id),
      best: id === best,
    };
  });
  return { dots, box: `0 0 ${columns + 0.7} ${dots[total - 1].y + 0.6}` };
});
</script>

<template>
  <figure class="stack tight">
    <p>
      <strong>{{ formatShare(result.timing.entities_scored / entityCount) }}</strong>
      of the graph: {{ formatCount(result.timing.entities_scored) }} of
      {{ formatCount(entityCount) }} entities
    </p>
    <svg :viewBox="grid.box" aria-hidden="true">
      <circle
        v-for="{ id, x, y, scored, best } in grid.dots"
        :key="id"
        :cx="x"
        :cy="y"
        r="0.36"
        :class="{ scored, best }"
      />
    </svg>
    <figcaption class="note">
      Each dot is a community; {{ result.community_rank.searched.length }} of
      {{ result.community_rank.total }} were searched.
      <template v-if="result.timing.rank_c"
        >The ringed one holds the top answer, and was ranked number
        {{ result.timing.rank_c }}.</template
      >
    </figcaption>
  </figure>
</template>

<style scoped>
strong {
  margin-right: var(--space-1);
  color: var(--accent);
  font: 500 2.3rem / 1 var(--font-display);
}
circle {
  fill: var(--line);
  transition: fill 0.3s;
}
.scored {
  fill: var(--accent);
}
.best {
  stroke: var(--coral);
  stroke-width: 0.18;
}
</style>
