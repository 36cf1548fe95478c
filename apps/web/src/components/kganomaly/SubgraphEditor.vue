<script setup lang="ts">
import { computed } from 'vue';
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import SamplingFields from '@/components/inference/SamplingFields.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { useKgAnomalyDemo } from '@/stores/kgAnomalyDemo';
import EdgeList from './EdgeList.vue';
import EntityList from './EntityList.vue';
import MaskField from './MaskField.vue';
import SubgraphCanvas from './SubgraphCanvas.vue';
import { inventLie } from './subgraphDraft';

const demo = useKgAnomalyDemo();

const TASKS = [
  { value: 'correct' as const, text: 'Correct these edges' },
  { value: 'generate' as const, text: 'Draw all anew' },
];

const canLie = computed(() => inventLie(demo.draft, () => 0) !== undefined);

async function repair(): Promise<void> {
  void demo.correct();
  await new Promise(requestAnimationFrame);
  document.getElementById('correction')?.scrollIntoView({ block: 'start' });
}
</script>

<template>
  <PageSection title="Spoil it">
    <template #actions>
      <button type="button" class="button" :disabled="!canLie" @click="demo.plantLie()">
        Plant a lie
      </button>
      <button type="button" class="button primary" @click="repair">Repair</button>
    </template>
    <div class="columns">
      <div class="stack">
        <SubgraphCanvas :draft="demo.draft" />
        <MaskField v-model="demo.draft" />
      </div>
      <div class="stack">
        <EdgeList v-model="demo.draft" :dataset="demo.datasetId" />
        <details>
          <summary class="label">Entities ({{ demo.draft.nodes.length }})</summary>
          <EntityList v-model="demo.draft" :dataset="demo.datasetId" />
        </details>
        <details>
          <summary class="label">Task and sampler</summary>
          <div class="stack">
            <SegmentedControl v-model="demo.kind" label="Task" :options="TASKS" />
            <SamplingFields :model-value="demo.sampling" />
          </div>
        </details>
      </div>
    </div>
  </PageSection>
</template>

<style scoped>
summary {
  padding-block: var(--space-1);
}
summary + * {
  margin-top: var(--space-2);
}
</style>
