import {
  COLLECTIONS,
  collectionFingerprint,
  loadCollection,
  type CollectionId,
} from '../catalog/graph-collections.js';
import type { Settings } from '../settings.js';
import { vector } from '../storage/safetensors.js';
import type { TrainingInput } from './training-input.js';

function shares(counts: number[]): number[] {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.map((count) => count / total);
}

/** The training split as padded arrays, and the marginals that the noise is drawn from. */
export async function generatorInput(settings: Settings, id: CollectionId): Promise<TrainingInput> {
  const { maxNodes: width, nodeTypes, edgeTypes, valences } = COLLECTIONS[id];
  const { train } = await loadCollection(settings, id);
  const nodes = new Uint8Array(train.length * width);
  const edges = new Uint8Array(train.length * width * width);
  const nodeCounts = nodeTypes.map(() => 0);
  const edgeCounts = edgeTypes.map(() => 0);
  const sizeCounts = new Array<number>(width + 1).fill(0);
  train.forEach((graph, index) => {
    const size = graph.node_types.length;
    nodes.set(graph.node_types, index * width);
    sizeCounts[size]++;
    for (const type of graph.node_types) nodeCounts[type]++;
    edgeCounts[0] += (size * (size - 1)) / 2 - graph.edges.length;
    for (const { source_idx: i, target_idx: j, type } of graph.edges) {
      edges[(index * width + i) * width + j] = edges[(index * width + j) * width + i] = type;
      edgeCounts[type]++;
    }
  });
  return {
    recipe: 'generator',
    fingerprint: collectionFingerprint(id),
    facts: {
      node_marginals: shares(nodeCounts),
      edge_marginals: shares(edgeCounts),
      size_marginals: shares(sizeCounts),
      valences,
    },
    tensors: {
      sizes: vector(Uint8Array.from(train, (graph) => graph.node_types.length)),
      nodes: { data: nodes, shape: [train.length, width] },
      edges: { data: edges, shape: [train.length, width, width] },
    },
  };
}
