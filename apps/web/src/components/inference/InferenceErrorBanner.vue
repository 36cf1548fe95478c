<script setup lang="ts">
import { computed } from 'vue';
import type { Task } from '@/composables/useTask';

const props = defineProps<{ task: Task }>();

/** The server ends a message about something absent with the command that provides it. */
const parts = computed(() => props.task.error?.message.split(/ Run: (?=npx )/) ?? []);
const isMistake = computed(() => [400, 404].includes(props.task.error?.status ?? 0));
</script>

<template>
  <div v-if="task.status === 'waiting'" class="banner row spread" role="status">
    The server is busy with another run. Yours starts as soon as it is free.
  </div>
  <div v-else-if="task.error" class="banner failed row spread" role="alert">
    <p>
      {{ parts[0] }}
      <template v-if="parts[1]"
        >To get it, run <code>{{ parts[1] }}</code> on the server.</template
      >
    </p>
    <button v-if="!isMistake" type="button" class="button small" @click="task.retry">
      Try again
    </button>
  </div>
</template>

<style scoped>
.banner {
  --tone: var(--warn);
  padding: var(--space-3) var(--space-4);
  border: 1px solid color-mix(in srgb, var(--tone) 40%, transparent);
  border-radius: var(--radius-small);
  background: color-mix(in srgb, var(--tone) 8%, var(--surface));
  font-size: var(--text-sm);
}
.failed {
  --tone: var(--bad);
}
p {
  min-width: 0;
}
code {
  font-weight: 600;
}
</style>
