import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { generationApi } from '@/api/graphGeneration';
import type { Generated, Schemas } from '@/api/types';
import { choiceIn, numberIn, type Address } from '@/composables/useAddress';
import { useDiffusionRun } from '@/composables/useDiffusionRun';
import { useSampling } from '@/composables/useSampling';
import { useTask } from '@/composables/useTask';

type GenerateRequest = Schemas['GraphGenGenerateRequest'];

export const useMultiproxanDemo = defineStore('multiproxanDemo', () => {
  const datasets = shallowRef<Schemas['GraphGenDatasetsResponse']['datasets']>([]);
  const datasetId = ref<GenerateRequest['dataset_id']>('qm9');
  const modelType = ref<GenerateRequest['model_type']>('discrete');
  const nodeCount = ref<number>();
  const scaffold = ref('');
  const started = shallowRef<Address>();
  const sampling = useSampling();
  const loading = useTask();
  const run = useDiffusionRun<Generated>(
    '/graph-generation/generate',
    '/graph-generation/continue',
  );

  const dataset = computed(() => datasets.value.find(({ id }) => id === datasetId.value));
  const takesScaffold = computed(
    () => dataset.value?.type === 'molecular' && modelType.value === 'discrete',
  );
  const address = computed(
    () =>
      started.value && {
        ...started.value,
        rounds: run.results.length > 1 ? String(run.shown + 1) : undefined,
      },
  );

  function generate(requests?: number): Promise<void> {
    const smiles = (takesScaffold.value && scaffold.value.trim()) || undefined;
    const request: GenerateRequest = {
      dataset_id: datasetId.value,
      model_type: modelType.value,
      num_nodes: nodeCount.value,
      scaffold: smiles,
      ...sampling.fields(),
    };
    started.value = {
      dataset: datasetId.value,
      model: modelType.value,
      nodes: nodeCount.value?.toString(),
      scaffold: smiles,
      ...sampling.address(),
    };
    return run.start(request, requests);
  }

  function generateAnother(): Promise<void> {
    sampling.reseed();
    return generate();
  }

  function chooseDataset(id: GenerateRequest['dataset_id']): void {
    [datasetId.value, nodeCount.value] = [id, undefined];
  }

  function open(given: Address): Promise<void> {
    run.clear();
    started.value = undefined;
    return loading.run(async (signal) => {
      const [answer] = await Promise.all([
        generationApi.datasets(signal),
        sampling.open(given, signal),
      ]);
      datasets.value = answer.datasets;
      datasetId.value = choiceIn(
        given,
        'dataset',
        answer.datasets.map(({ id }) => id),
      );
      modelType.value = choiceIn(given, 'model', ['discrete', 'continuous']);
      [nodeCount.value, scaffold.value] = [numberIn(given, 'nodes'), given.scaffold ?? ''];
      void generate(numberIn(given, 'rounds'));
    });
  }

  function leave(): void {
    loading.cancel();
    run.cancel();
  }

  return {
    datasets,
    datasetId,
    modelType,
    nodeCount,
    scaffold,
    sampling,
    loading,
    run,
    dataset,
    takesScaffold,
    address,
    generate,
    generateAnother,
    chooseDataset,
    open,
    leave,
  };
});
