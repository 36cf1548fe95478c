import { z } from 'zod';
import type { State } from '../engine/diffusion/diffusion.js';
import type { RunPlan } from '../engine/diffusion/run.js';

export const SAMPLING_MODES = ['standard', 'multiprox'] as const;
export const MAX_STATE_LENGTH = 400_000;

interface Parameter {
  type: 'integer' | 'float';
  description: string;
  default: number;
  min: number;
  max: number;
}

/** The one table behind both the request schemas and /sampling-modes. */
export const PARAMETERS = {
  diffusion_steps: {
    type: 'integer',
    default: 500,
    min: 50,
    max: 1000,
    description: 'Steps from pure noise to a clean graph.',
  },
  chain_frames: {
    type: 'integer',
    default: 20,
    min: 10,
    max: 30,
    description: 'Frames in the GIF of standard sampling.',
  },
  m: {
    type: 'integer',
    default: 10,
    min: 2,
    max: 100,
    description: 'Noisy copies that the chain keeps.',
  },
  t: { type: 'float', default: 0.5, min: 0, max: 1, description: 'The noise level of the copies.' },
  t_prime: {
    type: 'float',
    default: 0.1,
    min: 0,
    max: 1,
    description: 'The level down to which their aggregate is refined step by step; at most t.',
  },
  n: { type: 'integer', default: 1, min: 1, max: 20, description: 'Gibbs rounds in this request.' },
  gibbs_chain_freq: {
    type: 'float',
    default: 0.5,
    min: 0,
    max: 1,
    description: 'The share of Gibbs updates that get a preview.',
  },
} satisfies Record<string, Parameter>;

function bounded({ type, min, max, description }: Parameter): z.ZodNumber {
  return (type === 'integer' ? z.int() : z.number()).min(min).max(max).describe(description);
}

function optional(parameter: Parameter): z.ZodDefault<z.ZodNumber> {
  return bounded(parameter).default(parameter.default);
}

function level({ description }: Parameter): z.ZodNumber {
  return z
    .number()
    .min(0)
    .describe(
      `${description} From 0 to 1; if t is a whole number above 1, both levels count steps.`,
    );
}

const multiproxSchema = z.object({
  m: bounded(PARAMETERS.m),
  t: level(PARAMETERS.t),
  t_prime: level(PARAMETERS.t_prime),
  n: optional(PARAMETERS.n),
  gibbs_chain_freq: optional(PARAMETERS.gibbs_chain_freq),
});

export const samplingSchema = z.object({
  sampling_mode: z.enum(SAMPLING_MODES),
  diffusion_steps: optional(PARAMETERS.diffusion_steps),
  chain_frames: optional(PARAMETERS.chain_frames),
  multiprox_params: multiproxSchema.nullish().describe('Required for `multiprox`.'),
  seed: z.int().nullish().describe('The same request and seed give the same graph.'),
  render: z.boolean().default(true).describe('False leaves out previews, images and the GIF.'),
});

export type Sampling = z.infer<typeof samplingSchema>;

/** The rules that span several fields. */
export function checkSampling(
  { sampling_mode, diffusion_steps, multiprox_params: params }: Sampling,
  context: z.RefinementCtx,
): void {
  const refuse = (message: string, ...field: string[]): void =>
    context.addIssue({ code: 'custom', message, path: ['multiprox_params', ...field] });
  if (!params)
    return sampling_mode === 'multiprox'
      ? refuse('is required when sampling_mode is multiprox')
      : undefined;
  const { t, t_prime } = params;
  if (t > 1 && (!Number.isInteger(t) || t > diffusion_steps)) {
    refuse(`must be from 0 to 1, or a whole number of steps up to ${diffusion_steps}`, 't');
  } else if (t > 1 && !Number.isInteger(t_prime))
    refuse('must count whole steps, as t does', 't_prime');
  if (t_prime > t) refuse('must not exceed t', 't_prime');
}

/** A MultiProx chain so far. */
export interface ChainSoFar {
  rounds: number;
  copies: State[];
}

/** A continuation runs one more round. */
export function planOf(
  { sampling_mode, diffusion_steps, chain_frames, multiprox_params }: Sampling,
  resume?: ChainSoFar,
): RunPlan {
  const plan = { steps: diffusion_steps, frames: chain_frames };
  if (sampling_mode === 'standard') return plan;
  const { t, t_prime, n, ...rest } = multiprox_params!;
  const unit = t > 1 ? diffusion_steps : 1;
  return {
    ...plan,
    multiprox: { ...rest, t: t / unit, t_prime: t_prime / unit, n: resume ? 1 : n, resume },
  };
}

export const continueRequestSchema = z
  .object({
    state: z.string().max(MAX_STATE_LENGTH).describe('The `state` of the last result, unchanged.'),
  })
  .meta({ id: 'ContinueRequest' });

export type ContinueRequest = z.infer<typeof continueRequestSchema>;

export function picture(what: string): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .startsWith('data:image/')
    .optional()
    .describe(`${what}, as a data URI. Absent with \`render: false\`.`);
}

export const progressFields = {
  type: z.literal('progress'),
  stage: z
    .enum(['denoise', 'noise', 'refine', 'finish'])
    .describe(
      'Standard sampling has only `denoise`. MultiProx has the other three, in this order.',
    ),
  step: z.int(),
  total: z.int(),
};

export const resultFields = {
  dataset_id: z.string(),
  seed: z.int(),
  inference_time_ms: z.number(),
};

export const multiproxFields = {
  sampling_mode: z.literal('multiprox'),
  step: z.int().min(0).describe('The last Gibbs round, counted from 0.'),
  state: z.string().describe('Post this to `continue` for the next round.'),
  image: picture('The graph after this round'),
};

export const streamErrorSchema = z
  .object({ type: z.literal('error'), code: z.string(), message: z.string() })
  .meta({ id: 'StreamError' });

export function streamDescription(progress: string, results: string): string {
  return (
    `Server-Sent Events: any number of \`progress\` (${progress}) and \`preview\` (a PNG data URI, not JSON), ` +
    `then one \`result\` (${results}) or one \`error\` (StreamError).`
  );
}
