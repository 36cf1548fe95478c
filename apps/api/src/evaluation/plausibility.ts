import { sigmoid, type SubgraphDenoiser } from '../engine/correction/subgraph-denoiser.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import { Random } from '../random.js';
import { falsifier } from './planting.js';
import { heldOutTriples, type HeldOutSplit } from './ranking.js';
import { areaUnderRoc, spread, sum, type Metrics } from './statistics.js';

const MOST_TRIPLES = 2000;
const BINS = 10;

/** /score on held-out triples, each beside a type-consistent false one: how well it separates them, and its expected calibration error. */
export async function evaluatePlausibility(
  model: SubgraphDenoiser,
  graph: KnowledgeGraph,
  split: HeldOutSplit,
): Promise<Metrics> {
  const falsify = falsifier(graph, new Random('plausibility'));
  const pairs = spread(heldOutTriples(graph, split), MOST_TRIPLES).flatMap((triple) => {
    const lie = falsify(triple);
    return lie ? [[triple, lie]] : [];
  });
  if (pairs.length === 0) return {};
  const scores = Array.from(await model.logOdds(pairs.flat()), sigmoid);
  const excess = new Array<number>(BINS).fill(0);
  scores.forEach(
    (score, index) =>
      (excess[Math.min(BINS - 1, Math.floor(score * BINS))] += score - Number(index % 2 === 0)),
  );
  const [truths, lies] = [0, 1].map((parity) => scores.filter((_, index) => index % 2 === parity));
  return {
    score_roc_auc: areaUnderRoc(truths, lies),
    score_calibration_error: sum(excess.map(Math.abs)) / scores.length,
  };
}
