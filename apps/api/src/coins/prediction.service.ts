import { Inject, Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { Catalog } from '../catalog/catalog.js';
import { ALGORITHM_IDS, ALGORITHMS } from '../engine/coins/algorithms.js';
import { InferenceService } from '../inference/inference.service.js';
import { STRUCTURE_IDS, STRUCTURES, TARGET } from '../knowledge-graph/query-structures.js';
import type {
  modelsResponse,
  PredictRequest,
  PredictResponse,
  structuresResponse,
} from './coins.schemas.js';
import { Prediction } from './predict.js';

@Injectable()
export class PredictionService {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(InferenceService) private readonly inference: InferenceService,
  ) {}

  async models(): Promise<z.infer<typeof modelsResponse>> {
    const { usable } = await this.catalog.graphs.list();
    const models = ALGORITHM_IDS.map((algorithm) => {
      const { name, description, multiHop } = ALGORITHMS[algorithm];
      return {
        algorithm,
        name,
        description,
        supported_query_structures: STRUCTURE_IDS.filter((id) => multiHop || id === '1p'),
        available_datasets: usable
          .filter((dataset) => this.catalog.has(dataset, algorithm))
          .map(({ id }) => id),
      };
    });
    return { models };
  }

  structures(): z.infer<typeof structuresResponse> {
    const numbered = (noun: string, id: string): string => `${noun} ${id.slice(1)}`.trim();
    const query_structures = STRUCTURE_IDS.map((id) => {
      const { name, description, anchors, variables, edges } = STRUCTURES[id];
      const nodes = [
        ...anchors.map((node) => ({
          id: node,
          type: 'anchor' as const,
          label: numbered('Anchor', node),
        })),
        ...variables.map((node) => ({
          id: node,
          type: 'variable' as const,
          label: numbered('Variable', node),
        })),
        { id: TARGET, type: 'target' as const, label: 'Target' },
      ];
      return {
        id,
        name,
        description,
        nodes,
        edges: edges.map((edge) => ({ ...edge, label: numbered('Relation', edge.id) })),
      };
    });
    return { query_structures };
  }

  async predict(request: PredictRequest): Promise<PredictResponse> {
    const dataset = await this.catalog.graphs.get(request.dataset_id);
    const prediction = new Prediction(dataset, request);
    const checkpoint = this.catalog.model(dataset, request.algorithm);
    const { lock, engine } = this.inference;
    const result = await lock.hold('coins/predict', ({ signal }) =>
      engine.call('predict', { checkpoint, ...prediction.searchRequest() }, { signal }),
    );
    return prediction.response(result);
  }
}
