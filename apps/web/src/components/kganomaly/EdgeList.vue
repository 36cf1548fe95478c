<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import { coinsApi } from '@/api/coins';
import { useTask } from '@/composables/useTask';
import EdgeRow from './EdgeRow.vue';
import { isEditable, type DraftEdge, type SubgraphDraft } from './subgraphDraft';

const props = defineProps<{ dataset: string }>();
const draft = defineModel<SubgraphDraft>({ required: true });
const list = useTemplateRef('list');
const task = useTask();

function add(): Promise<void> {
  return task.run(async (signal) => {
    const relation =
      draft.value.edges.at(0)?.relation ??
      (await coinsApi.lookUp(props.dataset, 'relations', [0], signal))[0];
    draft.value.edges.unshift({ source: draft.value.nodes.length - 1, target: 0, relation });
    await nextTick();
    list.value?.querySelector('select')?.focus();
  });
}

function setEditable({ source, target }: DraftEdge, editable: boolean): void {
  const others = draft.value.pairs.filter(([i, j]) => i !== source || j !== target);
  draft.value.pairs = editable ? [...others, [source, target]] : others;
}
</script>

<template>
  <div class="stack tight">
    <div class="row spread">
      <h3>{{ draft.edges.length }} edges</h3>
      <button type="button" class="button small" @click="add">Add an edge</button>
    </div>
    <ul ref="list" aria-label="Edges">
      <EdgeRow
        v-for="(edge, index) in draft.edges"
        :key="draft.edges.length - index"
        v-model="draft.edges[index]"
        :dataset
        :nodes="draft.nodes"
        :number="index + 1"
        :editable="
          draft.mask === 'custom' ? isEditable(draft, edge.source, edge.target) : undefined
        "
        @editable="setEditable(edge, $event)"
        @remove="draft.edges.splice(index, 1)"
      />
    </ul>
  </div>
</template>

<style scoped>
ul {
  max-height: 22rem;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius-small);
}
</style>
