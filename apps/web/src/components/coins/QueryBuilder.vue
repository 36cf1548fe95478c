<script setup lang="ts">
import type { QueryStructure } from '@/api/types';
import CopyButton from '@/components/forms/CopyButton.vue';
import DatasetSelect from '@/components/forms/DatasetSelect.vue';
import { useCoinsDemo } from '@/stores/coinsDemo';
import AlgorithmSelector from './AlgorithmSelector.vue';
import QueryDescription from './QueryDescription.vue';
import QueryGraph from './QueryGraph.vue';
import QueryStructurePicker from './QueryStructurePicker.vue';

defineProps<{ structure: QueryStructure }>();
const demo = useCoinsDemo();
</script>

<template>
  <section class="card stack" aria-label="Query">
    <div class="row bottom spread">
      <div class="row bottom">
        <DatasetSelect
          :datasets="demo.datasets"
          :model-value="demo.draft.dataset"
          @update:model-value="demo.sample({ dataset: $event })"
        />
        <AlgorithmSelector />
      </div>
      <button type="button" class="button primary" @click="demo.sample()">Another example</button>
    </div>
    <QueryStructurePicker />
    <div class="canvas"><QueryGraph :structure node="t" /></div>
    <div class="row spread">
      <QueryDescription :structure :draft="demo.draft" />
      <CopyButton label="Copy link" />
    </div>
  </section>
</template>

<style scoped>
.canvas {
  display: grid;
  place-items: center;
  min-height: 7.5rem;
  padding: var(--space-4);
  border-radius: var(--radius-small);
  background:
    radial-gradient(var(--line) 1px, transparent 1.2px) 0 0 / 16px 16px,
    var(--paper);
}
</style>
