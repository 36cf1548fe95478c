import { edgeKey } from '../engine/correction/changes.js';
import { Correction, tripleOf } from '../engine/correction/correction.js';
import { noiseSubgraph } from '../engine/correction/forward-noise.js';
import { halfMask, type MaskSpec } from '../engine/correction/mask.js';
import { SubgraphDenoiser } from '../engine/correction/subgraph-denoiser.js';
import { runDiffusion } from '../engine/diffusion/run.js';
import type { DenoiserCheckpoints } from '../engine/engine.js';
import type { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import {
  sampleSubgraph,
  type Subgraph,
  type SubgraphEdge,
} from '../knowledge-graph/subgraph-sampling.js';
import { Random } from '../random.js';
import { plantEdges } from './planting.js';
import { evaluatePlausibility } from './plausibility.js';
import type { HeldOutSplit } from './ranking.js';
import { share, type Metrics, type OnProgress } from './statistics.js';

const NOISE_LEVEL = 0.4;

/** Counts typed edges over many subgraphs. */
class Tally {
  found = 0;
  wanted = 0;
  given = 0;

  add(wanted: SubgraphEdge[], given: SubgraphEdge[]): void {
    const keys = new Set(given.map(edgeKey));
    this.found += wanted.filter((edge) => keys.has(edgeKey(edge))).length;
    this.wanted += wanted.length;
    this.given += given.length;
  }

  get f1(): number {
    return (2 * this.found) / (this.wanted + this.given || 1);
  }

  recall(name: string): Metrics {
    return share(name, this.found, this.wanted);
  }
}

function insideMask({ entities }: Subgraph, edges: SubgraphEdge[]): SubgraphEdge[] {
  return edges.filter((edge) => Math.min(edge.source_idx, edge.target_idx) >= entities.length >> 1);
}

/** For each pair inside the mask, the ranker's favourite relation and its log-odds. */
async function favourites(
  model: SubgraphDenoiser,
  { entities }: Subgraph,
): Promise<(SubgraphEdge & { logOdds: number })[]> {
  const result = [];
  for (const [source_idx, target_idx] of halfMask(entities.length).filter(([i, j]) => i !== j)) {
    const scores = await model.logOdds(
      model.marginals
        .slice(1)
        .map((_, relation) => [entities[source_idx], relation, entities[target_idx]]),
    );
    const logOdds = Math.max(...scores);
    result.push({ source_idx, target_idx, relation_id: scores.indexOf(logOdds), logOdds });
  }
  return result;
}

/** The F1 of the ranker alone, with the threshold that is best on `tuning`. */
async function rankerAlone(
  model: SubgraphDenoiser,
  tuning: Subgraph[],
  subgraphs: Subgraph[],
): Promise<number> {
  const thresholds = Array.from({ length: 65 }, (_, step) => step / 4 - 4);
  const f1s = async (set: Subgraph[]): Promise<number[]> => {
    const tallies = thresholds.map(() => new Tally());
    for (const subgraph of set) {
      const edges = await favourites(model, subgraph);
      const truth = insideMask(subgraph, subgraph.edges);
      thresholds.forEach((threshold, at) =>
        tallies[at].add(
          truth,
          edges.filter(({ logOdds }) => logOdds > threshold),
        ),
      );
    }
    return tallies.map(({ f1 }) => f1);
  };
  const tuned = await f1s(tuning);
  return (await f1s(subgraphs))[tuned.indexOf(Math.max(...tuned))];
}

/** Three trials on each subgraph: noised, clean, and with two planted lies. Undefined without held-out triples. */
export async function evaluateCorrection(
  { checkpoint, ranker }: DenoiserCheckpoints,
  graph: KnowledgeGraph,
  { split, count, steps }: { split: HeldOutSplit; count: number; steps: number },
  onProgress: OnProgress,
): Promise<Metrics | undefined> {
  if (graph.counts[split] === 0) return undefined;
  const model = await SubgraphDenoiser.load(checkpoint, ranker);
  const sample = (around: HeldOutSplit, purpose: string): Subgraph[] =>
    Array.from({ length: count }, (_, index) =>
      sampleSubgraph(graph, { around, through: around }, new Random(purpose, index)),
    );
  const correct = async (
    subgraph: Subgraph,
    mask: MaskSpec,
    seed: number,
  ): Promise<SubgraphEdge[]> => {
    const correction = await Correction.prepare(model, { subgraph, task: 'correct', mask });
    const [{ types }] = await runDiffusion(
      correction.diffusion,
      correction.denoiser,
      { steps, frames: 0 },
      [seed],
    );
    return correction.edges(types);
  };

  const [repaired, untouched, unseen, unseenInput, kept, lies, sound] = Array.from(
    { length: 7 },
    () => new Tally(),
  );
  const subgraphs = sample(split, 'evaluation');
  for (const [index, clean] of subgraphs.entries()) {
    const random = new Random('corruption', index);
    const truth = insideMask(clean, clean.edges);
    const noised = noiseSubgraph(
      clean,
      model.marginals,
      halfMask(clean.entities.length),
      NOISE_LEVEL,
      random,
    );
    const result = insideMask(clean, await correct(noised, 'half', index));
    const novel = truth.filter(
      (edge) => graph.find(tripleOf(clean.entities, edge)) >= graph.range(split)[0],
    );
    repaired.add(truth, result);
    untouched.add(truth, insideMask(clean, noised.edges));
    unseen.add(novel, result);
    unseenInput.add(novel, noised.edges);
    kept.add(truth, await correct(clean, 'half', index));
    const planted = plantEdges(graph, clean, 2, random);
    const audited = await correct({ ...clean, edges: [...clean.edges, ...planted] }, 'auto', index);
    lies.add(planted, audited);
    sound.add(clean.edges, audited);
    onProgress((index + 1) / count);
  }
  const metrics = {
    subgraphs: count,
    f1: repaired.f1,
    input_f1: untouched.f1,
    ranker_f1: await rankerAlone(model, sample('valid', 'tuning'), subgraphs),
    ...unseen.recall('unseen_recall'),
    unseen_input_recall: unseenInput.found / (unseenInput.wanted || 1),
    ...kept.recall('clean_kept'),
    ...share('planted_removed', lies.wanted - lies.found, lies.wanted),
    ...sound.recall('sound_kept'),
    ...(await evaluatePlausibility(model, graph, split)),
  };
  await model.release();
  return metrics;
}
