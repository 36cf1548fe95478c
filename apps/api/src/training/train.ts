import { availableParallelism } from 'node:os';
import { modelKey, type Catalog, type GraphVariant } from '../catalog/catalog.js';
import type { CollectionId } from '../catalog/graph-collections.js';
import type { Dataset } from '../catalog/graph.catalog.js';
import type { ModelKey } from '../catalog/model-card.js';
import { ALGORITHMS } from '../engine/coins/algorithms.js';
import type { ModelType } from '../engine/generation/model-types.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import { denoiserInput } from './denoiser.input.js';
import { generatorInput } from './generator.input.js';
import { graphInput, rankerVectors } from './graph.input.js';
import {
  installModel,
  runTrainer,
  type TrainingListener,
  type TrainingOptions,
} from './trainer.js';
import type { TrainingInput } from './training-input.js';

export type TrainingRequest = Pick<TrainingOptions, 'seed' | 'overrides'> &
  Partial<TrainingOptions>;

const THREADS = Math.min(8, availableParallelism());
/** On the small batches of a smaller graph, threads mostly wait for each other. */
const FEWEST_TRIPLES_FOR_THREADS = 25_000;
const GENERATOR_MINUTES = 20;
const TRIPLES_PER_MINUTE = 40_000;

/** A ceiling: small graphs run out of epochs first. */
export function defaultMinutes(graph: KnowledgeGraph, variant: GraphVariant): number {
  const minutes = Math.round((10 * graph.size) / TRIPLES_PER_MINUTE) / 10;
  return Math.max(0.7, Math.min(minutes, variant === 'denoiser' ? 8 : 30));
}

/** The model that must exist before this one can be trained. */
export function prerequisite(variant: GraphVariant): GraphVariant | undefined {
  if (variant === 'audit') return undefined;
  return variant === 'denoiser' ? 'complex' : ALGORITHMS[variant].warmStart;
}

function inputFor(catalog: Catalog, dataset: Dataset, variant: GraphVariant): TrainingInput {
  const { graph } = dataset;
  if (variant === 'audit') return graphInput('audit', graph, {}, graph.size);
  if (variant === 'denoiser') return denoiserInput(graph, catalog.model(dataset, 'complex'));
  const start = prerequisite(variant);
  return graphInput('ranker', graph, start && rankerVectors(catalog.model(dataset, start)));
}

async function train(
  catalog: Catalog,
  key: ModelKey,
  input: TrainingInput,
  options: TrainingOptions,
  listener: TrainingListener,
): Promise<void> {
  await installModel(
    await runTrainer(catalog.settings, key, input, options, listener),
    catalog.models.destination(key),
  );
}

export function trainGraphModel(
  catalog: Catalog,
  dataset: Dataset,
  variant: GraphVariant,
  request: TrainingRequest,
  listener: TrainingListener,
): Promise<void> {
  const options = {
    ...request,
    minutes: request.minutes ?? defaultMinutes(dataset.graph, variant),
    threads: request.threads ?? (dataset.graph.size < FEWEST_TRIPLES_FOR_THREADS ? 1 : THREADS),
  };
  return train(
    catalog,
    modelKey(dataset.id, variant),
    inputFor(catalog, dataset, variant),
    options,
    listener,
  );
}

export async function trainGenerator(
  catalog: Catalog,
  id: CollectionId,
  type: ModelType,
  request: TrainingRequest,
  listener: TrainingListener,
): Promise<void> {
  const options = {
    ...request,
    minutes: request.minutes ?? GENERATOR_MINUTES,
    threads: request.threads ?? THREADS,
  };
  await train(
    catalog,
    modelKey(id, type),
    await generatorInput(catalog.settings, id),
    options,
    listener,
  );
}
