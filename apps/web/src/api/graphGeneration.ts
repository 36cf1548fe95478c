import { get } from './client';
import type { Schemas } from './types';

export const generationApi = {
  datasets: (signal: AbortSignal) =>
    get<Schemas['GraphGenDatasetsResponse']>('/graph-generation/datasets', {}, signal),
  samplingModes: (signal: AbortSignal) =>
    get<Schemas['GraphGenSamplingModesResponse']>('/graph-generation/sampling-modes', {}, signal),
};
