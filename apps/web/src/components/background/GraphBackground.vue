<script setup lang="ts">
import FloatingMotif from './FloatingMotif.vue';

/** Each motif stands for one method: a query, a molecule and a repair. Places are in percent. */
const MOTIFS = [
  {
    method: 'coins',
    left: 63,
    top: 2,
    seconds: 19,
    points: [
      [14, 44],
      [50, 14],
      [62, 62],
      [104, 34],
      [128, 82],
      [88, 104],
      [30, 96],
    ],
    links: [
      [0, 1],
      [0, 2],
      [1, 2],
      [1, 3],
      [2, 3],
      [3, 4],
      [2, 5],
      [4, 5],
      [2, 6],
    ],
    dashed: [0, 6],
  },
  {
    method: 'multiproxan',
    left: 82,
    top: 24,
    seconds: 23,
    points: [
      [40, 30],
      [72, 12],
      [104, 30],
      [104, 66],
      [72, 84],
      [40, 66],
      [10, 84],
      [72, 118],
    ],
    links: [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 4],
      [4, 5],
      [5, 0],
      [5, 6],
    ],
    dashed: [4, 7],
  },
  {
    method: 'kganomaly',
    left: 66,
    top: 52,
    seconds: 27,
    points: [
      [12, 70],
      [48, 30],
      [66, 84],
      [112, 50],
      [124, 104],
    ],
    links: [
      [0, 1],
      [0, 2],
      [1, 2],
      [2, 3],
      [3, 4],
    ],
    dashed: [1, 3],
  },
];
</script>

<template>
  <div class="background" aria-hidden="true">
    <FloatingMotif v-for="motif in MOTIFS" :key="motif.method" v-bind="motif" />
  </div>
</template>

<style scoped>
.background {
  position: absolute;
  inset: 0;
  z-index: -1;
  overflow: hidden;
}
@media (width < 56rem) {
  .background {
    opacity: 0.18;
  }
}
</style>
