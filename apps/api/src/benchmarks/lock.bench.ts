import { setTimeout } from 'node:timers/promises';
import { median } from '../evaluation/statistics.js';
import { timed, type Bench, type Row } from './timing.js';

const ROUNDS = 15;
const HEALTH_CHECKS = 10;

/** How fast /health answers during a run, and how soon the lock is free once its client hangs up. */
export async function* benchLock({ url }: Bench): AsyncGenerator<Row> {
  const isHeld = async (): Promise<boolean> => {
    const health = (await (await fetch(`${url}/api/v1/health`)).json()) as {
      inference_lock: { held: boolean };
    };
    return health.inference_lock.held;
  };
  const body = JSON.stringify({
    dataset_id: 'comm20',
    model_type: 'continuous',
    sampling_mode: 'multiprox',
    multiprox_params: { m: 100, t: 0.5, t_prime: 0.1, n: 20 },
  });
  const times = {
    'health during a run': [] as number[],
    'lock free after a hang-up': [] as number[],
  };
  for (let round = 0; round < ROUNDS; round++) {
    const abort = new AbortController();
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`${url}/api/v1/graph-generation/generate`, {
      method: 'POST',
      headers,
      body,
      signal: abort.signal,
    });
    if (!response.ok) throw new Error(await response.text());
    await setTimeout(100);
    for (let check = 0; check < HEALTH_CHECKS; check++)
      times['health during a run'].push(await timed(isHeld));
    const hungUp = performance.now();
    abort.abort();
    while (await isHeld());
    times['lock free after a hang-up'].push(performance.now() - hungUp);
  }
  for (const [what, own] of Object.entries(times))
    yield { what, median_ms: median(own), worst_ms: Math.max(...own) };
}
