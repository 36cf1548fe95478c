<script setup lang="ts">
import type { PredictResponse } from '@/api/types';
import { formatDuration } from '@/format';

defineProps<{ timing: PredictResponse['timing'] }>();
</script>

<template>
  <dl>
    <dt>{{ timing.step1_label }}</dt>
    <dd>{{ formatDuration(timing.step1_ms) }}</dd>
    <dt>{{ timing.step2_label }}</dt>
    <dd>{{ formatDuration(timing.step2_ms) }}</dd>
    <dt>Scoring everything, at its fastest here</dt>
    <dd>{{ formatDuration(timing.baseline_estimate_ms) }}</dd>
    <dt>Fewer comparisons than scoring everything</dt>
    <dd>{{ timing.speedup.toFixed(1) }}×</dd>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-1) var(--space-3);
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
  font-size: var(--text-sm);
}
dt {
  color: var(--muted);
}
dd {
  font-variant-numeric: tabular-nums;
  font-weight: 500;
  text-align: right;
}
</style>
