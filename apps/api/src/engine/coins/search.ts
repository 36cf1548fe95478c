/**
 * COINs (Janchevski, 2025): step 1 ranks the K communities for a query, and step 2 scores the
 * entities of the chosen ones. That costs K plus the entities scored, instead of all V.
 */
import type { Chains } from '../../knowledge-graph/query.js';
import type { Candidates, Scored } from './candidates.js';
import type { Ranker } from './ranker.js';

export const SEARCH_MODES = ['hit', 'open', 'exhaustive'] as const;

/** Only `hit` is ever given the known answers. */
export type Strategy = { mode: 'hit'; answers: Int32Array } | { mode: 'open' | 'exhaustive' };

export interface SearchRequest {
  chains: Chains;
  strategy: Strategy;
  topK: number;
  excluded?: Int32Array;
}

export interface SearchResult {
  predictions: (Scored & { rank: number; intraRank: number; community: number })[];
  rankC: number;
  /** The communities that step 2 scored, best first except in exhaustive search. */
  searched: number[];
  communityCount: number;
  entitiesScored: number;
  speedup: number;
  step1Ms: number;
  step2Ms: number;
}

/**
 * The entities that open search may score: with the communities at most 7% of the graph, and on a
 * large graph no more than a multiple of √V. Below a few hundred there is nothing to save.
 */
export function openBudget(entityCount: number, communityCount: number): number {
  return Math.max(512, Math.min(0.07 * entityCount - communityCount, 10 * Math.sqrt(entityCount)));
}

/** Communities from best to worst. Most searches stop early, so nothing is sorted ahead. */
function* inOrder(priorities: Float32Array): Generator<number> {
  const left = priorities.slice();
  for (let taken = 0; taken < left.length; taken++) {
    let best = 0;
    for (let community = 1; community < left.length; community++) {
      if (left[community] > left[best]) best = community;
    }
    left[best] = -Infinity;
    yield best;
  }
}

/** The communities to score, and c_err: the entities in those that `hit` passed over. */
function choose(
  ranker: Ranker,
  priorities: Float32Array,
  strategy: Strategy,
): { chosen: number[]; passed: number } {
  const { sizes, count, communityOf } = ranker.communities;
  const chosen: number[] = [];
  if (strategy.mode === 'hit') {
    const holding = new Set<number>();
    for (const answer of strategy.answers) holding.add(communityOf[answer]);
    let passed = 0;
    for (const community of holding.size ? inOrder(priorities) : []) {
      if (holding.has(community)) return { chosen: [community], passed };
      passed += sizes[community];
    }
    return { chosen, passed: ranker.entities.size };
  }
  let budget = openBudget(ranker.entities.size, count);
  for (const community of inOrder(priorities)) {
    budget -= sizes[community];
    if (budget < 0 && chosen.length > 0) break;
    chosen.push(community);
  }
  return { chosen, passed: 0 };
}

export interface Scoring {
  candidates: Candidates;
  priorities: Float32Array;
  passed: number;
  step1Ms: number;
}

export async function scoreCandidates(
  ranker: Ranker,
  chains: Chains,
  strategy: Strategy,
): Promise<Scoring> {
  const started = performance.now();
  const { query, logits: priorities } = await ranker.encode(chains);
  // By probability per member: the order that reaches the answer after the fewest entities.
  for (let community = 0; community < priorities.length; community++) {
    priorities[community] -= ranker.logSizes[community];
  }
  const choice = strategy.mode === 'exhaustive' ? undefined : choose(ranker, priorities, strategy);
  const step1Ms = performance.now() - started;
  const candidates = await (choice ? ranker.score(query, choice.chosen) : ranker.scoreAll(query));
  return { candidates, priorities, passed: choice?.passed ?? 0, step1Ms };
}

export async function search(
  ranker: Ranker,
  { chains, strategy, topK, excluded }: SearchRequest,
): Promise<SearchResult> {
  const started = performance.now();
  const { candidates, priorities, passed, step1Ms } = await scoreCandidates(
    ranker,
    chains,
    strategy,
  );
  if (excluded) candidates.leaveOut(excluded);
  const { communityOf, count } = ranker.communities;
  const earlier = new Map<number, number>();
  const predictions = candidates.best(topK).map(({ entity, score }, place) => {
    const community = communityOf[entity];
    const intraRank = (earlier.get(community) ?? 0) + 1;
    earlier.set(community, intraRank);
    return { entity, score, community, intraRank, rank: passed + place + 1 };
  });
  const touched =
    strategy.mode === 'exhaustive' ? candidates.size : count + passed + candidates.size;
  return {
    predictions,
    rankC: predictions.length ? rankAmong(priorities, predictions[0].community) : 0,
    searched: candidates.communities,
    communityCount: count,
    entitiesScored: candidates.size,
    // Proposition 3.1 of the thesis: V / (K + c_err + |C|).
    speedup: ranker.entities.size / touched,
    step1Ms,
    step2Ms: performance.now() - started - step1Ms,
  };
}

function rankAmong(priorities: Float32Array, community: number): number {
  let rank = 1;
  for (let other = 0; other < priorities.length; other++) {
    const lead = priorities[other] - priorities[community];
    if (lead > 0 || (lead === 0 && other < community)) rank++;
  }
  return rank;
}
