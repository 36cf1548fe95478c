<script setup lang="ts">
import { computed } from 'vue';
import RangeField from '@/components/forms/RangeField.vue';
import SegmentedControl from '@/components/forms/SegmentedControl.vue';
import type { Sampling } from '@/composables/useSampling';

const sampling = defineModel<Sampling>({ required: true });

const LABELS: Record<string, string | undefined> = {
  diffusion_steps: 'Diffusion steps',
  chain_frames: 'Frames',
  m: 'Copies (m)',
  t: 'Noise level (t)',
  t_prime: 'Refine to (t′)',
  n: 'Rounds at the start (n)',
  gibbs_chain_freq: 'Preview share',
};

const modes = computed(() =>
  sampling.value.modes.map(({ id, name }) => ({ value: id, text: name })),
);
</script>

<template>
  <div class="stack">
    <div class="stack tight">
      <SegmentedControl v-model="sampling.mode" label="Sampler" :options="modes" />
      <p class="note">{{ sampling.current?.description }}</p>
    </div>
    <RangeField
      v-for="{ name, type, min, max, description } in sampling.current?.parameters"
      :key="name"
      :label="LABELS[name] ?? name"
      :hint="description"
      :min
      :max
      :step="type === 'integer' ? 1 : 0.01"
      :model-value="sampling.values[name]"
      @update:model-value="sampling.set(name, $event)"
    />
    <label class="field">
      <span class="label">Seed</span>
      <input v-model.number="sampling.seed" class="input" type="number" step="1" required />
    </label>
  </div>
</template>
