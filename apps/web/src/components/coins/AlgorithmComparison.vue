<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import type { PredictResponse } from '@/api/types';
import PageSection from '@/components/layout/PageSection.vue';
import { readable } from '@/format';
import { useCoinsDemo } from '@/stores/coinsDemo';
import AnswerBadge from './AnswerBadge.vue';

defineProps<{ answers: PredictResponse[] }>();
const demo = useCoinsDemo();

const grid = useTemplateRef('grid');
onMounted(() => grid.value?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <PageSection title="Side by side">
    <template #actions
      ><button type="button" class="button small" @click="demo.comparison = undefined">
        Close
      </button></template
    >
    <div ref="grid" class="grid">
      <div v-for="{ algorithm, predictions } in answers" :key="algorithm" class="stack tight">
        <h3>{{ demo.models.find((model) => model.algorithm === algorithm)?.name }}</h3>
        <ol>
          <li v-for="prediction in predictions.slice(0, 5)" :key="prediction.entity_id">
            <span class="name" :title="prediction.name">{{ readable(prediction) }}</span>
            <AnswerBadge :prediction />
          </li>
        </ol>
      </div>
    </div>
  </PageSection>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
  gap: var(--space-5);
}
li {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  justify-content: space-between;
  padding-block: 0.35rem;
  border-top: 1px solid var(--line);
  font-size: var(--text-sm);
}
.name {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
