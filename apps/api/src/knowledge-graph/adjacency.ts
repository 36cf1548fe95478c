import { countingSort, sequence } from './counting-sort.js';

/**
 * Every triple as two arcs, sorted by (source, directed relation, target). Of R relations, directed
 * relation r < R follows r from head to tail, and R + r follows it from tail to head.
 */
export class Adjacency {
  readonly relation: Int32Array;
  readonly target: Int32Array;
  /** The position of the arc's triple in the graph, which tells its split. */
  readonly triple: Int32Array;
  private readonly starts: Int32Array;

  constructor(triples: Int32Array, entityCount: number, relationCount: number) {
    const sourceOf = (arc: number): number => triples[3 * (arc >> 1) + 2 * (arc & 1)];
    const targetOf = (arc: number): number => sourceOf(arc ^ 1);
    const relationOf = (arc: number): number =>
      triples[3 * (arc >> 1) + 1] + (arc & 1) * relationCount;
    let arcs = countingSort(sequence((2 * triples.length) / 3), entityCount, targetOf).sorted;
    arcs = countingSort(arcs, 2 * relationCount, relationOf).sorted;
    const { sorted, starts } = countingSort(arcs, entityCount, sourceOf);
    this.starts = starts;
    this.relation = sorted.map(relationOf);
    this.target = sorted.map(targetOf);
    this.triple = sorted.map((arc) => arc >> 1);
  }

  degree(source: number): number {
    return this.starts[source + 1] - this.starts[source];
  }

  /** The arcs [from, to) that leave `source`, of one directed relation or of all. */
  arcs(source: number, relation?: number): [from: number, to: number] {
    const [from, to] = [this.starts[source], this.starts[source + 1]];
    if (relation === undefined) return [from, to];
    return [
      lowerBound(this.relation, relation, from, to),
      lowerBound(this.relation, relation + 1, from, to),
    ];
  }

  /** The arc from `source` to `target`, or -1. */
  arc(source: number, relation: number, target: number): number {
    const [from, to] = this.arcs(source, relation);
    const arc = lowerBound(this.target, target, from, to);
    return arc < to && this.target[arc] === target ? arc : -1;
  }

  /** The position of the triple behind that arc, or -1. */
  find(source: number, relation: number, target: number): number {
    const arc = this.arc(source, relation, target);
    return arc < 0 ? -1 : this.triple[arc];
  }
}

function lowerBound(values: Int32Array, value: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
