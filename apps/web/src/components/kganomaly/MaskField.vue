<script setup lang="ts">
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import { isEditable, type MaskKind, type SubgraphDraft } from './subgraphDraft';

const draft = defineModel<SubgraphDraft>({ required: true });

const MASKS: { value: MaskKind; text: string; hint: string }[] = [
  {
    value: 'auto',
    text: 'Doubtful',
    hint: 'Only the edges that the model itself finds doubtful may change.',
  },
  {
    value: 'half',
    text: 'Half',
    hint: 'Edges among the filled nodes may be changed, removed or added.',
  },
  { value: 'all', text: 'All', hint: 'Any edge may be changed, removed or added.' },
  { value: 'custom', text: 'My choice', hint: 'Tick the edges that may change in the list.' },
];

/** A choice of one's own starts from what was editable before. */
function choose(mask: MaskKind): void {
  const pairs = draft.value.edges.filter(
    ({ source, target, planted }) => planted || isEditable(draft.value, source, target),
  );
  draft.value = {
    ...draft.value,
    mask,
    pairs: pairs.map(({ source, target }) => [source, target]),
  };
}
</script>

<template>
  <div class="stack tight">
    <SegmentedControl
      label="Mask: what may change"
      :options="MASKS"
      :model-value="draft.mask"
      @update:model-value="choose"
    />
    <p class="note">{{ MASKS.find(({ value }) => value === draft.mask)?.hint }}</p>
  </div>
</template>
