<script setup lang="ts">
import { computed } from 'vue';
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import { useCoinsDemo } from '@/stores/coinsDemo';

const demo = useCoinsDemo();
const options = computed(() =>
  demo.allowedAlgorithms.map(({ algorithm, name, description }) => ({
    value: algorithm,
    text: name,
    hint: description,
  })),
);
</script>

<template>
  <SegmentedControl
    v-if="options.length"
    label="Algorithm"
    :options
    :model-value="demo.draft.algorithm"
    @update:model-value="demo.set({ algorithm: $event })"
  />
</template>
