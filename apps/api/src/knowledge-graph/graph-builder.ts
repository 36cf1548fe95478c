import { countingSort, sequence } from './counting-sort.js';
import { byCodePoint, KnowledgeGraph, SPLITS, Vocabulary, type Split } from './knowledge-graph.js';

export interface Naming {
  entityLabel?(name: string): string;
  relationLabel?(name: string): string;
  entityType?(name: string): string;
}

class NameTable {
  readonly ids = new Map<string, number>();

  intern(name: string): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      id = this.ids.size;
      // A fresh copy: a substring would keep the whole chunk of the file that it came from alive.
      this.ids.set(Buffer.from(name).toString(), id);
    }
    return id;
  }

  /** The names in order, and each provisional id's final one. */
  sort(): { names: string[]; finalIds: Int32Array } {
    const names = [...this.ids.keys()].sort(byCodePoint);
    const finalIds = new Int32Array(names.length);
    names.forEach((name, id) => (finalIds[this.ids.get(name)!] = id));
    return { names, finalIds };
  }
}

/** Collects named triples. The graph that it builds does not depend on their order. */
export class GraphBuilder {
  private readonly entities = new NameTable();
  private readonly relations = new NameTable();
  /** Flat (head, relation, tail, split). */
  private rows = new Int32Array(4096);
  private count = 0;

  /** Triples added so far, repeats included. */
  get size(): number {
    return this.count;
  }

  get entityCount(): number {
    return this.entities.ids.size;
  }

  get relationCount(): number {
    return this.relations.ids.size;
  }

  add(head: string, relation: string, tail: string, split: Split = 'train'): void {
    if (4 * this.count === this.rows.length) {
      const grown = new Int32Array(2 * this.rows.length);
      grown.set(this.rows);
      this.rows = grown;
    }
    const at = 4 * this.count++;
    this.rows[at] = this.entities.intern(head);
    this.rows[at + 1] = this.relations.intern(relation);
    this.rows[at + 2] = this.entities.intern(tail);
    this.rows[at + 3] = SPLITS.indexOf(split);
  }

  /** A repeated triple is kept once, in the earliest split that has it. */
  build(naming: Naming = {}): KnowledgeGraph {
    const entities = this.entities.sort();
    const relations = this.relations.sort();
    const finalIds = [entities.finalIds, relations.finalIds, entities.finalIds];
    const field = (row: number, column: number): number =>
      finalIds[column][this.rows[4 * row + column]];
    const splitOf = (row: number): number => this.rows[4 * row + 3];

    let order = countingSort(sequence(this.count), SPLITS.length, splitOf).sorted;
    for (const column of [2, 1, 0]) {
      order = countingSort(order, finalIds[column].length, (row) => field(row, column)).sorted;
    }
    const same = (a: number, b: number): boolean =>
      field(a, 2) === field(b, 2) && field(a, 1) === field(b, 1) && field(a, 0) === field(b, 0);
    const distinct = order.filter((row, index) => index === 0 || !same(row, order[index - 1]));
    const { sorted, starts } = countingSort(distinct, SPLITS.length, splitOf);
    const triples = new Int32Array(3 * sorted.length).map((_, at) =>
      field(sorted[Math.floor(at / 3)], at % 3),
    );

    const types = entities.names.map((name) => naming.entityType?.(name) ?? '');
    const typeIds = new Map([...new Set(types)].sort(byCodePoint).map((type, id) => [type, id]));
    return new KnowledgeGraph(
      new Vocabulary(
        entities.names,
        entities.names.map((name) => naming.entityLabel?.(name) || name),
      ),
      new Vocabulary(
        relations.names,
        relations.names.map((name) => naming.relationLabel?.(name) || name),
      ),
      Uint16Array.from(types, (type) => typeIds.get(type)!),
      triples,
      { train: starts[1], valid: starts[2] - starts[1], test: starts[3] - starts[2] },
    );
  }
}
