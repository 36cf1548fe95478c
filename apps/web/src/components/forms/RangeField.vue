<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ label: string; min: number; max: number; step: number; hint?: string }>();
const value = defineModel<number>({ required: true });
const id = useId();
</script>

<template>
  <div>
    <div class="row spread">
      <label class="label" :for="id">{{ label }}</label>
      <span class="value" aria-hidden="true">{{ value }}</span>
    </div>
    <input
      :id
      v-model.number="value"
      type="range"
      :min
      :max
      :step
      :aria-describedby="hint && `${id}-hint`"
    />
    <p v-if="hint" :id="`${id}-hint`" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
input {
  display: block;
}
.value {
  font-size: var(--text-sm);
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
.hint {
  color: var(--muted);
  font-size: var(--text-xs);
}
</style>
