<script setup lang="ts">
const smiles = defineModel<string>({ required: true });

const EXAMPLES = { benzene: 'c1ccccc1', furan: 'c1ccoc1', amide: 'NC=O' };
</script>

<template>
  <div class="field">
    <label class="field">
      <span class="label">Scaffold to keep (SMILES)</span>
      <input
        v-model="smiles"
        class="input"
        placeholder="None"
        spellcheck="false"
        autocapitalize="off"
        maxlength="200"
      />
    </label>
    <div>
      <button
        v-for="(example, name) in EXAMPLES"
        :key="name"
        type="button"
        class="button small quiet"
        @click="smiles = example"
      >
        {{ name }}
      </button>
    </div>
  </div>
</template>
