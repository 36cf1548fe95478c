<script setup lang="ts">
import type { PredictResponse } from '@/api/types';
import PageSection from '@/components/layout/PageSection.vue';
import { useCoinsDemo } from '@/stores/coinsDemo';
import CommunityRankCallout from './CommunityRankCallout.vue';
import PredictionList from './PredictionList.vue';
import SearchOptions from './SearchOptions.vue';
import TimingPanel from './TimingPanel.vue';

defineProps<{ result: PredictResponse }>();
const demo = useCoinsDemo();
</script>

<template>
  <div class="columns wide-first">
    <PageSection title="Answers">
      <template #actions>
        <button
          v-if="demo.allowedAlgorithms.length > 1"
          type="button"
          class="button"
          @click="demo.compare"
        >
          Compare algorithms
        </button>
      </template>
      <PredictionList :result @follow="demo.follow" />
    </PageSection>
    <div class="stack loose">
      <PageSection title="Where it looked">
        <CommunityRankCallout :result :entity-count="demo.dataset?.num_entities ?? 0" />
        <TimingPanel :timing="result.timing" />
      </PageSection>
      <SearchOptions />
    </div>
  </div>
</template>
