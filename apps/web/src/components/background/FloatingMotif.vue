<script setup lang="ts">
const props = defineProps<{
  method: string;
  left: number;
  top: number;
  seconds: number;
  points: number[][];
  links: number[][];
  dashed: number[];
}>();

const line = (ends: number[]): string =>
  `M${ends.map((end) => props.points[end].join(' ')).join('L')}`;
</script>

<template>
  <svg
    viewBox="0 0 140 130"
    :data-method="method"
    :style="{ left: `${left}%`, top: `${top}%`, animationDuration: `${seconds}s` }"
  >
    <path :d="links.map(line).join('')" />
    <path class="missing" :d="line(dashed)" />
    <circle
      v-for="([x, y], node) in points"
      :key="node"
      :cx="x"
      :cy="y"
      r="4.5"
      :class="{ end: dashed.includes(node) }"
    />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  width: 12.5rem;
  animation: drift ease-in-out infinite alternate;
}
path,
circle {
  stroke: color-mix(in srgb, var(--accent) 45%, var(--paper));
  stroke-width: 1;
}
circle {
  fill: var(--paper);
}
.end {
  fill: var(--accent);
  stroke: var(--accent);
}
.missing {
  stroke: var(--accent);
  stroke-dasharray: 3 3;
  animation: flow 2.5s linear infinite;
}
@keyframes drift {
  to {
    transform: translate(-10px, 12px) rotate(7deg);
  }
}
@keyframes flow {
  to {
    stroke-dashoffset: -12;
  }
}
</style>
