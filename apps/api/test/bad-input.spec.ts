import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { generateRequest } from '../src/graph-generation/graph-generation.schemas.js';
import { decodeState, encodeState } from '../src/inference/chain-state.js';
import { MOLECULE, MULTIPROX, PREDICTION } from './support/client.js';
import { serve, type Server } from './support/processes.js';

let server: Server;
let state: string;
beforeAll(async () => {
  server = await serve();
  state = (
    await server.api.stream('/graph-generation/generate', {
      ...MOLECULE,
      ...MULTIPROX,
      render: false,
    })
  ).result.state;
});
afterAll(() => server.stop());

async function outcome(path: string, body: unknown, init?: RequestInit) {
  const response = await server.api.send(path, body, init);
  const text = await response.text();
  return response.ok
    ? `200 ${text.slice(text.lastIndexOf('event: ')).slice(0, 200)}`
    : `${response.status} ${JSON.parse(text).error.message}`;
}

describe('bodies', () => {
  it.each([
    ['not JSON', '{"a":', '400 body: not valid JSON'],
    ['empty', '', '400 body: is required'],
    ['a list', '[]', '400 body: '],
    ['deeply nested', '['.repeat(100_000), '400 body: nested more than'],
    ['very long', JSON.stringify(new Array(200_000).fill(0)), '400 body: has more than'],
  ])('refuses one that is %s', async (_, body, refusal) => {
    expect(await outcome('/coins/predict', body)).toMatch(refusal);
  });

  it('refuses an oversized one before it is sent', async () => {
    const headers = { 'Content-Type': 'application/json', 'Content-Length': 4 * 2 ** 20 + 1 };
    const sending = request(`${server.url}/api/v1/coins/predict`, { method: 'POST', headers });
    sending.flushHeaders();
    const [response] = await once(sending, 'response');
    expect(response.statusCode).toBe(413);
    expect(await json(response)).toMatchObject({ error: { code: 'PAYLOAD_TOO_LARGE' } });
    sending.destroy();
  });

  it('keeps the envelope for other media types, unknown routes and broken paths', async () => {
    expect(
      await outcome('/coins/predict', 'a=1', { headers: { 'Content-Type': 'text/plain' } }),
    ).toMatch('400 Content-Type: ');
    expect(await outcome('/nowhere', undefined)).toBe('404 There is no route GET /api/v1/nowhere');
    expect(await outcome('/coins/datasets/%E0%A4%A/entities', undefined)).toMatch('400 ');
    expect(await outcome('/coins/datasets/..%2Fcache%2Fworld-1/entities', undefined)).toMatch(
      '404 ',
    );
  });

  const subgraph = {
    nodes: [
      { entity_id: 1, type_id: 0 },
      { entity_id: 2, type_id: 0 },
    ],
    edges: [{ source_idx: 0, target_idx: 1, relation_id: 2 }],
    is_bip: true,
    row_size: 1,
  };
  const quick = { ...MULTIPROX, diffusion_steps: 50, render: false, seed: 1 };
  const VALID = {
    '/coins/predict': {
      ...PREDICTION,
      variables: {},
      inverse: ['r1'],
      top_k: 3,
      explain: true,
      exclude: 'train',
      search: 'open',
    },
    '/graph-generation/generate': { ...MOLECULE, ...quick, num_nodes: 3, scaffold: 'CO' },
    '/kg-anomaly/correct': {
      dataset_id: 'world',
      ...quick,
      subgraph,
      mask: [[0, 1]],
      task: 'correct',
    },
    '/kg-anomaly/score': { dataset_id: 'world', triples: [{ head: 'Lyon', relation: 1, tail: 2 }] },
  };
  const placesIn = (value: unknown): string[][] =>
    value && typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => [
          [key],
          ...placesIn(inner).map((rest) => [key, ...rest]),
        ])
      : [];

  it.each(Object.entries(VALID))('%s never fails on a changed field', async (path, valid) => {
    const odd = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.integer({ min: -2, max: 12 }),
      fc.constantFrom(
        undefined,
        null,
        '',
        '__proto__',
        'constructor',
        2 ** 31,
        2 ** 53,
        1e-300,
        {},
        [],
      ),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...placesIn(valid)),
      odd,
      async (place, value) => {
        const body = structuredClone(valid);
        place.slice(0, -1).reduce((inner, key) => inner[key], body)[place.at(-1)!] = value;
        expect(await outcome(path, body)).toMatch(/^(200 (?!event: error)|400|404|422)/);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 250 });
  });
});

describe('state', () => {
  const proceed = (text: unknown, method = 'graph-generation') =>
    outcome(`/${method}/continue`, { state: text });
  const forged = (change: (chain: ReturnType<typeof decodeState>) => void) => {
    const chain = decodeState(state, 'generation', generateRequest);
    change(chain);
    return proceed(encodeState(chain));
  };

  it.each(['graph-generation', 'kg-anomaly'])(
    '%s refuses one that is absent, empty, foreign or oversized',
    async (method) => {
      for (const text of [undefined, '', 'aGVsbG8=', 'A'.repeat(500_000)])
        expect(await proceed(text, method)).toMatch('400 state: ');
    },
  );

  it('refuses one of the other method or of another model', async () => {
    expect(await proceed(state, 'kg-anomaly')).toMatch(
      '400 state: does not belong to a correction chain',
    );
    expect(await forged((chain) => (chain.model = 'other'))).toMatch(
      '400 state: made by another version of the model',
    );
  });

  it('holds one with a fresh checksum to the limits of a first request', async () => {
    expect(await forged(() => {})).toMatch('200 event: result');
    expect(await forged((chain) => (chain.request.diffusion_steps = 1e9))).toMatch(
      '400 state: diffusion_steps: ',
    );
    expect(
      await forged((chain) => (chain.copies = chain.copies.map(() => new Float32Array(1e6)))),
    ).toMatch('400 state: damaged');
    for (const value of [NaN, -1, 0.5, 99])
      expect(await forged((chain) => (chain.copies[0][0] = value))).toMatch(
        '400 state: its graphs do not fit',
      );
    expect(
      await forged((chain) => (chain.copies = chain.copies.map((copy) => copy.slice(1)))),
    ).toMatch('400 state: its graphs do not fit');
  });

  it('refuses any changed byte, and any cut', async () => {
    const bytes = Buffer.from(state, 'base64');
    const property = fc.asyncProperty(
      fc.nat(bytes.length - 1),
      fc.integer({ min: 1, max: 255 }),
      async (at, flip) => {
        expect(
          await proceed(Buffer.from(bytes.with(at, bytes[at] ^ flip)).toString('base64')),
        ).toMatch('400 state: ');
        expect(await proceed(bytes.toString('base64', 0, at))).toMatch('400 state: ');
      },
    );
    await fc.assert(property, { seed: 3 });
  });

  it('still reads format 1', () => {
    const chain = decodeState(
      readFileSync(new URL('fixtures/state-format-1.txt', import.meta.url), 'utf8').trim(),
      'generation',
      generateRequest,
    );
    expect(chain).toMatchObject({
      rounds: 1,
      request: { dataset_id: 'qm9', num_nodes: 3, seed: 1 },
      copies: [{ length: 6 }, { length: 6 }],
    });
  });
});
