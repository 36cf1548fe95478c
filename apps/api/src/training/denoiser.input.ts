import type { Checkpoint } from '../catalog/model.catalog.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import {
  MAX_SUBGRAPH_NODES as WIDTH,
  sampleSubgraph,
} from '../knowledge-graph/subgraph-sampling.js';
import { Random } from '../random.js';
import { vector } from '../storage/safetensors.js';
import { graphInput, rankerVectors } from './graph.input.js';
import type { TrainingInput } from './training-input.js';

const MOST_SUBGRAPHS = 30_000;

/**
 * Subgraphs of the training and validation splits. Most are grown around validation triples: the
 * ranker never saw those, so the denoiser learns that a true edge can have a modest score.
 */
export function denoiserInput(graph: KnowledgeGraph, ranker: Checkpoint): TrainingInput {
  const count = Math.min(MOST_SUBGRAPHS, 200 + 2 * graph.size);
  const random = new Random('denoiser');
  const sizes = new Uint8Array(count);
  const nodes = new Int32Array(count * WIDTH);
  const edges = new Int32Array(count * WIDTH * WIDTH);
  // Counting from one keeps every class possible.
  const classCounts = new Array<number>(graph.relations.size + 1).fill(1);
  for (let index = 0; index < count; index++) {
    const around = index % 3 ? 'valid' : 'train';
    const subgraph = sampleSubgraph(graph, { around, through: 'valid' }, random);
    const size = (sizes[index] = subgraph.entities.length);
    nodes.set(subgraph.entities, index * WIDTH);
    classCounts[0] += size * (size - 1) - subgraph.edges.length;
    for (const { source_idx, target_idx, relation_id } of subgraph.edges) {
      edges[(index * WIDTH + source_idx) * WIDTH + target_idx] = relation_id + 1;
      classCounts[relation_id + 1]++;
    }
  }
  const tensors = {
    ...rankerVectors(ranker),
    sizes: vector(sizes),
    nodes: { data: nodes, shape: [count, WIDTH] },
    edges: { data: edges, shape: [count, WIDTH, WIDTH] },
  };
  const input = graphInput('denoiser', graph, tensors, graph.range('valid')[1]);
  const total = classCounts.reduce((sum, classCount) => sum + classCount);
  const edge_marginals = classCounts.map((classCount) =>
    Number((classCount / total).toPrecision(7)),
  );
  return {
    ...input,
    ranker: ranker.card.sha256,
    facts: { ...input.facts, trained_triples: graph.counts.train, edge_marginals },
  };
}
