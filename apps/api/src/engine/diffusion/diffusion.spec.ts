import { describe, expect, it } from 'vitest';
import { Random } from '../../random.js';
import { ContinuousDiffusion } from './continuous.js';
import { retention, type Denoiser } from './diffusion.js';
import { DiscreteDiffusion } from './discrete.js';
import { runDiffusion } from './run.js';

const MARGINALS = [0.6, 0.3, 0.1];
const TYPES = [0, 1, 2];
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const transition = (kept: number, from: number, to: number) =>
  kept * Number(from === to) + (1 - kept) * MARGINALS[to];

describe('one reverse step', () => {
  it.each([
    [0.9, 0.5],
    [0.5, 0.45],
    [1, 0.3],
    [0.2, 0],
  ])("from %d to %d is discrete Bayes' rule, by enumeration", (t, s) => {
    const draws = 20_000;
    const diffusion = new DiscreteDiffusion(new Array(draws).fill({ marginals: MARGINALS }));
    const belief = [0.2, 0.5, 0.3];
    const prediction = Float32Array.from({ length: 3 * draws }, (_, at) => belief[at % 3]);
    for (const noisy of TYPES) {
      const joint = (clean: number, earlier: number) =>
        transition(retention(s), clean, earlier) *
        transition(retention(t) / retention(s), earlier, noisy);
      const next = diffusion.reverse(
        new Float32Array(draws).fill(noisy),
        prediction,
        t,
        s,
        new Random(noisy),
      );
      for (const earlier of TYPES) {
        const exact = sum(
          TYPES.map(
            (clean) =>
              (belief[clean] * joint(clean, earlier)) /
              sum(TYPES.map((other) => joint(clean, other))),
          ),
        );
        expect(
          Math.abs(next.filter((type) => type === earlier).length / draws - exact),
        ).toBeLessThan(0.012);
      }
    }
  });

  it("is Gaussian Bayes' rule, by numerical integration", () => {
    const [t, s, noisy, clean, draws] = [0.6, 0.4, -0.3, 1, 40_000];
    const bell = (x: number, kept: number, of: number) =>
      Math.exp(-((x - Math.sqrt(kept) * of) ** 2) / (2 * (1 - kept)));
    const grid = Array.from({ length: 2001 }, (_, step) => step / 200 - 5);
    const weights = grid.map(
      (x) => bell(x, retention(s), clean) * bell(noisy, retention(t) / retention(s), x),
    );
    const next = new ContinuousDiffusion([]).reverse(
      new Float32Array(draws).fill(noisy),
      new Float32Array(draws).fill(clean),
      t,
      s,
      new Random(1),
    );
    for (const power of [1, 2]) {
      expect(sum([...next].map((x) => x ** power)) / draws).toBeCloseTo(
        sum(grid.map((x, at) => x ** power * weights[at])) / sum(weights),
        2,
      );
    }
  });
});

/** Three graphs of two variables. Sampling the variables apart would make others too. */
const DATA = [
  { types: [0, 0], share: 0.5 },
  { types: [1, 2], share: 0.3 },
  { types: [2, 1], share: 0.2 },
];
const VARIABLES = [{ marginals: MARGINALS }, { marginals: MARGINALS }];

const PROCESSES = [
  {
    name: 'discrete',
    diffusion: new DiscreteDiffusion(VARIABLES),
    likelihood: (state, t, v, type) => transition(retention(t), type, state[v]),
  },
  {
    name: 'continuous',
    diffusion: new ContinuousDiffusion(VARIABLES),
    likelihood: (state, t, v, type) =>
      Math.exp(Math.min(300, (Math.sqrt(retention(t)) * state[3 * v + type]) / (1 - retention(t)))),
  },
];

describe.each(PROCESSES)('$name sampling with an exact denoiser', ({ diffusion, likelihood }) => {
  const denoiser: Denoiser = async (states, t) =>
    states.map((state) => {
      const weights = DATA.map(
        ({ types, share }) =>
          share * likelihood(state, t, 0, types[0]) * likelihood(state, t, 1, types[1]),
      );
      const prediction = new Float32Array(6);
      DATA.forEach(({ types }, graph) =>
        types.forEach((type, v) => (prediction[3 * v + type] += weights[graph] / sum(weights))),
      );
      return prediction;
    });

  async function shares(plan: object) {
    const results = await runDiffusion(diffusion, denoiser, { steps: 150, frames: 0, ...plan }, [
      ...Array(2000).keys(),
    ]);
    return DATA.map(
      ({ types }) =>
        results.filter((result) => result.types.join() === types.join()).length / results.length,
    );
  }

  const expectData = (found: number[], within: number) => {
    DATA.forEach(({ share }, graph) =>
      expect(Math.abs(found[graph] - share), String(found)).toBeLessThan(within),
    );
    expect(sum(found)).toBeGreaterThan(0.98);
  };

  it('recovers the distribution', async () => expectData(await shares({}), 0.03));

  it('recovers it by MultiProx from a high noise level', async () => {
    expectData(
      await shares({ multiprox: { m: 2, n: 3, t: 0.9, t_prime: 0.1, gibbs_chain_freq: 0 } }),
      0.04,
    );
  });

  it('finds every mode, and nothing else, by MultiProx at its defaults', async () => {
    const found = await shares({
      multiprox: { m: 10, n: 1, t: 0.5, t_prime: 0.1, gibbs_chain_freq: 0 },
    });
    expect(sum(found)).toBeGreaterThan(0.97);
    expect(found[0] > found[1] && found[1] > found[2] && found[2] > 0, String(found)).toBe(true);
  });
});
