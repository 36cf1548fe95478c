import { join } from 'node:path';
import { ALGORITHM_IDS, type AlgorithmId } from '../engine/coins/algorithms.js';
import { Audit, AUDIT_FILE } from '../engine/correction/audit.js';
import type { DenoiserCheckpoints } from '../engine/engine.js';
import { MODEL_TYPES, type ModelType } from '../engine/generation/model-types.js';
import { messageOf, unavailable } from '../errors.js';
import type { Settings } from '../settings.js';
import { collectionFingerprint, isCollection, type CollectionId } from './graph-collections.js';
import { GraphCatalog, type Dataset, type Unavailable } from './graph.catalog.js';
import { modelName, type ModelCard, type ModelKey } from './model-card.js';
import { ModelCatalog, readCheckpointFile, type Checkpoint } from './model.catalog.js';

export const GRAPH_VARIANTS = [...ALGORITHM_IDS, 'denoiser', 'audit'] as const;
export type GraphVariant = (typeof GRAPH_VARIANTS)[number];

export function modelKey(dataset_id: string, variant: GraphVariant | ModelType): ModelKey {
  if (isCollection(dataset_id)) return { method: 'graph-generation', dataset_id, variant };
  return {
    method: variant === 'denoiser' || variant === 'audit' ? 'kg-anomaly' : 'coins',
    dataset_id,
    variant,
  };
}

/** The datasets and the models that fit them. Each getter throws the reason when there is none. */
export class Catalog {
  readonly graphs: GraphCatalog;
  readonly models: ModelCatalog;
  private readonly audits = new WeakMap<Checkpoint, Audit>();

  constructor(
    readonly settings: Settings,
    modelFolder: string = join(settings.home, 'models'),
  ) {
    this.graphs = new GraphCatalog(settings);
    this.models = new ModelCatalog(modelFolder);
  }

  model({ id, graph }: Dataset, variant: GraphVariant): Checkpoint {
    return this.models.get(modelKey(id, variant), graph.fingerprint);
  }

  has({ id, graph }: Dataset, variant: GraphVariant): boolean {
    return this.models.find(modelKey(id, variant), graph.fingerprint) !== undefined;
  }

  algorithms(dataset: Dataset): AlgorithmId[] {
    return ALGORITHM_IDS.filter((algorithm) => this.has(dataset, algorithm));
  }

  denoiser(dataset: Dataset): DenoiserCheckpoints {
    const checkpoint = this.model(dataset, 'denoiser');
    return { checkpoint, ranker: this.models.rankerOf(checkpoint) };
  }

  audit(dataset: Dataset): Audit {
    const { id, graph } = dataset;
    const checkpoint = this.models.find(modelKey(id, 'audit'), graph.fingerprint);
    if (!checkpoint) throw unavailable(`'${id}' has no audit yet. Run: npx edgewise audit ${id}`);
    if (!this.audits.has(checkpoint))
      this.audits.set(checkpoint, new Audit(graph, readCheckpointFile(checkpoint, AUDIT_FILE)));
    return this.audits.get(checkpoint)!;
  }

  generator(id: CollectionId, type: ModelType): Checkpoint {
    return this.models.get(modelKey(id, type), collectionFingerprint(id));
  }

  /** The cards of the models that can be served, and each dataset or model that cannot. */
  async inventory(): Promise<{ usable: ModelCard[]; unavailable: Unavailable[] }> {
    const { usable: datasets, unavailable: problems } = await this.graphs.list();
    const usable: ModelCard[] = [];
    for (const key of this.models.keys()) {
      const id = key.dataset_id;
      const fingerprint = isCollection(id)
        ? collectionFingerprint(id)
        : datasets.find((dataset) => dataset.id === id)?.graph.fingerprint;
      try {
        if (fingerprint) usable.push(this.models.get(key, fingerprint).card);
      } catch (error) {
        problems.push({ id: modelName(key), reason: messageOf(error) });
      }
    }
    return { usable, unavailable: problems };
  }

  modelTypes(id: CollectionId): ModelType[] {
    return MODEL_TYPES.filter((type) =>
      this.models.find(modelKey(id, type), collectionFingerprint(id)),
    );
  }
}
