<script setup lang="ts">
import { computed } from 'vue';
import CopyButton from '@/components/forms/CopyButton.vue';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PreviewReel from '@/components/inference/PreviewReel.vue';
import SseProgressBar from '@/components/inference/SseProgressBar.vue';
import StepTimeline from '@/components/inference/StepTimeline.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { useKgAnomalyDemo } from '@/stores/kgAnomalyDemo';
import ChangeList from './ChangeList.vue';
import LikelihoodChart from './LikelihoodChart.vue';
import type { SubgraphDraft } from './subgraphDraft';

defineProps<{ draft: SubgraphDraft }>();
const { run } = useKgAnomalyDemo();
const gif = computed(() =>
  run.result && 'chain_gif' in run.result ? run.result.chain_gif : undefined,
);
</script>

<template>
  <PageSection id="correction" title="The repair">
    <template #actions>
      <a
        v-if="run.result"
        class="button small"
        :href="run.result.corrected_image"
        download="corrected.png"
        >↓ PNG</a
      >
      <a v-if="gif" class="button small" :href="gif" download="correction.gif">↓ GIF</a>
      <CopyButton label="Copy link" />
    </template>
    <InferenceErrorBanner :task="run.task" />
    <SseProgressBar :run />
    <div class="columns">
      <div><ChangeList v-if="run.result" :result="run.result" :draft /></div>
      <LikelihoodChart :trace="run.trace" />
    </div>
    <div class="columns pictures" :class="{ large: draft.nodes.length > 12 }">
      <figure class="stack tight scroller" tabindex="0">
        <figcaption class="label">Before</figcaption>
        <div class="stage">
          <img
            v-if="run.result"
            class="picture"
            :src="run.result.original_image"
            alt="The subgraph before the repair"
          />
        </div>
      </figure>
      <figure class="stack tight scroller" tabindex="0">
        <figcaption class="label">After</figcaption>
        <PreviewReel
          :previews="run.previews"
          :image="run.task.active ? undefined : run.result?.corrected_image"
          :gif
          alt="The subgraph after the repair"
        />
      </figure>
    </div>
    <StepTimeline v-model="run.shown" :run />
  </PageSection>
</template>

<style scoped>
.pictures {
  --stage-ratio: 1.45;
  --stage-height: 44rem;
}
.large {
  grid-template-columns: minmax(0, 1fr);
}
.stage {
  position: relative;
  width: 100%;
  max-height: var(--stage-height);
  aspect-ratio: var(--stage-ratio);
  background: var(--surface);
}
img {
  position: absolute;
  height: 100%;
  object-fit: contain;
}
/* On a phone, scrolling sideways beats labels too small to read. */
figure > div {
  min-width: 32rem;
}
</style>
