<script setup lang="ts">
defineProps<{ method: string; eyebrow: string; title: string; text: string }>();
</script>

<template>
  <RouterLink class="card stack tight" :to="`/demos/${method}`" :data-method="method">
    <svg viewBox="0 0 300 120" aria-hidden="true"><slot /></svg>
    <p class="eyebrow">{{ eyebrow }}</p>
    <h2>{{ title }}</h2>
    <p class="note">{{ text }}</p>
  </RouterLink>
</template>

<style scoped>
a {
  color: inherit;
  text-decoration: none;
  transition:
    border-color 0.15s,
    box-shadow 0.15s;
}
a:hover {
  border-color: var(--accent);
  box-shadow: var(--shadow);
}
svg {
  width: 100%;
  max-height: 10rem;
  margin-bottom: var(--space-2);
  border-radius: var(--radius-small);
  background: var(--accent-wash);
  fill: var(--surface);
  stroke: var(--accent);
  stroke-width: 1.3;
}
svg :deep(path) {
  fill: none;
  stroke-linejoin: round;
}
svg :deep(text) {
  fill: var(--ink);
  stroke: none;
  font-size: 11px;
  font-weight: 500;
  text-anchor: middle;
}
svg :deep(.faint) {
  opacity: 0.35;
}
svg :deep(.dashed) {
  stroke-dasharray: 4 3;
}
</style>
