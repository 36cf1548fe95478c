<script setup lang="ts">
import { computed } from 'vue';
import type { Named, QueryStructure } from '@/api/types';
import SearchablePicker from '@/components/forms/SearchablePicker.vue';
import { readable } from '@/format';
import { useCoinsDemo } from '@/stores/coinsDemo';

const props = defineProps<{ node: QueryStructure['nodes'][number] }>();
const demo = useCoinsDemo();

const value = computed(() => demo.draft.entities[props.node.id]);
const placeholder = computed(() => {
  const example = demo.result?.variable_entities[props.node.id];
  return props.node.type === 'anchor'
    ? 'Search…'
    : example
      ? `any, e.g. ${readable(example)}`
      : 'anything';
});

function fill(entity?: Named): void {
  void demo.set({ entities: { ...demo.draft.entities, [props.node.id]: entity } });
}
</script>

<template>
  <div v-if="node.type === 'target'" class="target" role="img" aria-label="The answer">?</div>
  <div v-else class="node" :class="{ free: !value }">
    <SearchablePicker
      :dataset="demo.draft.dataset"
      kind="entities"
      :label="node.label"
      :placeholder
      :value
      @pick="fill"
    />
    <button
      v-if="node.type === 'variable' && value"
      type="button"
      class="unpin"
      :aria-label="`Unpin ${node.label}`"
      @click="fill()"
    >
      ×
    </button>
  </div>
</template>

<style scoped>
.node {
  position: relative;
  flex: 0 1 auto;
  width: 11.5rem;
  min-width: 6rem;
}
.node :deep(.input) {
  border: 1.5px solid var(--accent);
  border-radius: var(--radius-round);
  background: var(--accent-wash);
  font-weight: 600;
  text-align: center;
}
.free :deep(.input) {
  border-style: dashed;
  background: var(--surface);
  font-weight: 400;
}
.unpin {
  position: absolute;
  top: 7px;
  right: 6px;
  width: 24px;
  height: 24px;
  border-radius: 50%;
  background: var(--surface);
  line-height: 1;
}
.target {
  flex: none;
  width: 3rem;
  border-radius: 50%;
  background: var(--accent);
  color: var(--on-accent);
  font-size: var(--text-lg);
  font-weight: 700;
  line-height: 3rem;
  text-align: center;
}
</style>
