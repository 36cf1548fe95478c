/** What the server needs to know of a generator without loading its network. */
import type { ModelCard } from '../../catalog/model-card.js';
import type { Checkpoint } from '../../catalog/model.catalog.js';
import { Random } from '../../random.js';
import { ContinuousDiffusion } from '../diffusion/continuous.js';
import type { Diffusion } from '../diffusion/diffusion.js';
import { DiscreteDiffusion } from '../diffusion/discrete.js';
import type { TypedGraph } from './typed-graph.js';

export const MODEL_TYPES = ['discrete', 'continuous'] as const;
export type ModelType = (typeof MODEL_TYPES)[number];

/** A size from the training distribution, among those of at least `fewest` nodes. */
export function drawSize({ card }: Checkpoint, seed: number, fewest = 0): number {
  const shares = card.dataset_facts.size_marginals as number[];
  return new Random(seed, 'size').weighted(
    shares.map((share, size) => (size < fewest ? 0 : share)),
  );
}

export function pairsOf(size: number): [number, number][] {
  const nodes = [...Array(size).keys()];
  return nodes.flatMap((i) => nodes.slice(i + 1).map((j): [number, number] => [i, j]));
}

/** A generator's diffusion. Its variables are the nodes, then the pairs i < j. */
export function graphDiffusion(
  card: ModelCard,
  size: number,
  scaffold: TypedGraph = { node_types: [], edges: [] },
): Diffusion {
  const { node_marginals, edge_marginals } = card.dataset_facts as Record<string, number[]>;
  const bond = (i: number, j: number): number =>
    scaffold.edges.find((edge) => edge.source_idx === i && edge.target_idx === j)?.type ?? 0;
  const variables = [
    ...Array.from({ length: size }, (_, node) => ({
      marginals: node_marginals,
      fixed: scaffold.node_types.at(node),
    })),
    ...pairsOf(size).map(([i, j]) => ({
      marginals: edge_marginals,
      fixed: j < scaffold.node_types.length ? bond(i, j) : undefined,
    })),
  ];
  return card.variant === 'discrete'
    ? new DiscreteDiffusion(variables)
    : new ContinuousDiffusion(variables);
}
