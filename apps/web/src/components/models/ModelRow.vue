<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ModelCard } from '@/api/types';
import { formatShare } from '@/format';
import { VARIANT_NAMES, type Column } from './columns';

const props = defineProps<{ card: ModelCard; columns: Column[]; opensDataset: boolean }>();
const open = ref(false);

const metrics = computed(
  (): Record<string, number | undefined> => props.card.quality?.metrics ?? {},
);
const megabytes = computed(() =>
  (Object.values(props.card.files).reduce((sum, { bytes }) => sum + bytes, 0) / 1e6).toFixed(1),
);

function cell({ metric, percent }: Column): string {
  const value = metrics.value[metric];
  return value === undefined ? 'unmeasured' : percent ? formatShare(value) : value.toFixed(3);
}
</script>

<template>
  <tr>
    <th scope="row">
      <span :class="{ 'visually-hidden': !opensDataset }">{{ card.dataset_id }}</span>
    </th>
    <td>
      <button type="button" class="name" :aria-expanded="open" @click="open = !open">
        {{ VARIANT_NAMES[card.variant] ?? card.variant }}
      </button>
    </td>
    <td v-for="(column, index) in columns" :key="column.metric">
      <span v-if="index === 0" class="headline"
        ><b>{{ cell(column) }}</b
        ><i :style="{ '--share': metrics[column.metric] ?? 0 }"
      /></span>
      <template v-else>{{ cell(column) }}</template>
    </td>
    <td>{{ megabytes }} MB</td>
  </tr>
  <tr v-if="open">
    <td :colspan="columns.length + 3">
      <div class="stack tight note">
        <p>
          Trained for {{ (card.training.seconds / 60).toFixed(1) }} minutes with
          <code>{{ card.training.command }}</code>
        </p>
        <p v-if="card.quality">
          Measured with <code>{{ card.quality.command }}</code>
        </p>
        <dl>
          <div
            v-for="(value, name) in { ...metrics, ...card.hyperparameters }"
            :key="name"
            class="row spread"
          >
            <dt>{{ name }}</dt>
            <dd>{{ value }}</dd>
          </div>
        </dl>
      </div>
    </td>
  </tr>
</template>

<style scoped>
tr > * {
  position: relative;
  white-space: nowrap;
}
[colspan] {
  background: var(--sunken);
  white-space: normal;
}
.name {
  color: var(--accent);
  font-weight: 500;
}
.name::before {
  content: '▸' / '';
  display: inline-block;
  width: 1em;
}
.name[aria-expanded='true']::before {
  content: '▾' / '';
}
.headline {
  display: flex;
  gap: var(--space-3);
  align-items: center;
}
b {
  font-weight: 600;
}
i {
  width: 7rem;
  height: 6px;
  border-radius: 3px;
  background: linear-gradient(to right, var(--accent) calc(100% * var(--share)), var(--sunken) 0);
}
dl {
  columns: 19rem;
  column-gap: var(--space-6);
}
</style>
