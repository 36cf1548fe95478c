<script setup lang="ts">
import type { Prediction } from '@/api/types';

defineProps<{ prediction: Pick<Prediction, 'held_out' | 'is_valid_answer'> }>();
</script>

<template>
  <span v-if="prediction.held_out" class="badge accent">held out</span>
  <span v-else-if="prediction.is_valid_answer" class="badge good">known</span>
  <span v-else class="badge">new</span>
</template>
