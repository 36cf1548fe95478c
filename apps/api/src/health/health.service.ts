import { readFileSync } from 'node:fs';
import { Inject, Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { Catalog } from '../catalog/catalog.js';
import { invalid, messageOf } from '../errors.js';
import { InferenceService } from '../inference/inference.service.js';
import { resumeSchema, type healthSchema } from './health.schemas.js';

function readResume(file?: string): z.infer<typeof resumeSchema> {
  try {
    const { data } = resumeSchema.safeParse({
      resume: file ? (JSON.parse(readFileSync(file, 'utf8').trim()) as unknown) : null,
    });
    if (!data) throw new Error('it holds no JSON object');
    return data;
  } catch (error) {
    throw invalid(`Setting EDGEWISE_RESUME: cannot read ${file}: ${messageOf(error)}`);
  }
}

@Injectable()
export class HealthService {
  readonly resume: z.infer<typeof resumeSchema>;

  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(InferenceService) private readonly inference: InferenceService,
  ) {
    this.resume = readResume(catalog.settings.resumeFile);
  }

  async health(): Promise<z.infer<typeof healthSchema>> {
    const { usable, unavailable } = await this.catalog.inventory();
    const has = (method: string): boolean =>
      usable.some((card) => card.method === method && card.variant !== 'audit');
    return {
      status: 'ok',
      models_loaded: {
        coins: has('coins'),
        multiproxan: has('graph-generation'),
        kg_anomaly: has('kg-anomaly'),
      },
      inference_lock: this.inference.lock.status,
      unavailable,
    };
  }
}
