<script setup lang="ts">
import { ref } from 'vue';
import { anomalyApi } from '@/api/kgAnomaly';
import InferenceErrorBanner from '@/components/inference/InferenceErrorBanner.vue';
import PageSection from '@/components/layout/PageSection.vue';
import { useLoaded } from '@/composables/useLoaded';
import { formatCount, formatShare, readable } from '@/format';

const props = defineProps<{ dataset: string }>();
const page = ref(1);
const { data, task } = useLoaded(
  (signal) => anomalyApi.suspects(props.dataset, page.value, signal),
  () => page.value,
);
</script>

<template>
  <PageSection title="The least plausible facts">
    <p class="note">
      Each fact was judged by a model that had not trained on it. A low score means that a fact is
      surprising, which true facts can be too: this is a list to check, not to delete.
    </p>
    <InferenceErrorBanner :task />
    <template v-if="data">
      <div class="scroller" tabindex="0" role="group" aria-label="Suspect facts">
        <table>
          <thead>
            <tr>
              <th scope="col">The graph says</th>
              <th scope="col">Plausibility</th>
              <th scope="col">The model expected</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="({ head, relation, tail, plausibility, suggestion }, index) in data.suspects"
              :key="index"
            >
              <td>
                {{ readable(head) }} <em>{{ readable(relation) }}</em> {{ readable(tail) }}
              </td>
              <td>{{ formatShare(plausibility) }}</td>
              <td>{{ suggestion ? readable(suggestion.tail) : 'nothing else' }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <div class="row spread">
        <span class="note"
          >Page {{ data.page }} of {{ formatCount(Math.ceil(data.total / data.page_size)) }}</span
        >
        <div class="row">
          <button type="button" class="button" :disabled="page === 1" @click="page--">
            Previous
          </button>
          <button
            type="button"
            class="button"
            :disabled="page * data.page_size >= data.total"
            @click="page++"
          >
            Next
          </button>
        </div>
      </div>
    </template>
  </PageSection>
</template>

<style scoped>
em {
  color: var(--accent);
  font-style: normal;
}
table {
  font-variant-numeric: normal;
}
th,
td {
  padding-inline: 0 var(--space-2);
}
</style>
