import type { KnowledgeGraph } from './knowledge-graph.js';

export interface Pattern {
  head?: number;
  relation?: number;
  tail?: number;
}

/** How many triples match, and the positions of matches [from, to). */
export function matchTriples(
  graph: KnowledgeGraph,
  { head, relation, tail }: Pattern,
  [from, to]: [number, number],
): { total: number; page: number[] } {
  const result = { total: 0, page: [] as number[] };
  const { triples } = graph;
  const consider = (index: number): void => {
    if (relation !== undefined && triples[3 * index + 1] !== relation) return;
    if (tail !== undefined && triples[3 * index + 2] !== tail) return;
    if (result.total >= from && result.total < to) result.page.push(index);
    result.total++;
  };
  const anchor = head ?? tail;
  if (anchor === undefined) {
    for (let index = 0; index < graph.size; index++) consider(index);
    return result;
  }
  const [first, end] = graph.adjacency.arcs(anchor);
  const firstBackwards = graph.adjacency.arcs(anchor, graph.relations.size)[0];
  const [low, high] = head === undefined ? [firstBackwards, end] : [first, firstBackwards];
  for (let arc = low; arc < high; arc++) consider(graph.adjacency.triple[arc]);
  return result;
}
