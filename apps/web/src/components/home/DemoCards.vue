<script setup lang="ts">
import DemoPreviewCard from './DemoPreviewCard.vue';
</script>

<template>
  <div class="columns three">
    <DemoPreviewCard
      method="coins"
      eyebrow="COINs"
      title="Reason over facts"
      text="Ask a knowledge graph a question of up to three hops. The model finds the right neighbourhood first, so it reads only a sliver of the graph."
    >
      <path d="M94 32L216 56M94 88L216 64" />
      <rect x="28" y="19" width="66" height="24" rx="12" /><text x="61" y="35">France</text>
      <rect x="28" y="77" width="66" height="24" rx="12" /><text x="61" y="93">Poland</text>
      <text x="158" y="34">borders</text><text x="158" y="94">borders</text>
      <circle class="dashed" cx="236" cy="60" r="20" /><text x="236" y="64">?</text>
    </DemoPreviewCard>
    <DemoPreviewCard
      method="multiproxan"
      eyebrow="MultiProxAn"
      title="Grow a molecule"
      text="Start from a random tangle of atoms and bonds, and watch diffusion tidy it into a molecule that a chemist would accept."
    >
      <path
        class="faint"
        d="M28 40L92 84L44 92L78 26L100 50L28 40L56 62L22 72L92 84L78 26M56 62L100 50"
      />
      <path d="M126 60h34m-6-5l6 5l-6 5" />
      <path
        d="M190 46l24-14l24 14v28l-24 14l-24-14zM195 49v22M214 38l19 11M214 82l19-11M238 46l17-10"
      /><text x="267" y="35">OH</text>
    </DemoPreviewCard>
    <DemoPreviewCard
      method="kganomaly"
      eyebrow="Anomaly correction"
      title="Catch a wrong fact"
      text="Plant a lie among true facts and see whether the model strikes it out. Then let it list the most doubtful facts of a whole graph."
    >
      <path d="M88 56L208 32" /><path class="dashed" d="M88 64L208 88" /><path
        d="M142 70l12 12m0-12l-12 12"
        stroke-width="2.2"
      />
      <rect x="28" y="48" width="60" height="24" rx="12" /><text x="58" y="64">Lyon</text>
      <rect x="208" y="19" width="64" height="24" rx="12" /><text x="240" y="35">France</text>
      <rect x="208" y="77" width="64" height="24" rx="12" /><text x="240" y="93">Peru</text>
      <text x="144" y="34">lies in</text>
    </DemoPreviewCard>
  </div>
</template>
