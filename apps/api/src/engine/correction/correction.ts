import type { Triple } from '../../knowledge-graph/knowledge-graph.js';
import type { Subgraph, SubgraphEdge } from '../../knowledge-graph/subgraph-sampling.js';
import type { Denoiser, Diffusion, Prediction, Types } from '../diffusion/diffusion.js';
import { edgeKey, listChanges, type Change } from './changes.js';
import { edgesOf, subgraphDiffusion, typesOf } from './forward-noise.js';
import { allPairs, halfMask, type MaskSpec, type Pair } from './mask.js';
import type { Conditioned, SubgraphDenoiser } from './subgraph-denoiser.js';

export const TASKS = ['correct', 'generate'] as const;
export type Task = (typeof TASKS)[number];

export interface CorrectionRequest {
  subgraph: Subgraph;
  task: Task;
  mask: MaskSpec;
  rowSize?: number;
}

/** A repair should be the likeliest graph, while `generate` should vary. */
const SHARPNESS: Record<Task, number> = { correct: 4, generate: 1 };

/**
 * Whoever asks for `auto` expects something to be wrong, so a doubted edge starts with this much
 * less log-odds. Chosen on validation subgraphs.
 */
const AUTO_SUSPICION = 1.5;

/** Lowers the odds of each given edge, as if the network's logit for it were less by `suspicion`. */
function suspecting(predict: Conditioned, evidence: Types, suspicion: number): Conditioned {
  return async (state, t, sharpness) => {
    const prediction = await predict(state, t, sharpness);
    const classes = prediction.length / evidence.length;
    evidence.forEach((type, pair) => {
      if (type === 0) return;
      const own = prediction.subarray(pair * classes, (pair + 1) * classes);
      own[type] *= Math.exp(-suspicion * sharpness);
      const total = own.reduce((sum, probability) => sum + probability);
      for (let other = 0; other < classes; other++) own[other] /= total;
    });
    return prediction;
  };
}

function pairKey(edge: SubgraphEdge): string {
  return `${edge.source_idx} ${edge.target_idx}`;
}

function withoutRepeats(edges: SubgraphEdge[]): SubgraphEdge[] {
  return [...new Map(edges.map((edge) => [edgeKey(edge), edge])).values()];
}

export function tripleOf(entities: number[], edge: SubgraphEdge): Triple {
  return [entities[edge.source_idx], edge.relation_id, entities[edge.target_idx]];
}

/** Layer k has each pair's k-th most plausible relation. */
function inLayers(edges: SubgraphEdge[], logOdds: Float32Array): SubgraphEdge[][] {
  const layers: SubgraphEdge[][] = [[]];
  const depths = new Map<string, number>();
  for (const index of [...edges.keys()].sort((a, b) => logOdds[b] - logOdds[a])) {
    const depth = depths.get(pairKey(edges[index])) ?? 0;
    depths.set(pairKey(edges[index]), depth + 1);
    (layers[depth] ??= []).push(edges[index]);
  }
  return layers;
}

function editablePairs(
  { subgraph, task, mask, rowSize }: CorrectionRequest,
  doubted: SubgraphEdge[],
): Pair[] {
  const size = subgraph.entities.length;
  if (task === 'generate' || mask === 'all') return allPairs(size);
  if (mask === 'half') return halfMask(size, rowSize);
  const listed = new Set(
    mask === 'auto' ? doubted.map(pairKey) : mask.map((pair) => pair.join(' ')),
  );
  return allPairs(size).filter((pair) => listed.has(pair.join(' ')));
}

/**
 * One subgraph, set up for sampling. The chain holds one relation for each pair of distinct nodes:
 * the most plausible given one. Self-loops and further relations on a pair stay outside it, and are
 * kept or dropped on the network's verdict: its prediction from the evidence alone, at level 1.
 */
export class Correction {
  readonly diffusion: Diffusion;
  private readonly size: number;
  private readonly mask: Float32Array;
  private readonly keptOutside: SubgraphEdge[] = [];
  /** By edge key, the verdict's probability for each given edge. */
  private readonly beliefs = new Map<string, number>();
  private predict!: Conditioned;
  private verdict!: Prediction;

  private constructor(
    private readonly model: SubgraphDenoiser,
    private readonly request: CorrectionRequest,
    readonly editable: Pair[],
    private readonly given: Types,
  ) {
    this.size = request.subgraph.entities.length;
    this.mask = new Float32Array(this.size ** 2);
    for (const [i, j] of editable) this.mask[i * this.size + j] = 1;
    this.diffusion = subgraphDiffusion(model.marginals, given, this.size, editable);
  }

  static async prepare(
    model: SubgraphDenoiser,
    request: CorrectionRequest,
    signal?: AbortSignal,
  ): Promise<Correction> {
    const { entities, edges } = request.subgraph;
    const distinct = request.task === 'generate' ? [] : withoutRepeats(edges);
    const logOdds = await model.logOdds(distinct.map((edge) => tripleOf(entities, edge)));
    const editable = editablePairs(
      request,
      distinct.filter((_, index) => logOdds[index] < model.doubtBelow),
    );
    const layers = inLayers(distinct, logOdds);
    const correction = new Correction(
      model,
      request,
      editable,
      typesOf(layers[0], entities.length),
    );
    for (const [depth, layer] of layers.entries()) {
      signal?.throwIfAborted();
      await correction.judge(layer, depth);
    }
    return correction;
  }

  readonly denoiser: Denoiser = async (states, t) => {
    const predictions = [];
    for (const state of states)
      predictions.push(await this.predict(state, t, SHARPNESS[this.request.task]));
    return predictions;
  };

  /** What the verdict expects the result to be. */
  expected(): SubgraphEdge[] {
    return this.edges(this.diffusion.likeliest(this.verdict));
  }

  edges(types: Types): SubgraphEdge[] {
    return withoutRepeats([...edgesOf(types, this.size), ...this.keptOutside]);
  }

  /** The mean log-sigmoid of the ranker's scores; null without edges. */
  async logLikelihood(edges: SubgraphEdge[]): Promise<number | null> {
    const logOdds = await this.model.logOdds(
      edges.map((edge) => tripleOf(this.request.subgraph.entities, edge)),
    );
    if (logOdds.length === 0) return null;
    return (
      logOdds.reduce((sum, x) => sum + Math.min(x, 0) - Math.log1p(Math.exp(-Math.abs(x))), 0) /
      logOdds.length
    );
  }

  changes(types: Types): Change[] {
    return listChanges(this.request.subgraph.edges, this.edges(types)).map((change) => {
      if (change.status === 'unchanged') return change;
      const belief = this.beliefs.get(edgeKey(change)) ?? this.probability(this.verdict, change);
      return { ...change, confidence: change.status === 'removed' ? 1 - belief : belief };
    });
  }

  private probability(prediction: Prediction, edge: SubgraphEdge): number {
    return prediction[this.diffusion.offsets[this.placeOf(edge)] + edge.relation_id + 1];
  }

  private placeOf(edge: SubgraphEdge): number {
    return edge.source_idx * this.size + edge.target_idx;
  }

  /** Asks for the verdict with this layer's relations in place of the first layer's. */
  private async judge(layer: SubgraphEdge[], depth: number): Promise<void> {
    const evidence = this.given.slice();
    for (const edge of layer) evidence[this.placeOf(edge)] = edge.relation_id + 1;
    if (this.request.task === 'generate') evidence.fill(this.model.unknownType);
    const { subgraph, task, mask } = this.request;
    let predict = await this.model.condition(subgraph.entities, evidence, this.mask);
    if (task === 'correct' && mask === 'auto')
      predict = suspecting(predict, evidence, AUTO_SUSPICION);
    const blank = this.diffusion.variables.map(({ fixed }, pair) => (fixed ? evidence[pair] : 0));
    const verdict = await predict(blank, 1, 1);
    if (depth === 0) [this.predict, this.verdict] = [predict, verdict];
    for (const edge of layer) {
      const belief = this.probability(verdict, edge);
      this.beliefs.set(edgeKey(edge), belief);
      const outside = depth > 0 || edge.source_idx === edge.target_idx;
      if (outside && (!this.mask[this.placeOf(edge)] || belief >= 0.5)) this.keptOutside.push(edge);
    }
  }
}
