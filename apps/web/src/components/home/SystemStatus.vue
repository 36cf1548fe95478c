<script setup lang="ts">
import { onUnmounted } from 'vue';
import { healthApi } from '@/api/health';
import PageSection from '@/components/layout/PageSection.vue';
import { useLoaded } from '@/composables/useLoaded';

const METHODS = {
  coins: 'Reasoning',
  multiproxan: 'Generation',
  kg_anomaly: 'Correction',
} as const;
const POLL_MS = 5000;

const { data: health, task } = useLoaded(healthApi.health);
const timer = setInterval(() => document.hidden || task.active || task.retry(), POLL_MS);
onUnmounted(() => clearInterval(timer));
</script>

<template>
  <PageSection title="This server">
    <template #actions>
      <span v-if="task.error" class="badge bad">Unreachable</span>
      <span
        v-else-if="health"
        class="badge"
        :class="health.inference_lock.held ? 'warn' : 'good'"
        >{{ health.inference_lock.held ? 'Running a model' : 'Idle' }}</span
      >
    </template>
    <dl v-if="health && !task.error" class="stack tight">
      <div v-for="(name, key) in METHODS" :key class="row spread note">
        <dt>{{ name }}</dt>
        <dd :class="health.models_loaded[key] ? 'ready' : 'absent'">
          {{ health.models_loaded[key] ? 'Ready' : 'No model' }}
        </dd>
      </div>
    </dl>
    <details v-if="health?.unavailable.length" class="note">
      <summary>Not here: {{ health.unavailable.map(({ id }) => id).join(', ') }}</summary>
      <p v-for="{ id, reason } in health.unavailable" :key="id">{{ reason }}</p>
    </details>
  </PageSection>
</template>

<style scoped>
dd {
  font-weight: 500;
}
.ready {
  color: var(--good);
}
.absent {
  color: var(--bad);
}
</style>
