import type { Random } from '../../random.js';

/** The cosine schedule ᾱ(t): the share of the signal that is left at noise level t in [0, 1]. */
export function retention(t: number): number {
  return t >= 1 ? 0 : Math.cos((t * Math.PI) / 2) ** 2;
}

/** One node's or one pair's type. A graph is a list of these. */
export interface Variable {
  /** How often each type occurs in the training data. */
  marginals: number[];
  /** Set when the type is given and must not change. */
  fixed?: number;
}

/** A type for every variable. */
export type Types = Int32Array;

/** A noisy graph, in the layout of its `Diffusion`. */
export type State = Float32Array;

/** The probabilities of every variable's clean type, one variable after another. */
export type Prediction = Float32Array;

export type Denoiser = (states: State[], t: number) => Promise<Prediction[]>;

/** A forward process and its reversal. */
export abstract class Diffusion {
  /** Where each variable's probabilities start in a prediction; one more entry ends the last. */
  readonly offsets: Int32Array;

  constructor(readonly variables: Variable[]) {
    this.offsets = new Int32Array(variables.length + 1);
    variables.forEach(
      ({ marginals }, v) => (this.offsets[v + 1] = this.offsets[v] + marginals.length),
    );
  }

  /** A draw from q(x_t | x_0). */
  abstract noise(clean: Types, t: number, random: Random): State;

  /** A draw of x_s, for s < t. Returns `state` itself if nothing changed. */
  abstract reverse(
    state: State,
    prediction: Prediction,
    t: number,
    s: number,
    random: Random,
  ): State;

  /** Whether the prediction for an earlier state and level may stand in for a new one. */
  abstract mayReuse(earlier: { state: State; t: number }, state: State, t: number): boolean;

  /** MultiProx's consensus of several copies. */
  abstract aggregate(copies: State[], random: Random): State;

  /** The types that a state is nearest to. */
  abstract read(state: State): Types;

  /** Whether a state from outside could have come from this process. */
  abstract admits(state: State): boolean;

  /** Pure noise, apart from the fixed variables. */
  prior(random: Random): State {
    return this.noise(
      Int32Array.from(this.variables, ({ fixed }) => fixed ?? 0),
      1,
      random,
    );
  }

  likeliest(prediction: Prediction): Types {
    return Int32Array.from(this.variables, ({ fixed }, v) => {
      if (fixed !== undefined) return fixed;
      let best = this.offsets[v];
      for (let at = best + 1; at < this.offsets[v + 1]; at++)
        if (prediction[at] > prediction[best]) best = at;
      return best - this.offsets[v];
    });
  }

  draw(prediction: Prediction, random: Random): Types {
    return Int32Array.from(
      this.variables,
      ({ fixed }, v) => fixed ?? this.drawType(prediction, v, random),
    );
  }

  protected drawType(prediction: Prediction, v: number, random: Random): number {
    const last = this.offsets[v + 1] - 1;
    let at = this.offsets[v];
    for (
      let rest = random.uniform() - prediction[at];
      rest > 0 && at < last;
      rest -= prediction[at]
    )
      at++;
    return at - this.offsets[v];
  }
}
