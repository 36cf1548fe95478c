import type { Random } from '../../random.js';
import { Diffusion, retention, type Prediction, type State, type Types } from './diffusion.js';

/**
 * DiGress (Vignac et al., 2023): a type stays with probability ᾱ(t), and is otherwise redrawn from
 * the marginals m. A state holds each variable's type.
 */
export class DiscreteDiffusion extends Diffusion {
  noise(clean: Types, t: number, random: Random): State {
    const kept = retention(t);
    return Float32Array.from(
      this.variables,
      ({ marginals, fixed }, v) =>
        fixed ?? (random.uniform() < kept ? clean[v] : random.weighted(marginals)),
    );
  }

  /**
   * Draws x₀ from the prediction, then x_s from the exact posterior. With β = ᾱ(t) / ᾱ(s),
   *
   *   q(x_s | x_t, x₀) ∝ (β·[x_s = x_t] + (1 − β)·m(x_t)) · (ᾱ(s)·[x_s = x₀] + (1 − ᾱ(s))·m(x_s)),
   *
   * which multiplies out into three cases: stay, jump to x₀, or redraw from m.
   */
  reverse(state: State, prediction: Prediction, t: number, s: number, random: Random): State {
    const keptAtS = retention(s);
    const beta = retention(t) / keptAtS;
    let next = state;
    for (let v = 0; v < state.length; v++) {
      const { marginals, fixed } = this.variables[v];
      if (fixed !== undefined) continue;
      const current = state[v];
      const clean = this.drawType(prediction, v, random);
      const stay = beta * ((current === clean ? keptAtS : 0) + (1 - keptAtS) * marginals[current]);
      const move = (1 - beta) * marginals[current];
      if (random.uniform() * (stay + move) < stay) continue;
      const type = random.uniform() < keptAtS ? clean : random.weighted(marginals);
      if (type === current) continue;
      if (next === state) next = state.slice();
      next[v] = type;
    }
    return next;
  }

  /** Most steps change nothing, and the prediction moves slowly with the level alone. */
  mayReuse(earlier: { state: State; t: number }, state: State, t: number): boolean {
    return earlier.state === state && t >= 0.85 * earlier.t;
  }

  /** Each variable's most frequent type. Chance settles ties. */
  aggregate(copies: State[], random: Random): State {
    const votes = new Map<number, number>();
    return Float32Array.from(this.variables, ({ fixed }, v) => {
      if (fixed !== undefined) return fixed;
      votes.clear();
      for (const copy of copies) votes.set(copy[v], (votes.get(copy[v]) ?? 0) + 1);
      const most = Math.max(...votes.values());
      return random.pick([...votes.keys()].filter((type) => votes.get(type) === most));
    });
  }

  read(state: State): Types {
    return Int32Array.from(state);
  }

  admits(state: State): boolean {
    return (
      state.length === this.variables.length &&
      state.every((type, v) => type in this.variables[v].marginals)
    );
  }
}
