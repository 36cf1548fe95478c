<script setup lang="ts">
import ThemeToggle from './ThemeToggle.vue';

const LINKS = [
  { to: '/demos/coins', text: 'Reason', method: 'coins' },
  { to: '/demos/multiproxan', text: 'Generate', method: 'multiproxan' },
  { to: '/demos/kganomaly', text: 'Repair', method: 'kganomaly' },
  { to: '/models', text: 'Models' },
  { to: '/cv', text: 'About' },
];
</script>

<template>
  <header class="page bar">
    <RouterLink class="brand" to="/"
      ><img src="/favicon.svg" alt="" width="26" height="26" />Edgewise</RouterLink
    >
    <nav aria-label="Main">
      <RouterLink v-for="link in LINKS" :key="link.to" :to="link.to" :data-method="link.method">{{
        link.text
      }}</RouterLink>
    </nav>
    <ThemeToggle />
  </header>
</template>

<style scoped>
.bar {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-5);
  align-items: center;
  padding-top: var(--space-4);
}
.brand {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  margin-right: auto;
  color: var(--ink);
  font: 600 var(--text-xl) / 1 var(--font-display);
  text-decoration: none;
}
nav {
  display: flex;
  gap: var(--space-5);
}
nav a {
  padding-block: var(--space-2);
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-size: var(--text-sm);
  font-weight: 500;
  text-decoration: none;
}
nav a:hover,
nav a[aria-current] {
  color: var(--ink);
}
nav a[aria-current] {
  border-color: var(--accent);
}
@media (width < 44rem) {
  nav {
    order: 1;
    gap: 0;
    justify-content: space-between;
    width: 100%;
  }
}
</style>
