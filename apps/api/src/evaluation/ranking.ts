import type { Checkpoint } from '../catalog/model.catalog.js';
import { ALGORITHMS, type AlgorithmId } from '../engine/coins/algorithms.js';
import { Ranker } from '../engine/coins/ranker.js';
import { scoreCandidates } from '../engine/coins/search.js';
import { ExactAnswers } from '../knowledge-graph/exact-answers.js';
import type { KnowledgeGraph, Triple } from '../knowledge-graph/knowledge-graph.js';
import { walkQuery } from '../knowledge-graph/query-sampling.js';
import { STRUCTURE_IDS } from '../knowledge-graph/query-structures.js';
import { oneHop, toChains, type Query } from '../knowledge-graph/query.js';
import { Random } from '../random.js';
import { FrequencyBaseline } from './frequency-baseline.js';
import { mean, spread, type Metrics, type OnProgress } from './statistics.js';

export type HeldOutSplit = 'valid' | 'test';

/** A query, the answers to be ranked, and all of its answers, which are filtered out as rivals. */
interface Question {
  query: Query;
  targets: number[];
  known: Set<number>;
}

/** Exhaustive search with the coordinate-wise models is slow, so it is compared on a sample. */
const COMPARED_TRIPLES = 1000;
const QUERIES_PER_STRUCTURE = 500;

export function heldOutTriples(graph: KnowledgeGraph, split: HeldOutSplit): Triple[] {
  const [from, to] = graph.range(split);
  return Array.from({ length: to - from }, (_, index) => graph.triple(from + index));
}

/** One question for each distinct anchor and relation. Validation does not look at the test split. */
function linkQuestions(graph: KnowledgeGraph, arcs: Triple[], split: HeldOutSplit): Question[] {
  const questions = new Map<string, Question>();
  for (const [anchor, relation, target] of arcs) {
    const key = `${anchor} ${relation}`;
    if (!questions.has(key)) {
      const query = oneHop(anchor, relation);
      questions.set(key, {
        query,
        targets: [],
        known: new ExactAnswers(graph, query, split).answers,
      });
    }
    questions.get(key)!.targets.push(target);
  }
  return [...questions.values()];
}

/** Filtered ranks, with ties against the model. An answer that the search never scored has none. */
async function rank(
  ranker: Ranker,
  questions: Question[],
  mode: 'open' | 'exhaustive',
): Promise<{ ranks: number[][]; scored: number[] }> {
  const result = { ranks: [] as number[][], scored: [] as number[] };
  for (const { query, targets, known } of questions) {
    const { candidates } = await scoreCandidates(ranker, toChains(query), { mode });
    const scores = targets.map((target) => candidates.scoreOf(target));
    candidates.leaveOut(known);
    result.ranks.push(
      scores.map((score) => (score === -Infinity ? Infinity : 1 + candidates.countAtLeast(score))),
    );
    result.scored.push(candidates.size);
  }
  return result;
}

function reciprocal(ranks: number[]): number {
  return mean(ranks.map((place) => 1 / place));
}

/** Open search against exhaustive search, on the same triples. */
export async function compareSearches(
  ranker: Ranker,
  graph: KnowledgeGraph,
  split: HeldOutSplit,
  count: number,
): Promise<Metrics> {
  const questions = linkQuestions(graph, spread(heldOutTriples(graph, split), count), split);
  const open = await rank(ranker, questions, 'open');
  const exhaustive = reciprocal((await rank(ranker, questions, 'exhaustive')).ranks.flat());
  return {
    compared_triples: open.ranks.flat().length,
    exhaustive_mrr: exhaustive,
    open_over_exhaustive: reciprocal(open.ranks.flat()) / exhaustive,
    share_touched: (ranker.communities.count + mean(open.scored)) / graph.entities.size,
  };
}

/** Per structure, the MRR of the answers that need an edge of the held-out split. */
async function evaluateStructures(
  ranker: Ranker,
  graph: KnowledgeGraph,
  split: HeldOutSplit,
  baseline: FrequencyBaseline,
): Promise<Metrics> {
  const metrics: Metrics = {};
  for (const structure of STRUCTURE_IDS) {
    const random = new Random('evaluation', structure);
    const found = new Map<string, Question>();
    for (
      let attempt = 0;
      attempt < 1000 * QUERIES_PER_STRUCTURE && found.size < QUERIES_PER_STRUCTURE;
      attempt++
    ) {
      const query = walkQuery(graph, structure, random, split)?.query;
      if (!query) continue;
      const known = new ExactAnswers(graph, query, split).answers;
      const easy = new ExactAnswers(graph, query, split === 'test' ? 'valid' : 'train').answers;
      const targets = spread(
        [...known].filter((answer) => !easy.has(answer)),
        50,
      );
      if (targets.length > 0) found.set(JSON.stringify(query), { query, targets, known });
    }
    const questions = [...found.values()];
    if (questions.length === 0) continue;
    metrics[`${structure}_queries`] = questions.length;
    metrics[`${structure}_mrr`] = mean(
      (await rank(ranker, questions, 'open')).ranks.map(reciprocal),
    );
    metrics[`${structure}_baseline_mrr`] = mean(
      questions.map(({ query, targets, known }) =>
        reciprocal(baseline.ranks(query, targets, known)),
      ),
    );
  }
  return metrics;
}

/** Link prediction by open search on a whole held-out split. Undefined if the split is empty. */
export async function evaluateRanker(
  checkpoint: Checkpoint,
  graph: KnowledgeGraph,
  split: HeldOutSplit,
  onProgress: OnProgress,
): Promise<Metrics | undefined> {
  const triples = heldOutTriples(graph, split);
  if (triples.length === 0) return undefined;
  const { multiHop, matrixProduct } = ALGORITHMS[checkpoint.card.variant as AlgorithmId];
  const ranker = await Ranker.load(checkpoint);
  const baseline = new FrequencyBaseline(graph);
  const tails = linkQuestions(graph, triples, split);
  const ranks = (await rank(ranker, tails, 'open')).ranks.flat();
  onProgress(0.3);
  const heads = linkQuestions(
    graph,
    triples.map(([head, relation, tail]) => [tail, graph.inverse(relation), head]),
    split,
  );
  const hits = (within: number): number => mean(ranks.map((place) => Number(place <= within)));
  const metrics = {
    triples: triples.length,
    mrr: reciprocal(ranks),
    hits_at_1: hits(1),
    hits_at_3: hits(3),
    hits_at_10: hits(10),
    head_mrr: reciprocal((await rank(ranker, heads, 'open')).ranks.flat()),
    baseline_mrr: reciprocal(
      tails.flatMap(({ query, targets, known }) => baseline.ranks(query, targets, known)),
    ),
  };
  onProgress(0.6);
  const comparison = await compareSearches(
    ranker,
    graph,
    split,
    matrixProduct ? Infinity : COMPARED_TRIPLES,
  );
  const structures = multiHop ? await evaluateStructures(ranker, graph, split, baseline) : {};
  await ranker.release();
  return { ...metrics, ...comparison, ...structures };
}
