import type { KnowledgeGraph, Split, Triple } from './knowledge-graph.js';
import { STRUCTURES, TARGET, type QueryEdge } from './query-structures.js';
import { edgesInto, type Query } from './query.js';

/** An entity for every node of a query. */
export type Binding = Record<string, number>;

/** What a query's answers are, by the triples of the splits up to and including `through`. */
export class ExactAnswers {
  /** By node: the entities that satisfy everything that leads to it. */
  private readonly possible: Record<string, Set<number>> = {};
  private readonly limit: number;

  constructor(
    private readonly graph: KnowledgeGraph,
    private readonly query: Query,
    through: Split = 'test',
  ) {
    this.limit = graph.range(through)[1];
    const { edges } = STRUCTURES[query.structure];
    for (const [node, entity] of Object.entries(query.entities))
      this.possible[node] = new Set([entity]);
    const { adjacency } = graph;
    for (const { id, source, target } of edges) {
      const allowed = this.possible[target] as Set<number> | undefined;
      const reached = new Set<number>();
      for (const entity of this.possible[source]) {
        const [from, to] = adjacency.arcs(entity, query.relations[id]);
        for (let arc = from; arc < to; arc++) {
          if (
            adjacency.triple[arc] < this.limit &&
            (!allowed || allowed.has(adjacency.target[arc]))
          ) {
            reached.add(adjacency.target[arc]);
          }
        }
      }
      this.possible[target] = reached;
    }
  }

  get answers(): Set<number> {
    return this.possible[TARGET];
  }

  /** The ways in which `entity` satisfies the query at `node`, lazily. */
  *bindings(entity: number, node: string = TARGET): Generator<Binding> {
    if (this.possible[node].has(entity))
      yield* this.extend({ [node]: entity }, edgesInto(this.query, node));
  }

  triplesOf(binding: Binding): Triple[] {
    return STRUCTURES[this.query.structure].edges.map(({ id, source, target }) =>
      this.graph.triple(
        this.graph.adjacency.find(binding[source], this.query.relations[id], binding[target]),
      ),
    );
  }

  private *extend(binding: Binding, [edge, ...rest]: QueryEdge[]): Generator<Binding> {
    if (!edge) {
      yield binding;
      return;
    }
    const { adjacency } = this.graph;
    const [from, to] = adjacency.arcs(
      binding[edge.target],
      this.graph.inverse(this.query.relations[edge.id]),
    );
    for (let arc = from; arc < to; arc++) {
      if (adjacency.triple[arc] >= this.limit) continue;
      for (const earlier of this.bindings(adjacency.target[arc], edge.source)) {
        yield* this.extend({ ...binding, ...earlier }, rest);
      }
    }
  }
}
