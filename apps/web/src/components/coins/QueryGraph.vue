<script setup lang="ts">
import { computed } from 'vue';
import type { QueryStructure } from '@/api/types';
import QueryEdge from './QueryEdge.vue';
import QueryNode from './QueryNode.vue';

/** Draws `node` after everything that leads to it, by drawing itself for each source. */
const props = defineProps<{ structure: QueryStructure; node: string }>();
const arriving = computed(() =>
  props.structure.edges.filter(({ target }) => target === props.node),
);
</script>

<template>
  <div class="flow">
    <div v-if="arriving.length" class="branches" :class="{ meeting: arriving.length > 1 }">
      <div v-for="edge in arriving" :key="edge.id" class="flow branch">
        <QueryGraph :structure :node="edge.source" />
        <QueryEdge :edge />
      </div>
    </div>
    <QueryNode :node="structure.nodes.find(({ id }) => id === node)!" />
  </div>
</template>

<style scoped>
.flow {
  display: flex;
  align-items: center;
  justify-content: end;
  min-width: 0;
}
.branches {
  position: relative;
  display: grid;
  gap: var(--space-4);
  min-width: 0;
}
.meeting {
  padding-right: var(--space-5);
  background: linear-gradient(var(--line-strong) 0 0) right / var(--space-5) 2px no-repeat;
}
.meeting::after {
  content: '';
  position: absolute;
  inset: 18px var(--space-5) 18px auto;
  border-left: 2px solid var(--line-strong);
}

@media (width < 68rem) {
  .flow {
    flex-direction: column;
    width: 100%;
    max-width: 20rem;
  }
  .branches {
    width: 100%;
  }
  .meeting {
    margin-bottom: var(--space-4);
    padding: var(--space-3) var(--space-3) 0;
    border: 2px solid var(--line-strong);
    border-top: 0;
    border-radius: 0 0 var(--radius) var(--radius);
    background: none;
  }
  .meeting::after {
    inset: 100% auto auto calc(50% - 1px);
    height: var(--space-4);
  }
  .meeting > .branch + .branch::before {
    content: 'and';
    margin: calc(-1 * var(--space-3)) 0 var(--space-1);
    color: var(--muted);
    font-size: var(--text-xs);
  }
}
</style>
