<script setup lang="ts">
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PreviewReel from '@/components/inference/PreviewReel.vue';
import SseProgressBar from '@/components/inference/SseProgressBar.vue';
import StepTimeline from '@/components/inference/StepTimeline.vue';
import PageHeader from '@/components/layout/PageHeader.vue';
import GeneratedSummary from '@/components/multiproxan/GeneratedSummary.vue';
import ParametersPanel from '@/components/multiproxan/ParametersPanel.vue';
import { useAddress } from '@/composables/useAddress';
import { useMultiproxanDemo } from '@/stores/multiproxanDemo';

const demo = useMultiproxanDemo();
const { run } = demo;
useAddress(demo);

const STEPS: [string, string][] = [
  ['Scramble.', 'In training, real molecules had their atoms and bonds redrawn at random.'],
  ['Learn to undo it.', 'A small network learnt to guess the original from the scrambled one.'],
  [
    'Start from noise.',
    'Given pure noise, it guesses, takes a small step that way, and guesses again.',
  ],
];
</script>

<template>
  <div class="stack loose" data-method="multiproxan">
    <PageHeader eyebrow="MultiProxAn" title="Grow a molecule from noise" :steps="STEPS">
      No filter checks or repairs this model’s work. You see each sample as it comes, valid or not.
    </PageHeader>
    <InferenceErrorBanner :task="demo.loading" />
    <div v-if="demo.dataset" class="columns sidebar">
      <ParametersPanel :dataset="demo.dataset" />
      <section class="card stack result" aria-label="Sample">
        <div class="row spread">
          <h2>{{ demo.dataset.type === 'molecular' ? 'Your molecule' : 'Your graph' }}</h2>
          <button type="button" class="button primary" @click="demo.generateAnother">
            Generate another
          </button>
        </div>
        <InferenceErrorBanner :task="run.task" />
        <SseProgressBar :run />
        <PreviewReel
          :previews="run.previews"
          :image="run.task.active ? undefined : run.result?.image"
          :gif="run.result && 'chain_gif' in run.result ? run.result.chain_gif : undefined"
          alt="The generated graph"
        />
        <GeneratedSummary v-if="run.result" :result="run.result" />
        <StepTimeline v-model="run.shown" :run />
      </section>
    </div>
  </div>
</template>

<style scoped>
@media (width < 56rem) {
  .result {
    order: -1;
  }
}
</style>
