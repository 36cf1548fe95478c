import { z } from 'zod';
import { sha256 } from '../storage/digest.js';

export const CARD_FILE = 'card.json';
export const CARD_FORMAT = 1;

export const modelCardSchema = z
  .object({
    format_version: z.literal(CARD_FORMAT),
    method: z.enum(['coins', 'graph-generation', 'kg-anomaly']),
    dataset_id: z.string(),
    variant: z.string().describe('The algorithm, the model type, `denoiser` or `audit`.'),
    sha256: z.string().describe('Digest of the checkpoint: of the names and digests in `files`.'),
    files: z.record(
      z.string().regex(/^\w[\w.]*$/),
      z.object({ sha256: z.string(), bytes: z.int() }),
    ),
    dataset_fingerprint: z.string(),
    ranker_sha256: z.string().optional().describe('The ranker whose embeddings it reads.'),
    dataset_facts: z.record(z.string(), z.union([z.number(), z.array(z.number())])),
    hyperparameters: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])),
    seed: z.int(),
    training: z.object({
      command: z.string(),
      seconds: z.number(),
      steps: z.int(),
      device: z.string(),
    }),
    quality: z
      .object({ command: z.string(), metrics: z.record(z.string(), z.number()) })
      .nullable()
      .describe('Measured on held-out data through the serving code; null when unmeasured.'),
  })
  .meta({ id: 'ModelCard' });

export type ModelCard = z.infer<typeof modelCardSchema>;
export type ModelKey = Pick<ModelCard, 'method' | 'dataset_id' | 'variant'>;

export function modelName({ method, dataset_id, variant }: ModelKey): string {
  return `${method}/${dataset_id}/${variant}`;
}

export function describeFiles(
  files: Record<string, Uint8Array>,
): Pick<ModelCard, 'files' | 'sha256'> {
  const entries = Object.keys(files)
    .sort()
    .map((name) => [name, { sha256: sha256(files[name]), bytes: files[name].length }] as const);
  return {
    sha256: sha256(...entries.map(([name, file]) => `${name} ${file.sha256}\n`)),
    files: Object.fromEntries(entries),
  };
}

export function serialiseCard(card: ModelCard): string {
  return JSON.stringify(modelCardSchema.parse(card), null, 2) + '\n';
}

export function trainingCommand({ method, dataset_id, variant }: ModelKey): string {
  const flag = method === 'graph-generation' ? '--model-type' : '--algorithm';
  return `edgewise train ${dataset_id} ${flag} ${variant}`;
}
