import { sequence } from '../../knowledge-graph/counting-sort.js';
import type { KnowledgeGraph, Named } from '../../knowledge-graph/knowledge-graph.js';
import { decodeTensors } from '../../storage/safetensors.js';

type NamedTriple = Record<'head' | 'relation' | 'tail', Named>;

export interface Suspect extends NamedTriple {
  plausibility: number;
  suggestion: NamedTriple | null;
}

export const AUDIT_FILE = 'audit.safetensors';

/** Each of a graph's triples, as judged by a model that did not train on it. */
export class Audit {
  readonly plausibility: Float32Array;
  private readonly betterTails: Int32Array;
  private readonly leastPlausibleFirst: Int32Array;

  constructor(
    private readonly graph: KnowledgeGraph,
    file: Buffer,
  ) {
    const tensors = decodeTensors(file);
    const plausibility = (this.plausibility = tensors.plausibility.data as Float32Array);
    this.betterTails = tensors.suggestion.data as Int32Array;
    this.leastPlausibleFirst = sequence(graph.size).sort(
      (a, b) => plausibility[a] - plausibility[b] || a - b,
    );
  }

  suspects(from: number, to: number): Suspect[] {
    return Array.from(this.leastPlausibleFirst.subarray(from, to), (index) => {
      const [head, relation, tail] = this.graph.triple(index);
      const better = this.betterTails[index];
      return {
        ...this.graph.describe([head, relation, tail]),
        plausibility: this.plausibility[index],
        suggestion: better < 0 ? null : this.graph.describe([head, relation, better]),
      };
    });
  }
}
