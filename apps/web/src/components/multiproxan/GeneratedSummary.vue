<script setup lang="ts">
import { computed } from 'vue';
import type { Generated } from '@/api/types';
import CopyButton from '@/components/forms/CopyButton.vue';

const props = defineProps<{ result: Generated }>();

const downloads = computed(() => {
  const { image, seed, graph, molecule, dataset_id } = props.result;
  const files = {
    png: image,
    gif: 'chain_gif' in props.result ? props.result.chain_gif : undefined,
    json: `data:application/json,${encodeURIComponent(JSON.stringify({ seed, graph, molecule }))}`,
  };
  return Object.entries(files).flatMap(([type, href]) =>
    href ? [{ type, href, name: `${dataset_id}-${seed}.${type}` }] : [],
  );
});
</script>

<template>
  <div class="summary row spread">
    <div v-if="result.molecule" class="row">
      <span class="formula">
        <component
          :is="index % 2 ? 'sub' : 'span'"
          v-for="(part, index) in result.molecule.formula.split(/(\d+)/)"
          :key="index"
          >{{ part }}</component
        >
      </span>
      <span class="badge" :class="result.molecule.valid ? 'good' : 'bad'" data-testid="validity">{{
        result.molecule.valid ? 'Valid' : 'Invalid'
      }}</span>
      <span v-if="!result.molecule.connected" class="badge warn">In pieces</span>
      <template v-if="result.molecule.smiles">
        <code data-testid="smiles">{{ result.molecule.smiles }}</code>
        <CopyButton label="Copy SMILES" :text="result.molecule.smiles" />
      </template>
    </div>
    <p v-else>{{ result.graph.node_types.length }} nodes, {{ result.graph.edges.length }} edges</p>
    <div class="row">
      <a
        v-for="{ type, href, name } in downloads"
        :key="type"
        class="button small"
        :href
        :download="name"
        :aria-label="`Download ${type.toUpperCase()}`"
        >↓ {{ type.toUpperCase() }}</a
      >
      <CopyButton label="Copy link" />
    </div>
  </div>
</template>

<style scoped>
.summary {
  padding-top: var(--space-4);
  border-top: 1px solid var(--line);
}
.formula {
  font: 500 var(--text-xl) / 1 var(--font-display);
}
sub {
  font-size: 0.62em;
}
</style>
