<script setup lang="ts">
import { computed } from 'vue';
import type { QueryStructure } from '@/api/types';
import SearchablePicker from '@/components/forms/SearchablePicker.vue';
import { useCoinsDemo } from '@/stores/coinsDemo';

const props = defineProps<{ edge: QueryStructure['edges'][number] }>();
const demo = useCoinsDemo();
const flipped = computed(() => demo.draft.inverse.includes(props.edge.id));

function flip(): void {
  const others = demo.draft.inverse.filter((id) => id !== props.edge.id);
  void demo.set({ inverse: flipped.value ? others : [...others, props.edge.id] });
}
</script>

<template>
  <div class="edge">
    <SearchablePicker
      class="relation"
      :dataset="demo.draft.dataset"
      kind="relations"
      :label="edge.label"
      :value="demo.draft.relations[edge.id]"
      @pick="demo.set({ relations: { ...demo.draft.relations, [edge.id]: $event } })"
    />
    <button
      type="button"
      class="flip"
      :aria-pressed="flipped"
      :aria-label="`Flip ${edge.label}`"
      title="Flip this edge"
      @click="flip"
    >
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M3 8h10M9 4l4 4-4 4" /></svg>
    </button>
  </div>
</template>

<style scoped>
.edge {
  --turn: 0deg;
  display: flex;
  flex: 0 1 auto;
  gap: var(--space-1);
  align-items: center;
  min-width: 0;
  padding: 0 var(--space-3) 0 var(--space-4);
  background: linear-gradient(var(--line-strong) 0 0) center / 100% 2px no-repeat;
}
.relation {
  width: 10.5rem;
  min-width: 5rem;
}
.relation :deep(.input) {
  padding-inline: var(--space-2);
  text-align: center;
}
.flip {
  display: grid;
  flex: none;
  place-items: center;
  width: 1.75rem;
  height: 1.75rem;
  border: 1px solid var(--line-strong);
  border-radius: 50%;
  background: var(--surface);
}
.flip:hover,
.flip[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--accent);
}
svg {
  width: 1rem;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.7;
  rotate: var(--turn);
  transition: rotate 0.2s;
}
[aria-pressed='true'] svg {
  rotate: calc(var(--turn) + 180deg);
}

@media (width < 68rem) {
  .edge {
    --turn: 90deg;
    padding: var(--space-3) 0 var(--space-3) 2rem;
    background-size: 2px 100%;
  }
}
</style>
