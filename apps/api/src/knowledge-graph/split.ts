import { Random } from '../random.js';
import { countingSort, sequence } from './counting-sort.js';
import { KnowledgeGraph, SPLITS } from './knowledge-graph.js';

const HELD_OUT_SHARE = 0.05;
const MOST_HELD_OUT = 10_000;
/** With fewer triples in a split, a figure measured on it would be noise. */
const FEWEST_HELD_OUT = 10;

/**
 * Fills the empty held-out splits from the training triples, by a seeded draw. Every entity and
 * relation keeps a training triple, and a triple leaves together with its mirror image, which would
 * otherwise give it away. A graph that cannot spare enough triples is returned as it is.
 */
export function withHeldOutSplits(graph: KnowledgeGraph): KnowledgeGraph {
  const { train } = graph.counts;
  const wanted = Math.min(MOST_HELD_OUT, Math.floor(train * HELD_OUT_SHARE));
  const missing = [2, 1].filter((split) => graph.counts[SPLITS[split]] === 0);
  if (wanted < FEWEST_HELD_OUT || missing.length === 0) return graph;

  const splitOf = new Uint8Array(graph.size).fill(1, train).fill(2, graph.range('test')[0]);
  const entityUses = new Int32Array(graph.entities.size);
  const relationUses = new Int32Array(graph.relations.size);
  const count = (index: number, change: number): void => {
    const [head, relation, tail] = graph.triple(index);
    entityUses[head] += change;
    entityUses[tail] += change;
    relationUses[relation] += change;
  };
  for (let index = 0; index < train; index++) count(index, 1);

  const taken = [0, 0, 0];
  for (const index of new Random('split').shuffle(sequence(train))) {
    const split = missing.reduce((a, b) => (taken[b] < taken[a] ? b : a));
    if (taken[split] >= wanted) break;
    if (splitOf[index] !== 0) continue;
    const [head, relation, tail] = graph.triple(index);
    const mirror = graph.find([tail, relation, head]);
    const group = mirror >= 0 && mirror < train && mirror !== index ? [index, mirror] : [index];
    for (const member of group) count(member, -1);
    const spare = entityUses[head] > 0 && entityUses[tail] > 0 && relationUses[relation] > 0;
    for (const member of group) {
      if (spare) splitOf[member] = split;
      else count(member, 1);
    }
    if (spare) taken[split] += group.length;
  }
  if (missing.some((split) => taken[split] < FEWEST_HELD_OUT)) return graph;

  const { sorted, starts } = countingSort(sequence(graph.size), 3, (index) => splitOf[index]);
  const triples = graph.triples.map(
    (_, at) => graph.triples[3 * sorted[Math.floor(at / 3)] + (at % 3)],
  );
  const counts = { train: starts[1], valid: starts[2] - starts[1], test: starts[3] - starts[2] };
  return new KnowledgeGraph(graph.entities, graph.relations, graph.entityTypes, triples, counts);
}
