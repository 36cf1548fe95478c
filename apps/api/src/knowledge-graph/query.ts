import { STRUCTURES, TARGET, type QueryEdge, type StructureId } from './query-structures.js';

/** A structure, filled in. */
export interface Query {
  structure: StructureId;
  /** By node: every anchor, and the variables that are pinned. */
  entities: Record<string, number>;
  /** By edge: a directed relation (see `Adjacency`). */
  relations: Record<string, number>;
}

/** A query as the models take it: chains of hops from anchors that meet, then perhaps one more hop. */
export interface Chains {
  anchors: number[];
  paths: number[][];
  onward?: number;
}

export function edgesInto({ structure }: Pick<Query, 'structure'>, node: string): QueryEdge[] {
  return STRUCTURES[structure].edges.filter((edge) => edge.target === node);
}

export function oneHop(anchor: number, relation: number): Query {
  return { structure: '1p', entities: { a: anchor }, relations: { r1: relation } };
}

/** A pinned variable becomes an anchor, and hides what leads to it. */
export function toChains(query: Query, node: string = TARGET): Chains {
  if (node in query.entities) return { anchors: [query.entities[node]], paths: [[]] };
  const branches = edgesInto(query, node).map((edge): Chains => {
    const before = toChains(query, edge.source);
    const relation = query.relations[edge.id];
    if (before.anchors.length > 1) return { ...before, onward: relation };
    return { anchors: before.anchors, paths: [[...before.paths[0], relation]] };
  });
  if (branches.length === 1) return branches[0];
  return {
    anchors: branches.flatMap((branch) => branch.anchors),
    paths: branches.flatMap((branch) => branch.paths),
  };
}
