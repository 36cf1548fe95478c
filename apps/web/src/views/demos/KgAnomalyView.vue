<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import DatasetSelect from '@/components/forms/DatasetSelect.vue';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import CorrectionResult from '@/components/kganomaly/CorrectionResult.vue';
import SampleGallery from '@/components/kganomaly/SampleGallery.vue';
import SubgraphEditor from '@/components/kganomaly/SubgraphEditor.vue';
import SuspectTable from '@/components/kganomaly/SuspectTable.vue';
import PageHeader from '@/components/layout/PageHeader.vue';
import { useAddress } from '@/composables/useAddress';
import { useKgAnomalyDemo } from '@/stores/kgAnomalyDemo';

const demo = useKgAnomalyDemo();
useAddress(demo);

const STEPS: [string, string][] = [
  ['Take some facts.', 'Pick a small piece of a knowledge graph, and spoil it as you like.'],
  ['Redraw the doubtful.', 'Diffusion rebuilds the edges inside a mask, taking yours as evidence.'],
  ['Compare.', 'The model looks nothing up. It has only its embeddings and the edges around.'],
];
</script>

<template>
  <div class="stack loose" data-method="kganomaly">
    <PageHeader eyebrow="Anomaly correction" title="Plant a lie, and watch it go" :steps="STEPS">
      A wrong fact seldom fits the facts around it. This model has learnt what fits.
    </PageHeader>
    <TabsRoot v-model="demo.tab" class="stack loose">
      <div class="row bottom spread tabs">
        <TabsList aria-label="What to check">
          <TabsTrigger value="repair">Repair a subgraph</TabsTrigger>
          <TabsTrigger value="suspects">Suspect facts</TabsTrigger>
        </TabsList>
        <DatasetSelect
          :datasets="demo.datasets"
          :model-value="demo.datasetId"
          @update:model-value="demo.browse({ dataset: $event })"
        />
      </div>
      <TabsContent value="repair" tabindex="-1">
        <div class="stack loose">
          <InferenceErrorBanner :task="demo.loading" />
          <template v-if="demo.datasets.length && !demo.loading.error">
            <SampleGallery />
            <SubgraphEditor />
            <CorrectionResult v-if="demo.sent" :draft="demo.sent.draft" />
          </template>
        </div>
      </TabsContent>
      <TabsContent value="suspects" tabindex="-1"
        ><SuspectTable :key="demo.datasetId" :dataset="demo.datasetId"
      /></TabsContent>
    </TabsRoot>
  </div>
</template>

<style scoped>
[role='tab'] {
  margin-right: var(--space-5);
  padding-block: var(--space-2);
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 600;
}
[role='tab'][aria-selected='true'] {
  border-color: var(--accent);
  color: var(--ink);
}
[role='tabpanel'] {
  outline: none;
}
</style>
