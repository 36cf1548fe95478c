<script setup lang="ts">
import DemoCards from '@/components/home/DemoCards.vue';
import FactOfTheDay from '@/components/home/FactOfTheDay.vue';
import HeroIntro from '@/components/home/HeroIntro.vue';
import SystemStatus from '@/components/home/SystemStatus.vue';
</script>

<template>
  <HeroIntro />
  <DemoCards />
  <div class="columns">
    <FactOfTheDay />
    <SystemStatus />
  </div>
</template>

<style scoped>
.columns {
  align-items: stretch;
}
</style>
