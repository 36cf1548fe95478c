<script setup lang="ts">
import { computed } from 'vue';
import { healthApi } from '@/api/health';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PageHeader from '@/components/layout/PageHeader.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { MODEL_GROUPS } from '@/components/models/columns';
import ModelRow from '@/components/models/ModelRow.vue';
import { useLoaded } from '@/composables/useLoaded';

const { data, task } = useLoaded(healthApi.models);
const groups = computed(() =>
  MODEL_GROUPS.map((group) => ({
    ...group,
    cards: data.value?.models.filter(group.includes) ?? [],
  })).filter(({ cards }) => cards.length > 0),
);
</script>

<template>
  <PageHeader eyebrow="Models" title="How good are they?">
    Each figure was measured on held-out data, through the same code and checkpoint that answer your
    requests. Open a model for all of its figures and the commands behind them.
  </PageHeader>
  <InferenceErrorBanner :task />
  <PageSection
    v-for="{ title, method, explanation, columns, cards } in groups"
    :key="title"
    :title
    :data-method="method"
  >
    <p class="note">{{ explanation }}</p>
    <div class="scroller">
      <table>
        <thead>
          <tr>
            <th
              v-for="heading in [
                'Data',
                'Model',
                ...columns.map((column) => column.heading),
                'Size',
              ]"
              :key="heading"
              scope="col"
            >
              {{ heading }}
            </th>
          </tr>
        </thead>
        <tbody>
          <ModelRow
            v-for="(card, index) in cards"
            :key="`${card.dataset_id} ${card.variant}`"
            :card
            :columns
            :opens-dataset="card.dataset_id !== cards[index - 1]?.dataset_id"
          />
        </tbody>
      </table>
    </div>
  </PageSection>
</template>
