import { Random } from '../random.js';
import { countingSort, sequence } from './counting-sort.js';
import type { KnowledgeGraph, Triple } from './knowledge-graph.js';

export interface Evidence {
  triples: Triple[];
  confidence: number;
}

const MOST_CHAINS = 40;
const MOST_ARCS_SCANNED = 20_000;
const WALKS = 200;
/** Imagined failures, so that a chain seen twice is not taken for a law. */
const CAUTION = 3;
const MOST_CACHED = 50_000;

/**
 * Short paths in the training graph that speak for a link which it lacks. A path's confidence is
 * how often its chain of relations, walked from elsewhere, ends where the asked relation does.
 */
export class PathEvidence {
  private readonly byRelation: { sorted: Int32Array; starts: Int32Array };
  private readonly confidences = new Map<string, number>();

  constructor(private readonly graph: KnowledgeGraph) {
    const relationOf = (index: number): number => graph.triples[3 * index + 1];
    this.byRelation = countingSort(sequence(graph.counts.train), graph.relations.size, relationOf);
  }

  /** `relation` is directed. */
  find(source: number, relation: number, target: number, count: number): Evidence[] {
    const { adjacency } = this.graph;
    return [...this.paths(source, target)]
      .map(([, arcs]) => ({
        triples: arcs.map((arc) => this.graph.triple(adjacency.triple[arc])),
        confidence: this.confidence(
          arcs.map((arc) => adjacency.relation[arc]),
          relation,
        ),
      }))
      .filter(({ confidence }) => confidence > 0)
      .sort((a, b) => b.confidence - a.confidence)
      .slice(0, count);
  }

  private trainingArcs(entity: number): number[] {
    const { adjacency, counts } = this.graph;
    const [from, to] = adjacency.arcs(entity);
    const arcs = [];
    for (let arc = from; arc < Math.min(to, from + MOST_ARCS_SCANNED); arc++) {
      if (adjacency.triple[arc] < counts.train) arcs.push(arc);
    }
    return arcs;
  }

  /** One path of one to three arcs for each chain of relations, the shortest first. */
  private paths(source: number, target: number): Map<string, number[]> {
    const { adjacency } = this.graph;
    const paths = new Map<string, number[]>();
    const lastArcs = new Map<number, number[]>();
    for (const back of this.trainingArcs(target)) {
      const neighbour = adjacency.target[back];
      const arc = adjacency.arc(neighbour, this.graph.inverse(adjacency.relation[back]), target);
      lastArcs.set(neighbour, [...(lastArcs.get(neighbour) ?? []), arc]);
    }
    const finish = (at: number, before: number[]): void => {
      for (const last of lastArcs.get(at) ?? []) {
        const arcs = [...before, last];
        const chain = arcs.map((arc) => adjacency.relation[arc]).join();
        if (paths.size < MOST_CHAINS && !paths.has(chain)) paths.set(chain, arcs);
      }
    };
    const isDetour = (entity: number): boolean => entity !== source && entity !== target;

    finish(source, []);
    const firstArcs = this.trainingArcs(source).filter((arc) => isDetour(adjacency.target[arc]));
    for (const first of firstArcs) finish(adjacency.target[first], [first]);
    // Hubs say little and cost much, so they come last.
    firstArcs.sort(
      (a, b) => adjacency.degree(adjacency.target[a]) - adjacency.degree(adjacency.target[b]),
    );
    let scanned = 0;
    for (const first of firstArcs) {
      if (paths.size >= MOST_CHAINS || scanned > MOST_ARCS_SCANNED) break;
      const via = adjacency.target[first];
      scanned += adjacency.degree(via);
      for (const second of this.trainingArcs(via)) {
        const at = adjacency.target[second];
        if (at !== via && isDetour(at) && lastArcs.has(at)) finish(at, [first, second]);
      }
    }
    return paths;
  }

  private confidence(chain: number[], relation: number): number {
    const key = `${relation}:${chain.join()}`;
    if (!this.confidences.has(key)) {
      if (this.confidences.size >= MOST_CACHED) this.confidences.clear();
      this.confidences.set(key, this.estimate(chain, relation, new Random(key)));
    }
    return this.confidences.get(key)!;
  }

  private estimate([first, ...rest]: number[], relation: number, random: Random): number {
    const { adjacency, relations, counts } = this.graph;
    const { sorted, starts } = this.byRelation;
    const [from, to] = [starts[first % relations.size], starts[(first % relations.size) + 1]];
    const ends = new Map<string, boolean>();
    walks: for (let walk = 0; walk < WALKS; walk++) {
      const [head, , tail] = this.graph.triple(sorted[from + random.below(to - from)]);
      const start = first < relations.size ? head : tail;
      let at = first < relations.size ? tail : head;
      for (const next of rest) {
        const [low, high] = adjacency.arcs(at, next);
        const arc = low + random.below(high - low);
        if (low === high || adjacency.triple[arc] >= counts.train) continue walks;
        at = adjacency.target[arc];
      }
      const link = adjacency.find(start, relation, at);
      if (at !== start) ends.set(`${start} ${at}`, link >= 0 && link < counts.train);
    }
    return [...ends.values()].filter(Boolean).length / (ends.size + CAUTION);
  }
}
