import { Agent, request } from 'node:http';
import type { Catalog } from '../catalog/catalog.js';
import { median } from '../evaluation/statistics.js';

export type Row = Record<string, string | number>;

export interface Bench {
  catalog: Catalog;
  /** A server on loopback, for the figures that include HTTP. */
  url: string;
  includes(datasetId: string): boolean;
}

const agent = new Agent({ keepAlive: true });

export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export async function repeated(
  count: number,
  work: (index: number) => Promise<unknown>,
): Promise<void> {
  for (let index = 0; index < count; index++) await work(index);
}

/** The median time of each kind of work. They take turns, so that all meet the same machine. */
export async function medianTimes(
  rounds: number,
  warmUp: number,
  ...kinds: ((round: number) => unknown)[]
): Promise<number[]> {
  const times = kinds.map((): number[] => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [kind, work] of kinds.entries()) times[kind].push(await timed(() => work(round)));
  }
  return times.map((own) => median(own.slice(warmUp)));
}

/** Posts and reads the whole answer. Resolves with the milliseconds until a stream's first preview. */
export function post(url: string, path: string, body: object): Promise<number> {
  const started = performance.now();
  return new Promise((resolve, reject) => {
    const options = { method: 'POST', agent, headers: { 'Content-Type': 'application/json' } };
    const sending = request(`${url}/api/v1${path}`, options, (response) => {
      let firstPreview = NaN;
      response.on('data', (chunk: Buffer) => {
        if (Number.isNaN(firstPreview) && chunk.includes('event: preview'))
          firstPreview = performance.now() - started;
        if (response.statusCode !== 200 || chunk.includes('event: error'))
          reject(new Error(`${path} failed: ${chunk.toString().slice(-300)}`));
      });
      response.on('end', () => resolve(firstPreview));
    });
    sending.on('error', reject).end(JSON.stringify(body));
  });
}
