import type { Random } from '../../random.js';
import type { Denoiser, Diffusion, Prediction, State, Types } from './diffusion.js';

/** One graph on its way from noise to data. */
export interface Chain {
  state: State;
  random: Random;
  /** The network's last answer, with the state and the level that it was for. */
  known?: { prediction: Prediction; state: State; t: number };
}

export type Stage = 'denoise' | 'noise' | 'refine' | 'finish';

export interface Step {
  stage: Stage;
  /** From 1 to `total`. */
  step: number;
  total: number;
  /** The first chain's state, and the prediction that led to it. */
  state: State;
  prediction: Prediction;
}

/** Hears of every step. It stops the run by throwing. */
export type Observer = (step: Step) => void | Promise<void>;

export interface MultiProxLevels {
  t: number;
  t_prime: number;
}

const FINISHING_STEPS = 16;

function levelsBetween(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? to : from + ((to - from) * step) / steps,
  );
}

/** Standard and MultiProx sampling, over any diffusion. Chains run as one batch. */
export class Sampler {
  constructor(
    readonly diffusion: Diffusion,
    private readonly denoiser: Denoiser,
    private readonly observe: Observer = () => {},
  ) {}

  /** From pure noise to clean graphs in `steps` even steps. */
  async standard(chains: Chain[], steps: number): Promise<Types[]> {
    await this.descend(chains, levelsBetween(1, 0, steps), 'denoise');
    return chains.map(({ state }) => this.diffusion.read(state));
  }

  /**
   * One Gibbs round of MultiProx (Dadi et al., 2025) over each chain's m noisy copies. Every copy in
   * turn is replaced: aggregate all, draw a clean graph from the denoiser, noise it to level t again.
   */
  async gibbsRound(
    copies: State[][],
    randoms: Random[],
    t: number,
    round = 0,
    rounds = 1,
  ): Promise<void> {
    const { diffusion } = this;
    const m = copies[0].length;
    for (let copy = 0; copy < m; copy++) {
      const aggregates = copies.map((own, chain) => diffusion.aggregate(own, randoms[chain]));
      const predictions = await this.denoiser(aggregates, t);
      predictions.forEach((prediction, chain) => {
        copies[chain][copy] = diffusion.noise(
          diffusion.draw(prediction, randoms[chain]),
          t,
          randoms[chain],
        );
      });
      await this.observe({
        stage: 'noise',
        step: round * m + copy + 1,
        total: rounds * m,
        state: aggregates[0],
        prediction: predictions[0],
      });
    }
  }

  /** Takes the copies' aggregate from t to t′ at the pace of `steps`, then coarsely to a clean graph. */
  async refine(
    copies: State[][],
    randoms: Random[],
    { t, t_prime }: MultiProxLevels,
    steps: number,
  ): Promise<Types[]> {
    const chains = copies.map((own, chain) => ({
      state: this.diffusion.aggregate(own, randoms[chain]),
      random: randoms[chain],
    }));
    const stepsFor = (span: number): number => Math.round(span * steps);
    await this.descend(chains, levelsBetween(t, t_prime, stepsFor(t - t_prime)), 'refine');
    await this.descend(
      chains,
      levelsBetween(t_prime, 0, Math.min(FINISHING_STEPS, stepsFor(t_prime))),
      'finish',
    );
    return chains.map(({ state }) => this.diffusion.read(state));
  }

  private async descend(chains: Chain[], levels: number[], stage: Stage): Promise<void> {
    const total = levels.length - 1;
    for (let step = 1; step <= total; step++) {
      const [t, s] = [levels[step - 1], levels[step]];
      const stale = chains.filter(
        ({ known, state }) => !known || !this.diffusion.mayReuse(known, state, t),
      );
      if (stale.length > 0) {
        const predictions = await this.denoiser(
          stale.map(({ state }) => state),
          t,
        );
        stale.forEach(
          (chain, index) =>
            (chain.known = { prediction: predictions[index], state: chain.state, t }),
        );
      }
      for (const chain of chains) {
        chain.state = this.diffusion.reverse(
          chain.state,
          chain.known!.prediction,
          t,
          s,
          chain.random,
        );
      }
      await this.observe({
        stage,
        step,
        total,
        state: chains[0].state,
        prediction: chains[0].known!.prediction,
      });
    }
  }
}
