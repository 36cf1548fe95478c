/** MultiProx's `state`: all that is needed to continue a chain anywhere. docs/formats.md has the layout. */
import { createHash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { z } from 'zod';
import type { Diffusion } from '../engine/diffusion/diffusion.js';
import { EdgewiseError, invalid } from '../errors.js';
import { invalidFields } from '../http/validation.js';
import type { ChainSoFar, Sampling } from './diffusion.schemas.js';

const MAGIC = 'EWS';
const STATE_FORMAT = 1;
const HEADER_BYTES = MAGIC.length + 1 + 32;
const MOST_UNPACKED_BYTES = 2 ** 20;

export interface ChainState<Request extends Sampling> extends ChainSoFar {
  kind: 'generation' | 'correction';
  /** The digest of the checkpoint that made it. */
  model: string;
  /** The first request, with its seed and size settled. */
  request: Request;
}

const headSchema = z.object({
  kind: z.string(),
  model: z.string(),
  request: z.unknown(),
  rounds: z.int().min(1),
});

function checksum(payload: Buffer): Buffer {
  return createHash('sha256').update(payload).digest();
}

export function encodeState({ copies, ...head }: ChainState<Sampling>): string {
  const values = copies.map(
    (copy) => new Uint8Array(copy.buffer, copy.byteOffset, copy.byteLength),
  );
  const payload = deflateRawSync(
    Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), ...values]),
    { level: 1 },
  );
  return Buffer.concat([
    Buffer.from(MAGIC),
    Uint8Array.of(STATE_FORMAT),
    checksum(payload),
    payload,
  ]).toString('base64');
}

function unpack(text: string): { head: z.infer<typeof headSchema>; values: Float32Array } {
  const bytes = Buffer.from(text, 'base64');
  if (bytes.toString('latin1', 0, MAGIC.length) !== MAGIC)
    throw invalid('state: not a state that Edgewise made');
  if (bytes[MAGIC.length] > STATE_FORMAT)
    throw invalid('state: made by a later release of Edgewise');
  const payload = bytes.subarray(HEADER_BYTES);
  try {
    const intact =
      bytes[MAGIC.length] === STATE_FORMAT &&
      checksum(payload).equals(bytes.subarray(MAGIC.length + 1, HEADER_BYTES));
    if (!intact) throw new Error('checksum');
    const contents = inflateRawSync(payload, { maxOutputLength: MOST_UNPACKED_BYTES });
    const end = contents.indexOf('\n');
    return {
      head: headSchema.parse(JSON.parse(contents.toString('utf8', 0, end))),
      values: new Float32Array(new Uint8Array(contents.subarray(end + 1)).buffer),
    };
  } catch {
    throw invalid('state: damaged; pass it back exactly as it came');
  }
}

/** Anyone can compute the checksum, so the request inside is validated like a first one. */
export function decodeState<Request extends Sampling>(
  text: string,
  kind: ChainState<Request>['kind'],
  schema: z.ZodType<Request>,
): ChainState<Request> {
  const { head, values } = unpack(text);
  if (head.kind !== kind) throw invalid(`state: does not belong to a ${kind} chain`);
  const { data: request, error } = schema.safeParse(head.request);
  if (error) throw invalid(`state: ${invalidFields(error.issues).message}`);
  const m = request.multiprox_params?.m;
  if (request.sampling_mode !== 'multiprox' || !m || values.length % m !== 0)
    throw invalid('state: holds no MultiProx chain');
  const length = values.length / m;
  const copies = Array.from({ length: m }, (_, copy) =>
    values.slice(copy * length, (copy + 1) * length),
  );
  return { kind, model: head.model, request, rounds: head.rounds, copies };
}

/** Sets a continuation up. Whatever stands in its way, such as a model that is not here, makes the state foreign. */
export async function resumed<Setup extends { digest: string }>(
  state: ChainState<Sampling>,
  setUp: () => Promise<Setup>,
  diffusionOf: (setup: Setup) => Diffusion,
): Promise<Setup> {
  const setup = await setUp().catch((error: unknown) => {
    throw error instanceof EdgewiseError
      ? invalid(`state: cannot continue here. ${error.message}`)
      : error;
  });
  if (setup.digest !== state.model)
    throw invalid('state: made by another version of the model; start a new chain');
  const diffusion = diffusionOf(setup);
  if (!state.copies.every((copy) => diffusion.admits(copy)))
    throw invalid('state: its graphs do not fit its model');
  return setup;
}

/** The fields that let a client continue after this run. */
export function continuation(
  state: Omit<ChainState<Sampling>, 'rounds'>,
  earlier?: ChainSoFar,
): { sampling_mode: 'multiprox'; step: number; state: string } {
  const rounds = earlier ? earlier.rounds + 1 : state.request.multiprox_params!.n;
  return { sampling_mode: 'multiprox', step: rounds - 1, state: encodeState({ ...state, rounds }) };
}
