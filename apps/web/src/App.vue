<script setup lang="ts">
import { API_URL, needsToken } from '@/api/client';
import NavBar from '@/components/layout/NavBar.vue';
import TokenPrompt from '@/components/layout/TokenPrompt.vue';
</script>

<template>
  <a class="skip button" href="#content">Skip to the content</a>
  <NavBar />
  <main id="content" class="page stack loose">
    <TokenPrompt v-if="needsToken" />
    <RouterView v-else />
  </main>
  <footer class="page row spread note">
    <span>Edgewise is an independent implementation of published research.</span>
    <a :href="`${API_URL}/docs`">API reference</a>
  </footer>
</template>

<style>
.page {
  width: min(100% - 2 * var(--space-4), var(--page-width));
  margin-inline: auto;
}
main.page {
  min-height: 100vh;
  padding-block: var(--space-6) var(--space-7);
}
footer.page {
  padding-block: var(--space-5);
  border-top: 1px solid var(--line);
}
.skip:not(:focus) {
  position: absolute;
  top: -4rem;
}
</style>
