<script setup lang="ts">
import RangeField from '@/components/forms/RangeField.vue';
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import { useCoinsDemo } from '@/stores/coinsDemo';

const demo = useCoinsDemo();

const MODES = [
  {
    value: 'open' as const,
    text: 'Open',
    hint: 'Scores the best communities, without looking at known answers.',
  },
  {
    value: 'hit' as const,
    text: 'First hit',
    hint: 'Goes down the communities to the first with a known answer, as in the thesis.',
  },
  {
    value: 'exhaustive' as const,
    text: 'Exhaustive',
    hint: 'Scores every entity, as a model without COINs must.',
  },
];
const EXCLUSIONS = [
  { value: 'none' as const, text: 'All' },
  { value: 'train' as const, text: 'Not trained on' },
  { value: 'known' as const, text: 'Only new' },
];
</script>

<template>
  <section class="card stack" aria-label="Search options">
    <div class="stack tight">
      <SegmentedControl
        label="Search"
        :options="MODES"
        :model-value="demo.draft.search"
        @update:model-value="demo.set({ search: $event })"
      />
      <p class="note">{{ MODES.find(({ value }) => value === demo.draft.search)?.hint }}</p>
    </div>
    <SegmentedControl
      label="Answers to show"
      :options="EXCLUSIONS"
      :model-value="demo.draft.exclude"
      @update:model-value="demo.set({ exclude: $event })"
    />
    <RangeField
      label="How many"
      :min="1"
      :max="10"
      :step="1"
      :model-value="demo.draft.topK"
      @update:model-value="demo.set({ topK: $event })"
    />
  </section>
</template>
