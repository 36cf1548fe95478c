<script setup lang="ts">
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import { THEMES, useThemeStore } from '@/stores/theme';

const store = useThemeStore();
const options = THEMES.map((value) => ({ value, text: value[0].toUpperCase() + value.slice(1) }));
</script>

<template>
  <SegmentedControl
    label="Theme"
    compact
    :options
    :model-value="store.theme"
    @update:model-value="store.choose"
  />
</template>
