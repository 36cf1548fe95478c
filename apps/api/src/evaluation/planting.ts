import { GraphBuilder } from '../knowledge-graph/graph-builder.js';
import type { KnowledgeGraph, Triple } from '../knowledge-graph/knowledge-graph.js';
import type { Subgraph, SubgraphEdge } from '../knowledge-graph/subgraph-sampling.js';
import type { Random } from '../random.js';

const ATTEMPTS = 200;

/**
 * False edges on unlinked pairs. Each is one of the subgraph's own edges with one end moved, to an
 * entity of the same type where there is one.
 */
export function plantEdges(
  graph: KnowledgeGraph,
  { entities, edges }: Subgraph,
  count: number,
  random: Random,
): SubgraphEdge[] {
  const planted: SubgraphEdge[] = [];
  for (let attempt = 0; attempt < ATTEMPTS && planted.length < count; attempt++) {
    const original = random.pick(edges);
    const end = random.pick(['source_idx', 'target_idx'] as const);
    const lie = { ...original, [end]: random.below(entities.length) };
    const { source_idx: i, target_idx: j } = lie;
    const sameType =
      graph.entityTypes[entities[lie[end]]] === graph.entityTypes[entities[original[end]]];
    const taken = [...edges, ...planted].some(
      (edge) => edge.source_idx === i && edge.target_idx === j,
    );
    const isTrue = graph.find([entities[i], lie.relation_id, entities[j]]) >= 0;
    if (i !== j && !taken && !isTrue && (sameType || attempt > ATTEMPTS / 2)) planted.push(lie);
  }
  return planted;
}

function allTriples(graph: KnowledgeGraph): Triple[] {
  return Array.from({ length: graph.size }, (_, index) => graph.triple(index));
}

/** Replaces one end of a triple by an entity that has that place in another triple of the relation. Undefined if that is no lie. */
export function falsifier(
  graph: KnowledgeGraph,
  random: Random,
): (triple: Triple) => Triple | undefined {
  const byRelation = graph.relations.names.map((): Triple[] => []);
  for (const triple of allTriples(graph)) byRelation[triple[1]].push(triple);
  return (triple) => {
    const end = random.pick([0, 2]);
    const lie = triple.with(end, random.pick(byRelation[triple[1]])[end]) as Triple;
    return lie[0] !== lie[2] && graph.find(lie) < 0 ? lie : undefined;
  };
}

/** A copy of the graph with a share of false triples added. */
export function plantTriples(
  graph: KnowledgeGraph,
  share: number,
  random: Random,
): { graph: KnowledgeGraph; planted: Triple[] } {
  const triples = allTriples(graph);
  const falsify = falsifier(graph, random);
  const wanted = Math.ceil(share * graph.size);
  const planted = new Map<string, Triple>();
  for (let attempt = 0; attempt < ATTEMPTS * wanted && planted.size < wanted; attempt++) {
    const lie = falsify(random.pick(triples));
    if (lie) planted.set(lie.join(), lie);
  }
  const builder = new GraphBuilder();
  const { entities, relations } = graph;
  for (const [head, relation, tail] of [...triples, ...planted.values()]) {
    builder.add(entities.names[head], relations.names[relation], entities.names[tail]);
  }
  // The names are the same, so the ids are too.
  const entityType = (name: string): string => String(graph.entityTypes[entities.idOf(name)!]);
  return { graph: builder.build({ entityType }), planted: [...planted.values()] };
}
