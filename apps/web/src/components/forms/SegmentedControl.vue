<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

defineProps<{
  label: string;
  options: { value: Value; text: string; hint?: string }[];
  compact?: boolean;
}>();
const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <fieldset :class="{ compact }">
    <legend :class="compact ? 'visually-hidden' : 'label'">{{ label }}</legend>
    <div class="track">
      <label v-for="{ value, text, hint } in options" :key="value" :title="hint">
        <input v-model="chosen" type="radio" :name :value />
        {{ text }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
legend.label {
  margin-bottom: var(--space-1);
}
.track {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  padding: 3px;
  border-radius: 10px;
  background: var(--sunken);
}
label {
  position: relative;
  flex: 1 1 auto;
  padding: 0.32rem var(--space-3);
  border-radius: 7px;
  color: var(--muted);
  font-size: var(--text-sm);
  font-weight: 500;
  text-align: center;
  white-space: nowrap;
}
.compact label {
  padding: var(--space-1) var(--space-2);
  font-size: var(--text-xs);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
label:hover {
  color: var(--ink);
}
label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--accent);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
