<script setup lang="ts">
import { computed } from 'vue';
import type { QueryStructure } from '@/api/types';
import { readable } from '@/format';
import type { QueryDraft } from './queryDraft';

const props = defineProps<{ structure: QueryStructure; draft: QueryDraft }>();

const UNKNOWNS: Record<string, string | undefined> = { t: 'X', v1: 'Y', v2: 'Z' };

const clauses = computed(() =>
  props.structure.edges.map(({ id, source, target }) => {
    const { entities, relations, inverse } = props.draft;
    const ends = [source, target].map((node) =>
      entities[node] ? readable(entities[node]) : (UNKNOWNS[node] ?? '…'),
    );
    const [subject, object] = inverse.includes(id) ? ends.reverse() : ends;
    return { subject, relation: relations[id] ? readable(relations[id]) : '…', object };
  }),
);
const free = computed(() =>
  props.structure.nodes
    .filter(({ id, type }) => type === 'variable' && !props.draft.entities[id])
    .map(({ id }) => UNKNOWNS[id]),
);
</script>

<template>
  <p data-testid="query-words">
    Find X such that{{ free.length ? `, for some ${free.join(' and ')},` : '' }}
    <template v-for="({ subject, relation, object }, index) in clauses" :key="index">
      {{ index ? ' and ' : '' }}<b>{{ subject }}</b
      ><em>{{ ` ${relation} ` }}</em
      ><b>{{ object }}</b></template
    >.
  </p>
</template>

<style scoped>
p {
  flex: 1 1 18rem;
  min-width: 0;
  color: var(--muted);
  font: 1.35rem / 1.3 var(--font-display);
}
b {
  color: var(--ink);
  font-weight: 600;
}
em {
  color: var(--accent);
  font-style: normal;
}
</style>
