<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ title: string }>();
const id = useId();
</script>

<template>
  <section class="card stack" :aria-labelledby="id">
    <div class="row spread">
      <h2 :id>{{ title }}</h2>
      <div class="row"><slot name="actions" /></div>
    </div>
    <slot />
  </section>
</template>
