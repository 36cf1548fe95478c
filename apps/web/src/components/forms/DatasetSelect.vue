<script setup lang="ts">
defineProps<{ datasets: { id: string; name: string }[] }>();
const chosen = defineModel<string>({ required: true });
</script>

<template>
  <label class="field">
    <span class="label">Graph</span>
    <select v-model="chosen" class="input">
      <option v-if="!datasets.some(({ id }) => id === chosen)" :value="chosen" disabled>
        {{ chosen }}
      </option>
      <option v-for="{ id, name } in datasets" :key="id" :value="id">{{ name }}</option>
    </select>
  </label>
</template>

<style scoped>
select {
  min-width: 10rem;
  max-width: 16rem;
}
</style>
