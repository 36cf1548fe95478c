import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { ApiError } from '@/api/client';
import { coinsApi } from '@/api/coins';
import type { Named, PredictRequest, PredictResponse, QueryStructure, Schemas } from '@/api/types';
import {
  addressOf,
  draftFrom,
  emptyDraft,
  requestOf,
  type QueryDraft,
} from '@/components/coins/queryDraft';
import { choiceIn, type Address } from '@/composables/useAddress';
import { useTask } from '@/composables/useTask';

export const useCoinsDemo = defineStore('coinsDemo', () => {
  const datasets = shallowRef<Schemas['CoinsDatasetsResponse']['datasets']>([]);
  const models = shallowRef<Schemas['CoinsModelsResponse']['models']>([]);
  const structures = shallowRef<QueryStructure[]>([]);
  const draft = ref<QueryDraft>(emptyDraft());
  const result = shallowRef<PredictResponse>();
  const comparison = ref<PredictResponse[]>();
  const address = shallowRef<Address>();
  const task = useTask();

  const dataset = computed(() => datasets.value.find(({ id }) => id === draft.value.dataset));
  const selectedStructure = computed(() =>
    structures.value.find(({ id }) => id === draft.value.structure),
  );
  const allowedAlgorithms = computed(() => algorithmsFor(draft.value.structure));

  function algorithmsFor(
    structure: QueryStructure['id'],
  ): Schemas['CoinsModelsResponse']['models'] {
    return models.value.filter(
      (model) =>
        model.available_datasets.includes(draft.value.dataset) &&
        model.supported_query_structures.includes(structure),
    );
  }

  function ask(request: PredictRequest, signal: AbortSignal): Promise<PredictResponse> {
    return task.patiently(() => coinsApi.predict(request, signal), signal);
  }

  /** Applies a change to the query, and answers it if it is complete. */
  function update(change: (signal: AbortSignal) => void | Promise<void>): Promise<void> {
    return task.run(async (signal) => {
      comparison.value = undefined;
      try {
        await change(signal);
        const allowed = allowedAlgorithms.value.map(({ algorithm }) => algorithm);
        // With none allowed, the server's refusal says how to get one.
        if (!allowed.includes(draft.value.algorithm))
          draft.value.algorithm =
            draft.value.structure !== '1p' ? 'q2b' : (allowed.at(0) ?? 'complex');
        const request = requestOf(draft.value, selectedStructure.value!);
        address.value = addressOf(draft.value);
        result.value = request && (await ask({ ...request, explain: true }, signal));
      } catch (error) {
        if (!signal.aborted) result.value = undefined;
        throw error;
      }
    });
  }

  async function fillWithSample(signal: AbortSignal, seed?: string): Promise<void> {
    Object.assign(draft.value, { entities: {}, relations: {}, inverse: [] });
    const { queries } = await coinsApi.sampleQueries(
      draft.value.dataset,
      draft.value.structure,
      seed,
      signal,
    );
    if (queries.length === 0)
      throw new ApiError(
        'NO_SAMPLE',
        'This graph has no example of that shape. Fill the query in yourself, or pick another shape.',
      );
    // Of the candidates, the one whose relations are the least usual makes the best example.
    const used = queries.flatMap(({ relations }) => Object.values(relations).map(({ id }) => id));
    const usualness = ({ relations }: (typeof queries)[number]): number =>
      used.filter((id) => Object.values(relations).some((relation) => relation.id === id)).length;
    const { anchors, relations } = queries.reduce((best, query) =>
      usualness(query) < usualness(best) ? query : best,
    );
    Object.assign(draft.value, { entities: anchors, relations });
  }

  function open(given: Address): Promise<void> {
    [result.value, address.value] = [undefined, undefined];
    return update(async (signal) => {
      const answers = await Promise.all([
        coinsApi.datasets(signal),
        coinsApi.models(signal),
        coinsApi.structures(signal),
      ]);
      [datasets.value, models.value, structures.value] = [
        answers[0].datasets,
        answers[1].models,
        answers[2].query_structures,
      ];
      draft.value = {
        ...emptyDraft(),
        dataset: given.dataset ?? 'world',
        structure: choiceIn(
          given,
          'structure',
          structures.value.map(({ id }) => id),
        ),
        algorithm: choiceIn(given, 'algorithm', [
          'complex',
          ...models.value.map(({ algorithm }) => algorithm),
        ]),
      };
      Object.assign(
        draft.value,
        await draftFrom(given, draft.value.dataset, selectedStructure.value!, signal),
      );
      if (Object.keys(draft.value.entities).length === 0) await fillWithSample(signal, 'welcome');
    });
  }

  function set(changes: Partial<QueryDraft>): Promise<void> {
    return update(() => void Object.assign(draft.value, changes));
  }

  function sample(changes: Partial<QueryDraft> = {}): Promise<void> {
    return update(async (signal) => {
      Object.assign(draft.value, changes);
      if (algorithmsFor(draft.value.structure).length === 0) draft.value.structure = '1p';
      await fillWithSample(signal);
    });
  }

  /** Asks about an answer, by a relation that it has: the same one if it can. */
  function follow(entity: Named): Promise<void> {
    return update(async (signal) => {
      const { dataset: id, relations } = draft.value;
      const leaving = (await coinsApi.triples(id, { head: entity.id }, signal)).triples;
      const triples = leaving.length
        ? leaving
        : (await coinsApi.triples(id, { tail: entity.id }, signal)).triples;
      const { relation } =
        triples.find((triple) => triple.relation.id === relations.r1?.id) ?? triples[0];
      Object.assign(draft.value, {
        structure: '1p',
        entities: { a: entity },
        relations: { r1: relation },
        inverse: leaving.length ? [] : ['r1'],
      });
    });
  }

  function compare(): Promise<void> {
    return task.run(async (signal) => {
      const request = requestOf(draft.value, selectedStructure.value!)!;
      const answers: PredictResponse[] = [];
      for (const { algorithm } of allowedAlgorithms.value) {
        answers.push(await ask({ ...request, algorithm }, signal));
        comparison.value = [...answers];
      }
    });
  }

  return {
    datasets,
    models,
    structures,
    draft,
    result,
    comparison,
    address,
    task,
    dataset,
    selectedStructure,
    allowedAlgorithms,
    algorithmsFor,
    open,
    set,
    sample,
    follow,
    compare,
    leave: task.cancel,
  };
});
