import type { Random } from '../../random.js';
import { Diffusion, retention, type Prediction, type State, type Types } from './diffusion.js';

/** A state's entries are a unit normal plus at most one, so nothing honest comes near this. */
const LARGEST_VALUE = 20;

/**
 * ConGress (Vignac et al., 2023): x_t = √ᾱ(t)·x₀ + √(1 − ᾱ(t))·ε on one-hot types. A state has the
 * layout of a prediction. Variables cannot be fixed.
 */
export class ContinuousDiffusion extends Diffusion {
  noise(clean: Types, t: number, random: Random): State {
    const kept = retention(t);
    const state = new Float32Array(this.offsets[clean.length]).map(
      () => Math.sqrt(1 - kept) * random.normal(),
    );
    clean.forEach((type, v) => (state[this.offsets[v] + type] += Math.sqrt(kept)));
    return state;
  }

  /** The Gaussian posterior q(x_s | x_t, x₀) of Ho et al. (2020), at the predicted mean of x₀. */
  reverse(state: State, prediction: Prediction, t: number, s: number, random: Random): State {
    const [keptAtT, keptAtS] = [retention(t), retention(s)];
    const beta = keptAtT / keptAtS;
    const ofState = (Math.sqrt(beta) * (1 - keptAtS)) / (1 - keptAtT);
    const ofClean = (Math.sqrt(keptAtS) * (1 - beta)) / (1 - keptAtT);
    const deviation = Math.sqrt(((1 - beta) * (1 - keptAtS)) / (1 - keptAtT));
    const next = new Float32Array(state.length);
    for (let at = 0; at < state.length; at++) {
      next[at] = ofState * state[at] + ofClean * prediction[at] + deviation * random.normal();
    }
    return next;
  }

  /** Over so short a span the state hardly moves. With 200 steps or fewer, nothing is reused. */
  mayReuse(earlier: { t: number }, _state: State, t: number): boolean {
    return earlier.t - t < 0.0045;
  }

  aggregate(copies: State[]): State {
    return copies[0].map(
      (_, at) => copies.reduce((sum, copy) => sum + copy[at], 0) / copies.length,
    );
  }

  read(state: State): Types {
    return this.likeliest(state);
  }

  admits(state: State): boolean {
    return (
      state.length === this.offsets.at(-1) &&
      state.every((value) => Math.abs(value) < LARGEST_VALUE)
    );
  }
}
