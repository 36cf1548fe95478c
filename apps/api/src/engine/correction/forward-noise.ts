import type { Subgraph, SubgraphEdge } from '../../knowledge-graph/subgraph-sampling.js';
import type { Random } from '../../random.js';
import type { Types } from '../diffusion/diffusion.js';
import { DiscreteDiffusion } from '../diffusion/discrete.js';
import type { Pair } from './mask.js';

/** A subgraph's variables are its ordered pairs, row by row. Type 0 is no edge, and 1 + r relation r. */
export function typesOf(edges: SubgraphEdge[], size: number): Types {
  const types = new Int32Array(size * size);
  for (const edge of edges) types[edge.source_idx * size + edge.target_idx] = edge.relation_id + 1;
  return types;
}

export function edgesOf(types: Types, size: number): SubgraphEdge[] {
  const edges: SubgraphEdge[] = [];
  types.forEach((type, pair) => {
    if (type > 0)
      edges.push({
        source_idx: Math.floor(pair / size),
        target_idx: pair % size,
        relation_id: type - 1,
      });
  });
  return edges;
}

/** The diffusion over the editable pairs. Other pairs keep their `given` type; self-loops take no part. */
export function subgraphDiffusion(
  marginals: number[],
  given: Types,
  size: number,
  editable: Pair[],
): DiscreteDiffusion {
  const free = new Set(editable.map(([i, j]) => i * size + j));
  return new DiscreteDiffusion(
    Array.from(given, (type, pair) => {
      if (pair % (size + 1) === 0) return { marginals, fixed: 0 };
      return { marginals, fixed: free.has(pair) ? undefined : type };
    }),
  );
}

/** The forward process at level `t`, on a subgraph with one relation for each pair. */
export function noiseSubgraph(
  { entities, edges }: Subgraph,
  marginals: number[],
  editable: Pair[],
  t: number,
  random: Random,
): Subgraph {
  const size = entities.length;
  const clean = typesOf(edges, size);
  const diffusion = subgraphDiffusion(marginals, clean, size, editable);
  const loops = edges.filter((edge) => edge.source_idx === edge.target_idx);
  return {
    entities,
    edges: [...edgesOf(diffusion.read(diffusion.noise(clean, t, random)), size), ...loops],
  };
}
