import { z } from 'zod';
import { modelCardSchema } from '../catalog/model-card.js';

export const rootSchema = z.record(z.string(), z.string()).meta({ id: 'RootResponse' });

export const healthSchema = z
  .object({
    status: z.literal('ok'),
    models_loaded: z
      .object({ coins: z.boolean(), multiproxan: z.boolean(), kg_anomaly: z.boolean() })
      .describe('Whether each method has a usable model.'),
    inference_lock: z.object({
      held: z.boolean(),
      holder: z.string().nullable(),
      held_ms: z.number().nullable(),
    }),
    unavailable: z
      .array(z.object({ id: z.string(), reason: z.string() }))
      .describe('Datasets and models that cannot be used, and what to do about it.'),
  })
  .meta({ id: 'HealthResponse' });

export const methodsSchema = z
  .object({
    methods: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        thesis_section: z.string(),
        description: z.string(),
      }),
    ),
  })
  .meta({ id: 'MethodsResponse' });

export const modelsSchema = z
  .object({ models: z.array(modelCardSchema) })
  .meta({ id: 'ModelsResponse' });

export const resumeSchema = z
  .object({
    resume: z
      .record(z.string(), z.unknown())
      .nullable()
      .describe('The JSON Resume named by `EDGEWISE_RESUME`.'),
  })
  .meta({ id: 'ResumeResponse' });

export const unlockSchema = z
  .object({ released: z.boolean().describe('False if the lock was free.') })
  .meta({ id: 'UnlockResponse' });

export const forbiddenSchema = z.object({ error: z.string() }).meta({ id: 'DebugOnlyResponse' });
