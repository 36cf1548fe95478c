<script setup lang="ts">
import { computed } from 'vue';
import type { Progress } from '@/api/types';

const props = defineProps<{ trace: Progress[] }>();

const SERIES = {
  kg_state_log_likelihood: 'Edges in the chain',
  kg_log_likelihood: "The model's best guess",
} as const;
const PLOT = { left: 44, top: 8, width: 430, height: 104 };

const lowest = computed(() =>
  Math.min(
    -0.05,
    ...props.trace.flatMap((event) => [
      event.kg_log_likelihood ?? 0,
      event.kg_state_log_likelihood ?? 0,
    ]),
  ),
);

function line(key: keyof typeof SERIES): string {
  const points = props.trace.flatMap((event, index) => {
    const value = event[key];
    // A standard chain has one stage of known length; MultiProx has several, so its frames are spread evenly.
    const along =
      event.stage === 'denoise'
        ? event.step / event.total
        : index / Math.max(1, props.trace.length - 1);
    return typeof value === 'number'
      ? [`${PLOT.left + PLOT.width * along},${PLOT.top + (PLOT.height * value) / lowest.value}`]
      : [];
  });
  return points.join(' ');
}
</script>

<template>
  <figure class="stack tight">
    <h3>How plausible the edges are</h3>
    <svg
      viewBox="0 0 480 134"
      role="img"
      :aria-label="`Mean log-likelihood along the chain, ending at ${trace.at(-1)?.kg_log_likelihood?.toFixed(2) ?? 'no value'}`"
    >
      <g
        v-for="share in [0, 0.5, 1]"
        :key="share"
        :transform="`translate(0 ${PLOT.top + share * PLOT.height})`"
      >
        <path :d="`M${PLOT.left} 0h${PLOT.width}`" />
        <text :x="PLOT.left - 6" y="4" text-anchor="end">
          {{ (share * lowest || 0).toFixed(2) }}
        </text>
      </g>
      <text :x="PLOT.left" y="130">start</text>
      <text :x="PLOT.left + PLOT.width" y="130" text-anchor="end">end</text>
      <polyline v-for="(_, key) in SERIES" :key :class="key" :points="line(key)" />
    </svg>
    <figcaption class="row note">
      <span v-for="(name, key) in SERIES" :key class="key" :class="key">{{ name }}</span>
      <span>Mean log-likelihood; 0 is certain.</span>
    </figcaption>
  </figure>
</template>

<style scoped>
path {
  stroke: var(--line);
}
text {
  fill: var(--muted);
  font-size: 11px;
}
polyline {
  fill: none;
  stroke: var(--tone);
  stroke-width: 2;
  stroke-linejoin: round;
}
.kg_log_likelihood {
  --tone: var(--accent);
  --dash: solid;
}
.kg_state_log_likelihood {
  --tone: var(--muted);
  --dash: dashed;
  stroke-dasharray: 4 3;
  stroke-width: 1.4;
}
.key::before {
  content: '';
  display: inline-block;
  width: 1rem;
  margin-right: var(--space-1);
  border-top: 2px var(--dash) var(--tone);
  vertical-align: middle;
}
</style>
