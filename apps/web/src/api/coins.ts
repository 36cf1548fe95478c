import { get, post } from './client';
import type { Named, PredictRequest, PredictResponse, Schemas } from './types';

export type Kind = 'entities' | 'relations';

function pathOf(dataset: string, part: string): string {
  return `/coins/datasets/${encodeURIComponent(dataset)}/${part}`;
}

export const coinsApi = {
  datasets: (signal?: AbortSignal) =>
    get<Schemas['CoinsDatasetsResponse']>('/coins/datasets', {}, signal),
  models: (signal?: AbortSignal) =>
    get<Schemas['CoinsModelsResponse']>('/coins/models', {}, signal),
  structures: (signal?: AbortSignal) =>
    get<Schemas['CoinsQueryStructuresResponse']>('/coins/query-structures', {}, signal),
  sampleTriples: (dataset: string, count: number, seed: string, signal?: AbortSignal) =>
    get<Schemas['CoinsSampleTriplesResponse']>(
      pathOf(dataset, 'sample-triples'),
      { count, seed },
      signal,
    ),
  sampleQueries: (
    dataset: string,
    query_structure: string,
    seed: string | undefined,
    signal: AbortSignal,
  ) =>
    get<Schemas['CoinsSampleQueryResponse']>(
      pathOf(dataset, 'sample-query'),
      { query_structure, seed, count: 10 },
      signal,
    ),
  triples: (dataset: string, pattern: { head?: number; tail?: number }, signal: AbortSignal) =>
    get<Schemas['CoinsTriplesResponse']>(pathOf(dataset, 'triples'), pattern, signal),
  predict: (request: PredictRequest, signal: AbortSignal) =>
    post<PredictResponse>('/coins/predict', request, signal),

  async search(dataset: string, kind: Kind, q: string, signal: AbortSignal): Promise<Named[]> {
    return (await get<Record<Kind, Named[]>>(pathOf(dataset, kind), { q, page_size: 40 }, signal))[
      kind
    ];
  },

  async lookUp(dataset: string, kind: Kind, ids: number[], signal: AbortSignal): Promise<Named[]> {
    if (ids.length === 0) return [];
    return (
      await get<Record<Kind, Named[]>>(
        pathOf(dataset, kind),
        { ids: ids.join(), page_size: 200 },
        signal,
      )
    )[kind];
  },
};
