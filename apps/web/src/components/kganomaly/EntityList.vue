<script setup lang="ts">
import type { Named } from '@/api/types';
import SearchablePicker from '@/components/forms/SearchablePicker.vue';
import { readable } from '@/format';
import { MAX_NODES, withoutNode, type SubgraphDraft } from './subgraphDraft';

defineProps<{ dataset: string }>();
const draft = defineModel<SubgraphDraft>({ required: true });

function add(entity: Named): void {
  if (!draft.value.nodes.some(({ id }) => id === entity.id)) draft.value.nodes.push(entity);
}
</script>

<template>
  <div class="stack tight">
    <SearchablePicker
      v-if="draft.nodes.length < MAX_NODES"
      :dataset
      kind="entities"
      label="Add an entity"
      placeholder="Add an entity…"
      @pick="add"
    />
    <p v-else class="note">
      A subgraph has at most {{ MAX_NODES }} entities. Remove one to add another.
    </p>
    <ul class="row">
      <li v-for="(node, index) in draft.nodes" :key="node.id">
        <button
          type="button"
          class="button small"
          :disabled="draft.nodes.length === 1"
          :aria-label="`Remove ${readable(node)}`"
          @click="draft = withoutNode(draft, index)"
        >
          {{ readable(node) }} ×
        </button>
      </li>
    </ul>
  </div>
</template>

<style scoped>
ul {
  gap: var(--space-1);
}
.button {
  white-space: normal;
}
</style>
