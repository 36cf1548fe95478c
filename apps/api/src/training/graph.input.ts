import type { Checkpoint } from '../catalog/model.catalog.js';
import { readRankerVectors } from '../engine/coins/vector-table.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import { vector, type Tensors } from '../storage/safetensors.js';
import type { TrainingInput } from './training-input.js';

/** A knowledge graph's first `count` triples, which by default are its training split. */
export function graphInput(
  recipe: TrainingInput['recipe'],
  graph: KnowledgeGraph,
  more: Tensors = {},
  count: number = graph.counts.train,
): TrainingInput {
  return {
    recipe,
    fingerprint: graph.fingerprint,
    facts: { entities: graph.entities.size, relations: graph.relations.size },
    tensors: {
      triples: { data: graph.triples.subarray(0, 3 * count), shape: [count, 3] },
      entity_types: vector(Int32Array.from(graph.entityTypes)),
      ...more,
    },
  };
}

/** A TransE or ComplEx checkpoint's vectors, exactly as they are served. */
export function rankerVectors(ranker: Checkpoint): Tensors {
  const { entities, relations } = readRankerVectors(ranker);
  return { entity_vectors: entities.dequantised(), relation_vectors: relations!.dequantised() };
}
