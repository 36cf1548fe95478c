import type { Random } from '../random.js';
import type { KnowledgeGraph, Split, Triple } from './knowledge-graph.js';
import { STRUCTURES, TARGET, type StructureId } from './query-structures.js';
import type { Query } from './query.js';

export interface SampledQuery {
  query: Query;
  target: number;
}

const ATTEMPTS_PER_QUERY = 300;

/** Distinct training triples. */
export function sampleTriples(graph: KnowledgeGraph, count: number, random: Random): Triple[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(count, graph.counts.train))
    chosen.add(random.below(graph.counts.train));
  return [...chosen].map((index) => graph.triple(index));
}

/** Walks back from a random target through distinct entities; undefined at a dead end. */
export function walkQuery(
  graph: KnowledgeGraph,
  structure: StructureId,
  random: Random,
  through: Split = 'train',
): SampledQuery | undefined {
  const { adjacency, relations } = graph;
  const limit = graph.range(through)[1];
  // A tail of a random triple favours hubs, and a random entity the fringe: take turns.
  const target = random.below(2)
    ? graph.triple(random.below(limit))[2]
    : random.below(graph.entities.size);
  const at: Record<string, number> = { [TARGET]: target };
  const query: Query = { structure, entities: {}, relations: {} };
  for (const edge of STRUCTURES[structure].edges.toReversed()) {
    const arriving = arrivingRelations(graph, at[edge.target]);
    if (arriving.length === 0) return undefined;
    // The relation is drawn first, so that a common one does not crowd out the rest.
    const [from, to] = random.pick(arriving);
    const arc = from + random.below(to - from);
    if (adjacency.triple[arc] >= limit || Object.values(at).includes(adjacency.target[arc]))
      return undefined;
    at[edge.source] = adjacency.target[arc];
    query.relations[edge.id] = adjacency.relation[arc] - relations.size;
  }
  for (const anchor of STRUCTURES[structure].anchors) query.entities[anchor] = at[anchor];
  return { query, target };
}

/** For each relation that has `entity` as a tail, its range of arcs. */
function arrivingRelations(
  { adjacency, relations }: KnowledgeGraph,
  entity: number,
): [number, number][] {
  const ranges: [number, number][] = [];
  const end = adjacency.arcs(entity)[1];
  for (let arc = adjacency.arcs(entity, relations.size)[0]; arc < end; arc = ranges.at(-1)![1]) {
    ranges.push(adjacency.arcs(entity, adjacency.relation[arc]));
  }
  return ranges;
}

/** Up to `count` distinct queries that the training graph answers; fewer if it is too sparse. */
export function sampleQueries(
  graph: KnowledgeGraph,
  structure: StructureId,
  count: number,
  random: Random,
): SampledQuery[] {
  const found = new Map<string, SampledQuery>();
  for (let attempt = 0; attempt < count * ATTEMPTS_PER_QUERY && found.size < count; attempt++) {
    const sample = walkQuery(graph, structure, random);
    if (sample) found.set(JSON.stringify(sample.query), sample);
  }
  return [...found.values()];
}
