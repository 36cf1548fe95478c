<script setup lang="ts">
import AlgorithmComparison from '@/components/coins/AlgorithmComparison.vue';
import QueryBuilder from '@/components/coins/QueryBuilder.vue';
import ResultsDashboard from '@/components/coins/ResultsDashboard.vue';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PageHeader from '@/components/layout/PageHeader.vue';
import { useAddress } from '@/composables/useAddress';
import { useCoinsDemo } from '@/stores/coinsDemo';

const demo = useCoinsDemo();
useAddress(demo);

const STEPS: [string, string][] = [
  ['Embed.', 'Your question becomes a point in a space where related things lie close together.'],
  [
    'Route.',
    'The graph is cut into communities, and the model ranks them by where the answer may be.',
  ],
  ['Score.', 'Only the entities of the best communities are compared with the question.'],
];
</script>

<template>
  <div class="stack loose" data-method="coins">
    <PageHeader eyebrow="COINs" title="Ask the graph a question" :steps="STEPS">
      A knowledge graph never has all the facts. COINs ranks likely answers, including ones that
      nobody wrote down.
    </PageHeader>
    <QueryBuilder v-if="demo.selectedStructure" :structure="demo.selectedStructure" />
    <InferenceErrorBanner :task="demo.task" />
    <AlgorithmComparison v-if="demo.comparison" :answers="demo.comparison" />
    <ResultsDashboard v-if="demo.result" :result="demo.result" :aria-busy="demo.task.active" />
    <p v-else-if="!demo.task.error" class="note">
      {{ demo.task.active ? 'Loading…' : 'Fill in every anchor and relation to see answers.' }}
    </p>
  </div>
</template>
