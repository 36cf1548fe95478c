import { computed, reactive, ref, shallowRef } from 'vue';
import { generationApi } from '@/api/graphGeneration';
import type { SamplingMode, Schemas } from '@/api/types';
import { choiceIn, numberIn, type Address } from './useAddress';

type SamplingFields = Pick<
  Schemas['GraphGenGenerateRequest'],
  'sampling_mode' | 'diffusion_steps' | 'chain_frames' | 'multiprox_params' | 'seed'
>;

export interface Sampling {
  modes: SamplingMode[];
  mode: SamplingMode['id'];
  current: SamplingMode | undefined;
  values: Record<string, number>;
  seed: number;
  open: (address: Address, signal: AbortSignal) => Promise<void>;
  set: (name: string, value: number) => void;
  reseed: () => void;
  fields: () => SamplingFields;
  address: () => Address;
}

/** The sampler and its parameters, as the server describes them. Generation and correction share these. */
export function useSampling(): Sampling {
  const modes = shallowRef<SamplingMode[]>([]);
  const mode = ref<SamplingMode['id']>('standard');
  const values = ref<Record<string, number>>({});
  const seed = ref(0);
  const current = computed(() => modes.value.find(({ id }) => id === mode.value));

  function reseed(): void {
    seed.value = Math.floor(Math.random() * 1_000_000);
  }

  async function open(address: Address, signal: AbortSignal): Promise<void> {
    modes.value = (await generationApi.samplingModes(signal)).sampling_modes;
    mode.value = choiceIn(address, 'mode', ['standard', 'multiprox']);
    const parameters = modes.value.flatMap(({ parameters }) => parameters);
    values.value = Object.fromEntries(
      parameters.map((parameter) => [
        parameter.name,
        numberIn(address, parameter.name) ?? parameter.default,
      ]),
    );
    reseed();
    seed.value = numberIn(address, 'seed') ?? seed.value;
  }

  /** t′ may not pass t, so each pushes the other along. */
  function set(name: string, value: number): void {
    values.value[name] = value;
    if (values.value.t_prime > values.value.t) values.value[name === 't' ? 't_prime' : 't'] = value;
  }

  function fields(): SamplingFields {
    const { diffusion_steps, chain_frames, m, t, t_prime, n, gibbs_chain_freq } = values.value;
    const multiprox_params =
      mode.value === 'multiprox' ? { m, t, t_prime, n, gibbs_chain_freq } : undefined;
    return {
      sampling_mode: mode.value,
      diffusion_steps,
      chain_frames,
      multiprox_params,
      seed: seed.value,
    };
  }

  function address(): Address {
    const changed =
      current.value?.parameters.filter(
        (parameter) => values.value[parameter.name] !== parameter.default,
      ) ?? [];
    return {
      mode: mode.value,
      seed: String(seed.value),
      ...Object.fromEntries(changed.map(({ name }) => [name, String(values.value[name])])),
    };
  }

  return reactive({ modes, mode, current, values, seed, open, set, reseed, fields, address });
}
