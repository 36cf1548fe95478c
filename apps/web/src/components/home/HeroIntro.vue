<script setup lang="ts">
import GraphBackground from '@/components/background/GraphBackground.vue';
</script>

<template>
  <section class="hero stack loose">
    <GraphBackground />
    <h1>What is this graph missing, and what has it got wrong?</h1>
    <p class="lead">
      Facts, molecules and networks are all things joined by edges. Here three trained models work
      on those edges while you watch: one predicts them, one invents them, and one corrects them.
    </p>
    <div class="row">
      <RouterLink class="button primary" to="/demos/coins">Ask a question</RouterLink>
      <RouterLink class="button" to="/models">See how well they do</RouterLink>
    </div>
  </section>
</template>

<style scoped>
.hero {
  position: relative;
  padding-block: var(--space-6) var(--space-7);
}
h1 {
  max-width: 43rem;
  font-size: var(--text-hero);
  line-height: 1.02;
  letter-spacing: -0.03em;
}
.lead {
  max-width: 38rem;
}
</style>
