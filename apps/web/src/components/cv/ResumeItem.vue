<script setup lang="ts">
import type { ResumeEntry } from './resume';

defineProps<{ entry: ResumeEntry }>();
</script>

<template>
  <li class="stack tight">
    <div>
      <div class="row spread">
        <h3>
          <a v-if="entry.url" :href="entry.url" rel="noreferrer">{{ entry.title }}</a>
          <template v-else>{{ entry.title }}</template>
        </h3>
        <span class="note">{{ entry.period }}</span>
      </div>
      <p class="note">{{ entry.subtitle }}</p>
    </div>
    <p v-if="entry.summary">{{ entry.summary }}</p>
    <ul v-if="entry.highlights?.length" class="highlights">
      <li v-for="highlight in entry.highlights" :key="highlight">{{ highlight }}</li>
    </ul>
    <ul v-if="entry.keywords?.length" class="row">
      <li v-for="keyword in entry.keywords" :key="keyword" class="badge">{{ keyword }}</li>
    </ul>
  </li>
</template>

<style scoped>
.highlights {
  padding-left: var(--space-5);
  list-style: disc;
}
.badge {
  white-space: normal;
}
</style>
