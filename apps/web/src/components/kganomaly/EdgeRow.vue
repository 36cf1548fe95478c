<script setup lang="ts">
import type { Named } from '@/api/types';
import SearchablePicker from '@/components/forms/SearchablePicker.vue';
import { readable } from '@/format';
import type { DraftEdge } from './subgraphDraft';

const { editable = undefined } = defineProps<{
  dataset: string;
  nodes: Named[];
  number: number;
  editable?: boolean;
}>();
defineEmits<{ remove: []; editable: [editable: boolean] }>();
const edge = defineModel<DraftEdge>({ required: true });

/** Once the visitor has changed a planted edge, the page no longer knows that it is false. */
function change(changes: Partial<DraftEdge>): void {
  edge.value = { ...edge.value, ...changes, planted: false };
}

const chosen = (event: Event): number => Number((event.target as HTMLSelectElement).value);
</script>

<template>
  <li :class="{ planted: edge.planted }">
    <input
      v-if="editable !== undefined"
      type="checkbox"
      :checked="editable"
      :aria-label="`Edge ${number} may change`"
      @change="$emit('editable', !editable)"
    />
    <select
      class="input"
      :value="edge.source"
      :aria-label="`Head of edge ${number}`"
      @change="change({ source: chosen($event) })"
    >
      <option v-for="(node, index) in nodes" :key="node.id" :value="index">
        {{ readable(node) }}
      </option>
    </select>
    <SearchablePicker
      class="relation"
      :dataset
      kind="relations"
      :label="`Relation of edge ${number}`"
      :value="edge.relation"
      @pick="change({ relation: $event })"
    />
    <select
      class="input"
      :value="edge.target"
      :aria-label="`Tail of edge ${number}`"
      @change="change({ target: chosen($event) })"
    >
      <option v-for="(node, index) in nodes" :key="node.id" :value="index">
        {{ readable(node) }}
      </option>
    </select>
    <button
      type="button"
      class="button small quiet"
      :aria-label="`Reverse edge ${number}`"
      title="Reverse"
      @click="change({ source: edge.target, target: edge.source })"
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M2 5h11M10 2l3 3-3 3M14 11H3M6 8l-3 3 3 3" />
      </svg>
    </button>
    <button
      type="button"
      class="button small quiet"
      :aria-label="`Remove edge ${number}`"
      title="Remove"
      @click="$emit('remove')"
    >
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3 3l10 10M13 3L3 13" /></svg>
    </button>
  </li>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  padding: 2px var(--space-1);
  border-bottom: 1px solid var(--line);
}
li:last-child {
  border-bottom: 0;
}
.planted {
  background: color-mix(in srgb, var(--bad) 7%, var(--surface));
  box-shadow: inset 3px 0 var(--bad);
}
[type='checkbox'] {
  flex: none;
  margin: 0 var(--space-2);
}
select,
.relation {
  flex: 1 1 0;
  min-width: 0;
}
li :deep(.input) {
  min-height: 2rem;
  padding-inline: var(--space-2);
  border-color: transparent;
  background: none;
  appearance: none;
  cursor: pointer;
}
li :deep(.input:hover) {
  border-color: var(--line-strong);
}
option {
  background: var(--surface);
}
.relation :deep(.input) {
  color: var(--accent);
}
svg {
  width: 0.85rem;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.5;
}
@media (width < 36rem) {
  li :deep(.input) {
    padding-inline: 2px;
    font-size: var(--text-xs);
  }
  li .button {
    padding-inline: 5px;
  }
}
</style>
