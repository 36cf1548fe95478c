import type { Checkpoint } from '../../catalog/model.catalog.js';
import type { Triple } from '../../knowledge-graph/knowledge-graph.js';
import { readRankerVectors, type VectorTable } from '../coins/vector-table.js';
import type { Prediction, Types } from '../diffusion/diffusion.js';
import { floats, integers, Network } from '../network.js';

/** Predicts the clean subgraph from a noisy one. A sharpness above 1 favours the likeliest types. */
export type Conditioned = (
  state: ArrayLike<number>,
  t: number,
  sharpness: number,
) => Promise<Prediction>;

/** A denoiser's checkpoint, with the frozen ranker's entity vectors. It has no access to triples. */
export class SubgraphDenoiser {
  readonly marginals: number[];
  /** The `auto` mask opens the pairs with an edge whose log-odds are below this. */
  readonly doubtBelow: number;

  private constructor(
    { card }: Checkpoint,
    private readonly entities: VectorTable,
    private readonly networks: Record<'score' | 'context' | 'step', Network>,
  ) {
    this.marginals = card.dataset_facts.edge_marginals as number[];
    this.doubtBelow = card.hyperparameters.doubt_below as number;
  }

  static async load(checkpoint: Checkpoint, ranker: Checkpoint): Promise<SubgraphDenoiser> {
    return new SubgraphDenoiser(checkpoint, readRankerVectors(ranker).entities, {
      score: await Network.load(checkpoint, 'score.onnx'),
      context: await Network.load(checkpoint, 'context.onnx'),
      step: await Network.load(checkpoint, 'step.onnx'),
    });
  }

  /** The type that stands for a pair about which nothing is given. */
  get unknownType(): number {
    return this.marginals.length;
  }

  /** The ranker's calibrated log-odds that each triple is true. */
  async logOdds(triples: Triple[]): Promise<Float32Array> {
    if (triples.length === 0) return new Float32Array();
    const [heads, relations, tails] = [0, 1, 2].map((field) =>
      triples.map((triple) => triple[field]),
    );
    const { log_odds } = await this.networks.score.run({
      heads: floats(this.entities.vectors(heads), triples.length, this.entities.width),
      relations: integers(relations, triples.length),
      tails: floats(this.entities.vectors(tails), triples.length, this.entities.width),
    });
    return log_odds.data as Float32Array;
  }

  /** Does once all the work that is the same at every step. */
  async condition(entities: number[], given: Types, mask: Float32Array): Promise<Conditioned> {
    const size = entities.length;
    const evidence = integers(given, 1, size, size);
    const context = await this.networks.context.run({
      entities: floats(this.entities.vectors(entities), 1, size, this.entities.width),
      evidence,
      mask: floats(mask, 1, size, size),
    });
    return async (state, t, sharpness) => {
      const { probabilities } = await this.networks.step.run({
        ...context,
        evidence,
        state: integers(state, 1, size, size),
        t: floats(Float32Array.of(t), 1),
        sharpness: floats(Float32Array.of(sharpness), 1),
      });
      return probabilities.data as Float32Array;
    };
  }

  async release(): Promise<void> {
    for (const network of Object.values(this.networks)) await network.release();
  }
}

export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}
