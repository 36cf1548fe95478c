import { get } from './client';
import type { Schemas } from './types';

function pathOf(dataset: string, part: string): string {
  return `/kg-anomaly/datasets/${encodeURIComponent(dataset)}/${part}`;
}

export const anomalyApi = {
  datasets: (signal: AbortSignal) =>
    get<Schemas['KgAnomalyDatasetsResponse']>('/kg-anomaly/datasets', {}, signal),
  samples: (
    dataset: string,
    params: { count: number; page: number; noise_level?: number; seed?: number },
    signal: AbortSignal,
  ) =>
    get<Schemas['KgAnomalySampleSubgraphsResponse']>(
      pathOf(dataset, 'sample-subgraphs'),
      params,
      signal,
    ),
  suspects: (dataset: string, page: number, signal: AbortSignal) =>
    get<Schemas['KgAnomalySuspectsResponse']>(
      pathOf(dataset, 'suspects'),
      { page, page_size: 20 },
      signal,
    ),
};
