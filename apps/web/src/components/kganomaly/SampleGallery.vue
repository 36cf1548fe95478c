<script setup lang="ts">
import RangeField from '@/components/forms/RangeField.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { useKgAnomalyDemo } from '@/stores/kgAnomalyDemo';
import SampleSubgraphCard from './SampleSubgraphCard.vue';

const demo = useKgAnomalyDemo();
</script>

<template>
  <PageSection title="Pick a subgraph">
    <template #actions>
      <RangeField
        class="noise"
        label="Noise to add"
        :min="0"
        :max="1"
        :step="0.05"
        :model-value="demo.noise"
        @update:model-value="demo.browse({ noise: $event })"
      />
      <button type="button" class="button" @click="demo.browse({ page: demo.samplePage + 1 })">
        Show others
      </button>
    </template>
    <div class="cards">
      <SampleSubgraphCard
        v-for="sample in demo.samples"
        :key="sample.id"
        :sample
        :aria-pressed="sample.id === demo.sampleId"
        @click="demo.pick(sample)"
      />
    </div>
  </PageSection>
</template>

<style scoped>
.noise {
  width: 10rem;
}
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(5.8rem, 1fr));
  gap: var(--space-2);
}
</style>
