<script setup lang="ts">
import { computed } from 'vue';
import { coinsApi } from '@/api/coins';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { useLoaded } from '@/composables/useLoaded';

// Swedish dates are written the ISO way, and this one is the visitor's own.
const today = new Date().toLocaleDateString('sv');
const { data, task } = useLoaded((signal) => coinsApi.sampleTriples('world', 50, today, signal));

/** Most facts place a city. One about a country is better company. */
const fact = computed(
  () =>
    data.value?.triples.find(({ relation }) =>
      ['borders', 'speaks', 'pays with'].includes(relation.name),
    ) ?? data.value?.triples[0],
);
</script>

<template>
  <PageSection title="Fact of the day">
    <InferenceErrorBanner :task />
    <template v-if="fact">
      <p class="fact" data-testid="fact">
        {{ fact.head.label }} <em>{{ fact.relation.label }}</em> {{ fact.tail.label }}.
      </p>
      <p class="note">
        One edge of the built-in world graph.
        <RouterLink
          :to="{
            name: 'demo-coins',
            query: { dataset: 'world', a: fact.head.id, r1: fact.relation.id },
          }"
          >Does the model agree?</RouterLink
        >
      </p>
    </template>
    <p v-else-if="task.active" class="note">Looking one up…</p>
  </PageSection>
</template>

<style scoped>
.fact {
  font: 2rem / 1.2 var(--font-display);
}
em {
  color: var(--accent);
  font-style: normal;
}
</style>
