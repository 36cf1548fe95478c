import { Random } from '../../random.js';
import type { Denoiser, Diffusion, Prediction, State, Types } from './diffusion.js';
import { Sampler, type MultiProxLevels, type Stage, type Step } from './sampler.js';

export interface MultiProxPlan extends MultiProxLevels {
  m: number;
  /** Rounds in this run. */
  n: number;
  gibbs_chain_freq: number;
  /** The rounds that earlier runs made, and the copies that they left. */
  resume?: { rounds: number; copies: State[] };
}

export interface RunPlan {
  steps: number;
  /** In standard sampling, the snapshots from the first state to the last, both included. */
  frames: number;
  multiprox?: MultiProxPlan;
}

export interface Progress {
  stage: Stage;
  step: number;
  total: number;
}

export interface RunListener {
  signal?: AbortSignal;
  progress?(progress: Progress): void;
  /** Comes instead of `progress`. The first frame of a chain has no prediction yet. */
  frame?(progress: Progress, types: Types, prediction?: Prediction): void | Promise<void>;
}

export interface RunResult {
  types: Types;
  /** MultiProx only. */
  copies?: State[];
}

const PROGRESS_EVENTS_PER_STAGE = 50;
const REFINEMENT_FRAMES = 6;

/** Whether step `step` of `total` is one of `count` that are evenly spread and end with the last. */
function isAmong(count: number, step: number, total: number): boolean {
  return Math.floor((step * count) / total) > Math.floor(((step - 1) * count) / total);
}

function frameCount({ frames, multiprox }: RunPlan, { stage, total }: Progress): number {
  if (stage === 'denoise') return frames - 1;
  if (stage === 'noise') return Math.ceil(total * multiprox!.gibbs_chain_freq);
  return stage === 'refine' ? REFINEMENT_FRAMES : 1;
}

/**
 * Samples one graph for each seed, as a batch. The listener
 * follows the first. Each round has its own random stream, so a chain is the same however its rounds
 * are spread over requests.
 */
export async function runDiffusion(
  diffusion: Diffusion,
  denoiser: Denoiser,
  plan: RunPlan,
  seeds: number[],
  listener: RunListener = {},
): Promise<RunResult[]> {
  const sampler = new Sampler(
    diffusion,
    denoiser,
    async ({ state, prediction, ...progress }: Step) => {
      listener.signal?.throwIfAborted();
      if (listener.frame && isAmong(frameCount(plan, progress), progress.step, progress.total)) {
        await listener.frame(progress, diffusion.read(state), prediction);
      } else if (isAmong(PROGRESS_EVENTS_PER_STAGE, progress.step, progress.total)) {
        listener.progress?.(progress);
      }
    },
  );
  const streams = (...purpose: (string | number)[]): Random[] =>
    seeds.map((seed) => new Random(seed, ...purpose));

  if (!plan.multiprox) {
    const chains = streams('standard').map((random) => ({
      state: diffusion.prior(random),
      random,
    }));
    await listener.frame?.(
      { stage: 'denoise', step: 0, total: plan.steps },
      diffusion.read(chains[0].state),
    );
    return (await sampler.standard(chains, plan.steps)).map((types) => ({ types }));
  }

  const { m, n, t, resume } = plan.multiprox;
  const copies = streams('copies').map(
    (random) => resume?.copies.slice() ?? Array.from({ length: m }, () => diffusion.prior(random)),
  );
  const earlier = resume?.rounds ?? 0;
  for (let round = 0; round < n; round++) {
    await sampler.gibbsRound(copies, streams('round', earlier + round), t, round, n);
  }
  const graphs = await sampler.refine(
    copies,
    streams('refine', earlier + n),
    plan.multiprox,
    plan.steps,
  );
  return graphs.map((types, chain) => ({ types, copies: copies[chain] }));
}
