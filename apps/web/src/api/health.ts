import { get } from './client';
import type { Schemas } from './types';

export const healthApi = {
  health: (signal: AbortSignal) => get<Schemas['HealthResponse']>('/health', {}, signal),
  models: (signal: AbortSignal) => get<Schemas['ModelsResponse']>('/models', {}, signal),
  resume: (signal: AbortSignal) => get<Schemas['ResumeResponse']>('/resume', {}, signal),
};
