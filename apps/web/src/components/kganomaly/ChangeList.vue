<script setup lang="ts">
import { computed } from 'vue';
import type { Corrected } from '@/api/types';
import { formatShare, readable } from '@/format';
import type { SubgraphDraft } from './subgraphDraft';

const props = defineProps<{ result: Corrected; draft: SubgraphDraft }>();

const KINDS = {
  removed: ['Removed', 'bad'],
  added: ['Added', 'good'],
  modified: ['Changed', 'warn'],
  unchanged: ['Kept', ''],
};

/** The result lists the input's edges first and in order, so their places match the draft's. */
const rows = computed(() =>
  props.result.changes.edges
    .map((edge, index) => ({ ...edge, planted: props.draft.edges.at(index)?.planted }))
    .filter(({ status, planted }) => status !== 'unchanged' || planted),
);
</script>

<template>
  <div class="stack tight" data-testid="changes">
    <h3>What changed</h3>
    <ul class="stack tight">
      <li v-for="(row, index) in rows" :key="index">
        <span class="badge" :class="KINDS[row.status][1]">{{ KINDS[row.status][0] }}</span>
        <p>
          {{ readable(draft.nodes[row.source_idx]) }} <em>{{ row.relation_label }}</em>
          {{ readable(draft.nodes[row.target_idx])
          }}<template v-if="row.original_relation_label"
            >, instead of <em>{{ row.original_relation_label }}</em></template
          >.
          <strong v-if="row.planted">{{
            row.status === 'unchanged'
              ? 'The planted lie got through.'
              : 'That was the planted lie.'
          }}</strong>
          <span v-if="row.confidence !== undefined" class="note"
            >{{ ' ' }}{{ formatShare(row.confidence) }} sure</span
          >
        </p>
      </li>
    </ul>
    <p class="note">
      {{ result.changes.summary.unchanged }} of {{ draft.edges.length }} edges stayed as they were.
      The mask left {{ result.editable_pairs.length }} of {{ draft.nodes.length ** 2 }} pairs open
      to change.
    </p>
  </div>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 4.8rem minmax(0, 1fr);
  gap: var(--space-2);
  align-items: baseline;
}
.badge {
  text-align: center;
}
em {
  color: var(--accent);
  font-style: normal;
}
strong {
  font-weight: 600;
}
</style>
