<script setup lang="ts">
import { useCoinsDemo } from '@/stores/coinsDemo';
import StructureDiagram from './StructureDiagram.vue';

const demo = useCoinsDemo();
</script>

<template>
  <div class="shapes" role="group" aria-label="Shape of the question">
    <button
      v-for="structure in demo.structures"
      :key="structure.id"
      type="button"
      class="tile"
      :aria-pressed="structure.id === demo.draft.structure"
      :disabled="structure.id !== '1p' && demo.algorithmsFor(structure.id).length === 0"
      :title="
        demo.algorithmsFor(structure.id).length
          ? structure.description
          : `Needs: npx edgewise train ${demo.draft.dataset} --algorithm q2b`
      "
      @click="demo.sample({ structure: structure.id })"
    >
      <StructureDiagram :structure />
      {{ structure.name }}
    </button>
  </div>
</template>

<style scoped>
.shapes {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(4.4rem, 1fr));
  gap: var(--space-2);
}
.tile {
  padding-inline: var(--space-1);
}
</style>
