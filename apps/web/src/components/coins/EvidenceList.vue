<script setup lang="ts">
import type { Prediction } from '@/api/types';
import { formatShare, readable } from '@/format';

defineProps<{ prediction: Prediction }>();
</script>

<template>
  <p class="note">
    <template v-if="prediction.is_valid_answer">These facts satisfy the question.</template>
    <template v-else-if="prediction.evidence?.length"
      >Paths in the graph that speak for it. They are not the model's own reasoning.</template
    >
    <template v-else>No supporting path was found.</template>
  </p>
  <ul class="stack tight">
    <li v-for="({ triples, confidence }, index) in prediction.evidence" :key="index">
      <p v-for="({ head, relation, tail }, hop) in triples" :key="hop">
        {{ readable(head) }} <em>{{ readable(relation) }}</em> {{ readable(tail) }}
      </p>
      <p v-if="!prediction.is_valid_answer" class="note">
        Elsewhere, such a path gives an answer {{ formatShare(confidence) }} of the time.
      </p>
    </li>
  </ul>
</template>

<style scoped>
li {
  padding-left: var(--space-3);
  border-left: 2px solid var(--line-strong);
  font-size: var(--text-sm);
}
em {
  color: var(--accent);
  font-style: normal;
}
</style>
