import { sha256 } from '../storage/digest.js';
import { Adjacency } from './adjacency.js';

export const SPLITS = ['train', 'valid', 'test'] as const;
export type Split = (typeof SPLITS)[number];

export type Triple = [head: number, relation: number, tail: number];

export interface Named {
  id: number;
  name: string;
  label: string;
}

/** Names sorted by code point, so that a name's position is its id, each with a readable label. */
export class Vocabulary {
  constructor(
    readonly names: string[],
    readonly labels: string[],
  ) {}

  get size(): number {
    return this.names.length;
  }

  at(id: number): Named {
    return { id, name: this.names[id], label: this.labels[id] };
  }

  idOf(name: string): number | undefined {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (byCodePoint(this.names[middle], name) < 0) low = middle + 1;
      else high = middle;
    }
    return this.names[low] === name ? low : undefined;
  }
}

/** JavaScript compares UTF-16 units, which puts characters beyond U+FFFF before U+E000. */
export function byCodePoint(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let index = 0; index < length; index++) {
    if (a.charCodeAt(index) !== b.charCodeAt(index))
      return a.codePointAt(index)! - b.codePointAt(index)!;
  }
  return a.length - b.length;
}

export class KnowledgeGraph {
  private index?: Adjacency;
  private digest?: string;

  /** `triples` is flat (head, relation, tail): the training split, then validation, then test. */
  constructor(
    readonly entities: Vocabulary,
    readonly relations: Vocabulary,
    readonly entityTypes: Uint16Array,
    readonly triples: Int32Array,
    readonly counts: Record<Split, number>,
  ) {}

  get size(): number {
    return this.triples.length / 3;
  }

  get adjacency(): Adjacency {
    return (this.index ??= new Adjacency(this.triples, this.entities.size, this.relations.size));
  }

  /** Identifies ids, types and splits: all that a model depends on. Labels may change freely. */
  get fingerprint(): string {
    return (this.digest ??= sha256(
      JSON.stringify([
        this.entities.names,
        this.relations.names,
        SPLITS.map((s) => this.counts[s]),
      ]),
      this.entityTypes,
      this.triples,
    ));
  }

  triple(index: number): Triple {
    return [this.triples[3 * index], this.triples[3 * index + 1], this.triples[3 * index + 2]];
  }

  /** The positions [from, to) of a split's triples. A walk limited to `to` sees no later split. */
  range(split: Split): [from: number, to: number] {
    const { train, valid } = this.counts;
    const from = { train: 0, valid: train, test: train + valid }[split];
    return [from, from + this.counts[split]];
  }

  /** The position of a triple, or -1. */
  find([head, relation, tail]: Triple): number {
    return this.adjacency.find(head, relation, tail);
  }

  /** The directed relation that walks `relation` the other way. */
  inverse(relation: number): number {
    return (relation + this.relations.size) % (2 * this.relations.size);
  }

  describe([head, relation, tail]: Triple): Record<'head' | 'relation' | 'tail', Named> {
    return {
      head: this.entities.at(head),
      relation: this.relations.at(relation),
      tail: this.entities.at(tail),
    };
  }
}
