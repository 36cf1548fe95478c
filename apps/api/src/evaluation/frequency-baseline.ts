import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import { TARGET } from '../knowledge-graph/query-structures.js';
import { edgesInto, type Query } from '../knowledge-graph/query.js';

/** Ignores the anchors, and ranks entities by how often they answer the query's last relations in training. */
export class FrequencyBaseline {
  private readonly counts: Map<number, number>[];

  constructor(private readonly graph: KnowledgeGraph) {
    this.counts = Array.from({ length: graph.relations.size }, () => new Map<number, number>());
    for (let index = 0; index < graph.counts.train; index++) {
      const [, relation, tail] = graph.triple(index);
      this.counts[relation].set(tail, (this.counts[relation].get(tail) ?? 0) + 1);
    }
  }

  /** Filtered like a model's ranks, with ties against the baseline. */
  ranks(query: Query, targets: number[], known: Set<number>): number[] {
    const tables = edgesInto(query, TARGET).map((edge) => this.counts[query.relations[edge.id]]);
    const score = (entity: number): number =>
      tables.reduce((product, table) => product * (table.get(entity) ?? 0), 1);
    const rivals = [...tables[0].keys()].filter((entity) => !known.has(entity)).map(score);
    return targets.map((target) => {
      const own = score(target);
      return (
        1 +
        (own === 0
          ? this.graph.entities.size - known.size
          : rivals.filter((rival) => rival >= own).length)
      );
    });
  }
}
