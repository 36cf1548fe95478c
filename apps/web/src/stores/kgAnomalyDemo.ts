import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { anomalyApi } from '@/api/kgAnomaly';
import type { Corrected, SampleSubgraph, Schemas } from '@/api/types';
import {
  addressOf,
  draftFrom,
  draftOf,
  inventLie,
  requestOf,
  type SubgraphDraft,
} from '@/components/kganomaly/subgraphDraft';
import { choiceIn, numberIn, type Address } from '@/composables/useAddress';
import { useDiffusionRun } from '@/composables/useDiffusionRun';
import { useSampling } from '@/composables/useSampling';
import { useTask } from '@/composables/useTask';

const SAMPLE_COUNT = 6;

export const useKgAnomalyDemo = defineStore('kgAnomalyDemo', () => {
  const datasets = shallowRef<Schemas['KgAnomalyDatasetsResponse']['datasets']>([]);
  const datasetId = ref('world');
  const tab = ref<'repair' | 'suspects'>('repair');
  const samples = shallowRef<SampleSubgraph[]>([]);
  const samplePage = ref(1);
  const sampleId = ref<string>();
  const noise = ref(0);
  const draft = ref<SubgraphDraft>({ nodes: [], edges: [], mask: 'auto', pairs: [] });
  const kind = ref<'correct' | 'generate'>('correct');
  /** The draft as it was sent, which the result's indices refer to. */
  const sent = shallowRef<{ draft: SubgraphDraft; address: Address }>();
  const sampling = useSampling();
  const loading = useTask();
  const run = useDiffusionRun<Corrected>('/kg-anomaly/correct', '/kg-anomaly/continue');

  const address = computed(() => {
    if (datasets.value.length === 0) return undefined;
    const rounds = run.results.length > 1 ? String(run.shown + 1) : undefined;
    return {
      dataset: datasetId.value,
      tab: tab.value === 'repair' ? undefined : tab.value,
      ...sent.value?.address,
      rounds,
    };
  });

  function correct(requests?: number): Promise<void> {
    const copy = JSON.parse(JSON.stringify(draft.value)) as SubgraphDraft;
    sent.value = {
      draft: copy,
      address: { ...addressOf(copy), task: kind.value, ...sampling.address() },
    };
    return run.start(
      { dataset_id: datasetId.value, task: kind.value, ...requestOf(copy), ...sampling.fields() },
      requests,
    );
  }

  function plantLie(random: () => number = Math.random): void {
    const lie = inventLie(draft.value, random);
    if (!lie) return;
    draft.value.edges.unshift(lie);
    if (draft.value.mask === 'custom') draft.value.pairs.push([lie.source, lie.target]);
    else if (draft.value.mask === 'half') draft.value.mask = 'all';
  }

  async function fetchSamples(signal: AbortSignal): Promise<void> {
    const params = {
      count: SAMPLE_COUNT,
      page: samplePage.value,
      noise_level: noise.value || undefined,
      seed: sampling.seed,
    };
    samples.value = (await anomalyApi.samples(datasetId.value, params, signal)).subgraphs;
  }

  /** Noise falls on the later half of a sample, so that half is opened to change. */
  function pick(sample: SampleSubgraph): void {
    run.clear();
    [sampleId.value, sent.value, draft.value] = [
      sample.id,
      undefined,
      draftOf(sample, noise.value > 0 ? 'half' : 'auto'),
    ];
  }

  /** Keeps the chosen sample if it is among the new ones, and otherwise takes a small and varied one. */
  function pickAgain(): void {
    const appeal = ({ edges, num_nodes }: SampleSubgraph): number =>
      2 * new Set(edges.map((edge) => edge.relation_id)).size - Math.max(10, num_nodes);
    const [handy] = samples.value.toSorted((a, b) => appeal(b) - appeal(a));
    pick(samples.value.find(({ id }) => id === sampleId.value) ?? handy);
  }

  function browse(change: { dataset?: string; page?: number; noise?: number }): Promise<void> {
    if (change.dataset)
      [datasetId.value, samplePage.value, sampleId.value, sent.value] = [
        change.dataset,
        1,
        undefined,
        undefined,
      ];
    [samplePage.value, noise.value] = [
      change.page ?? samplePage.value,
      change.noise ?? noise.value,
    ];
    return loading.run(async (signal) => {
      await fetchSamples(signal);
      pickAgain();
    });
  }

  function open(given: Address): Promise<void> {
    run.clear();
    [datasets.value, sent.value, sampleId.value, samplePage.value, noise.value] = [
      [],
      undefined,
      undefined,
      1,
      0,
    ];
    [datasetId.value, tab.value] = [
      given.dataset ?? 'world',
      choiceIn(given, 'tab', ['repair', 'suspects']),
    ];
    kind.value = choiceIn(given, 'task', ['correct', 'generate']);
    return loading.run(async (signal) => {
      const [answer] = await Promise.all([
        anomalyApi.datasets(signal),
        sampling.open(given, signal),
      ]);
      try {
        await fetchSamples(signal);
        if (given.nodes)
          draft.value = await draftFrom(
            given,
            datasetId.value,
            choiceIn(given, 'mask', ['auto', 'half', 'all', 'custom']),
            signal,
          );
        else {
          pickAgain();
          plantLie(() => 0.5);
        }
        if (tab.value === 'repair') void correct(numberIn(given, 'rounds'));
      } finally {
        datasets.value = answer.datasets;
      }
    });
  }

  function leave(): void {
    loading.cancel();
    run.cancel();
  }

  return {
    datasets,
    datasetId,
    tab,
    samples,
    samplePage,
    sampleId,
    noise,
    draft,
    kind,
    sent,
    sampling,
    loading,
    run,
    address,
    correct,
    plantLie,
    pick,
    browse,
    open,
    leave,
  };
});
