<script setup lang="ts">
import { computed } from 'vue';
import type { Schemas } from '@/api/types';
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import SamplingFields from '@/components/inference/SamplingFields.vue';
import { useMultiproxanDemo } from '@/stores/multiproxanDemo';
import ScaffoldField from './ScaffoldField.vue';

const props = defineProps<{ dataset: Schemas['GraphGenDatasetsResponse']['datasets'][number] }>();
const demo = useMultiproxanDemo();

const NOISES = [
  { value: 'discrete' as const, text: 'Discrete', hint: 'Types are swapped at random.' },
  {
    value: 'continuous' as const,
    text: 'Continuous',
    hint: 'Types are blurred with Gaussian noise.',
  },
];

const datasets = computed(() =>
  demo.datasets.map(({ id, type, name }) => ({
    value: id,
    text: type === 'molecular' ? 'Molecules' : 'Communities',
    hint: name,
  })),
);
const sizes = computed(() =>
  Array.from(
    { length: props.dataset.max_nodes - props.dataset.min_nodes + 1 },
    (_, index) => props.dataset.min_nodes + index,
  ),
);
</script>

<template>
  <form class="card stack" aria-label="Parameters" @submit.prevent="demo.generate()">
    <div class="stack tight">
      <SegmentedControl
        label="What to generate"
        :options="datasets"
        :model-value="demo.datasetId"
        @update:model-value="demo.chooseDataset"
      />
      <p class="note">{{ dataset.description }}.</p>
    </div>
    <SegmentedControl v-model="demo.modelType" label="Noise" :options="NOISES" />
    <label class="field">
      <span class="label">{{ dataset.type === 'molecular' ? 'Heavy atoms' : 'Nodes' }}</span>
      <select v-model="demo.nodeCount" class="input">
        <option :value="undefined">As in the training data</option>
        <option v-for="size in sizes" :key="size" :value="size">{{ size }}</option>
      </select>
    </label>
    <ScaffoldField v-if="demo.takesScaffold" v-model="demo.scaffold" />
    <SamplingFields :model-value="demo.sampling" />
    <button class="button">Run with this seed</button>
  </form>
</template>
