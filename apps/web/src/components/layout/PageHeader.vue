<script setup lang="ts">
defineProps<{ eyebrow: string; title: string; steps?: [title: string, text: string][] }>();
</script>

<template>
  <header class="stack">
    <div class="stack tight">
      <p class="eyebrow">{{ eyebrow }}</p>
      <h1>{{ title }}</h1>
      <p class="lead"><slot /></p>
    </div>
    <ol v-if="steps" class="columns three">
      <li v-for="[name, text] in steps" :key="name" class="note">
        <strong>{{ name }}</strong> {{ text }}
      </li>
    </ol>
  </header>
</template>

<style scoped>
ol {
  counter-reset: step;
}
li {
  position: relative;
  padding-left: 2rem;
}
li::before {
  content: counter(step);
  counter-increment: step;
  position: absolute;
  left: 0;
  width: 1.4rem;
  border-radius: 50%;
  background: var(--accent);
  color: var(--on-accent);
  font-size: var(--text-xs);
  font-weight: 600;
  line-height: 1.4rem;
  text-align: center;
}
strong {
  color: var(--ink);
  font-weight: 600;
}
</style>
