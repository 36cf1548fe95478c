<script setup lang="ts">
import { computed } from 'vue';
import { readable } from '@/format';
import { layOut } from './layout';
import { isEditable, type DraftEdge, type SubgraphDraft } from './subgraphDraft';

const props = defineProps<{ draft: SubgraphDraft }>();

const size = computed(() => ({
  width: 440 + 11 * props.draft.nodes.length,
  height: 290 + 10 * props.draft.nodes.length,
}));

/** Lies do not pull on the layout, so they show as the long shots that they are. */
const points = computed(() =>
  layOut(
    props.draft.nodes.length,
    props.draft.edges.filter(({ planted }) => !planted),
  ).map(({ x, y }) => ({
    x: 66 + x * (size.value.width - 132),
    y: 36 + y * (size.value.height - 56),
  })),
);

/** An edge runs straight, unless it is a lie or shares its ends with another relation. */
function curve({ source, target, relation, planted }: DraftEdge): string {
  const [from, to] = [points.value[source], points.value[target]];
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) return `M${from.x + 5} ${from.y + 4}c24 24 -34 24 -12 3`;
  const opposed = props.draft.edges.some(
    (other) =>
      other.source === target && other.target === source && other.relation.id !== relation.id,
  );
  const bend = planted ? length / 5 : opposed ? 10 : 0;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const control = `${(from.x + to.x) / 2 + bend * dy} ${(from.y + to.y) / 2 - bend * dx}`;
  return `M${from.x + 8 * dx} ${from.y + 8 * dy}Q${control} ${to.x - 8 * dx} ${to.y - 8 * dy}`;
}

function short(text: string): string {
  return text.length > 20 ? `${text.slice(0, 19)}…` : text;
}
</script>

<template>
  <svg
    :viewBox="`0 0 ${size.width} ${size.height}`"
    role="img"
    aria-label="The subgraph. Its edges are listed beside it."
  >
    <marker
      id="arrowhead"
      viewBox="0 0 8 8"
      refX="7"
      refY="4"
      markerWidth="8"
      markerHeight="8"
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <polygon points="0 1 8 4 0 7" fill="context-stroke" />
    </marker>
    <path
      v-for="(edge, index) in draft.edges"
      :key="index"
      :d="curve(edge)"
      :class="{ planted: edge.planted, editable: isEditable(draft, edge.source, edge.target) }"
      marker-end="url(#arrowhead)"
    >
      <title>{{ readable(edge.relation) }}</title>
    </path>
    <g
      v-for="(node, index) in draft.nodes"
      :key="node.id"
      :transform="`translate(${points[index].x} ${points[index].y})`"
    >
      <circle r="5.5" :class="{ editable: isEditable(draft, index, index) }" />
      <text y="-12">{{ short(readable(node)) }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  border-radius: var(--radius-small);
  background: var(--paper);
}
path {
  fill: none;
  stroke: var(--line-strong);
  stroke-width: 1.2;
}
path.editable {
  stroke: var(--accent);
  stroke-width: 1.8;
}
path.planted {
  stroke: var(--bad);
  stroke-width: 2.2;
  stroke-dasharray: 6 4;
}
circle {
  fill: var(--surface);
  stroke: var(--ink);
  stroke-width: 1.5;
}
circle.editable {
  fill: var(--accent);
  stroke: var(--accent);
}
text {
  fill: var(--ink);
  stroke: var(--paper);
  stroke-width: 4;
  stroke-linejoin: round;
  paint-order: stroke;
  font-size: 13px;
  font-weight: 500;
  text-anchor: middle;
}
</style>
