<script setup lang="ts">
import { computed } from 'vue';
import type { Named, PredictResponse } from '@/api/types';
import { readable } from '@/format';
import AnswerBadge from './AnswerBadge.vue';
import EvidenceList from './EvidenceList.vue';

const props = defineProps<{ result: PredictResponse }>();
defineEmits<{ follow: [entity: Named] }>();

/** Scores have no scale of their own, so the bars span the listed ones. */
const lengths = computed(() => {
  const scores = props.result.predictions.map(({ score }) => score);
  const [low, high] = [Math.min(...scores), Math.max(...scores)];
  return scores.map((score) => (high > low ? 0.08 + (0.92 * (score - low)) / (high - low) : 1));
});
</script>

<template>
  <p v-if="result.predictions.length === 0" class="note">
    {{
      result.search === 'hit'
        ? 'No community holds a known answer to show. Open search can still guess.'
        : 'Every answer is left out.'
    }}
  </p>
  <ol v-else data-testid="predictions">
    <li
      v-for="(prediction, index) in result.predictions"
      :key="`${result.query_description} ${prediction.entity_id}`"
    >
      <details>
        <summary>
          <span class="note">{{ prediction.rank }}</span>
          <span class="name" :title="prediction.name">{{ readable(prediction) }}</span>
          <AnswerBadge :prediction />
          <i :style="{ '--length': lengths[index] }" />
          <span class="note score">{{ prediction.score.toFixed(2) }}</span>
        </summary>
        <div class="stack tight more">
          <EvidenceList :prediction />
          <div>
            <button
              type="button"
              class="button small"
              @click="
                $emit('follow', {
                  id: prediction.entity_id,
                  name: prediction.name,
                  label: prediction.label,
                })
              "
            >
              Ask about this next
            </button>
          </div>
        </div>
      </details>
    </li>
  </ol>
  <ul class="stack tight note">
    <li>
      <AnswerBadge :prediction="{ is_valid_answer: true, held_out: false }" /> Follows from facts
      that the model trained on.
    </li>
    <li>
      <AnswerBadge :prediction="{ is_valid_answer: true, held_out: true }" /> True, but hidden from
      the model: it worked this out.
    </li>
    <li>
      <AnswerBadge :prediction="{ is_valid_answer: false, held_out: false }" /> Not in the graph: a
      missing fact, or a wrong guess.
    </li>
  </ul>
</template>

<style scoped>
ol li {
  border-bottom: 1px solid var(--line);
}
summary {
  display: grid;
  grid-template-columns: minmax(1.2rem, auto) minmax(0, 1fr) auto 6rem 3.4rem 0.6rem;
  gap: var(--space-3);
  align-items: center;
  padding: 0.7rem var(--space-1);
}
summary:hover {
  background: var(--accent-wash);
}
summary::after {
  content: '';
  width: 0.45rem;
  height: 0.45rem;
  border: solid var(--muted);
  border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}
[open] summary::after {
  rotate: 45deg;
}
.name {
  font-weight: 500;
}
.score {
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}
i {
  height: 6px;
  border-radius: 3px;
  background: linear-gradient(to right, var(--accent) calc(100% * var(--length)), var(--sunken) 0);
}
.more {
  padding: 0 0 var(--space-4) 2.2rem;
}
@media (width < 36rem) {
  summary {
    grid-template-columns: auto minmax(0, 1fr) auto 3.4rem 0.6rem;
  }
  i {
    display: none;
  }
}
</style>
