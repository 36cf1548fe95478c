import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { processTree } from '../../../scripts/process-tree.js';
import { PACKAGE_ROOT } from '../src/settings.js';
import { eventsOf, expectSchema, LONG_RUN, MOLECULE, PREDICTION } from './support/client.js';
import { freshHome } from './support/homes.js';
import { serve, type Server } from './support/processes.js';

let server: Server;
beforeAll(async () => void (server = await serve({ EDGEWISE_DEBUG: '1' })));
afterAll(() => server.stop());

/** Starts a long run, and returns once its first preview has arrived. */
async function longRun(on = server) {
  const abort = new AbortController();
  const events = eventsOf(
    await on.api.send('/graph-generation/generate', LONG_RUN, { signal: abort.signal }),
  );
  while ((await events.next()).value!.event !== 'preview');
  const ending = async () => {
    let last;
    for await (last of events);
    if (last!.event === 'error') expectSchema('StreamError', last!.data);
    return `${last!.event} ${last!.data.message}`;
  };
  return { ending, hangUp: () => abort.abort() };
}

const childOf = (on: Server, name: string) =>
  processTree(on.child.pid!).find(({ command }) => command.includes(`${name}.process`))!.pid;

function isAlive(pid: number) {
  return processTree(pid).some(
    (status) => status.pid === pid && !status.command.includes('defunct'),
  );
}

describe('the lock', () => {
  it('turns every other inference away while events are still arriving, and lets go on a hang-up', async () => {
    const { state } = (
      await server.api.stream('/graph-generation/generate', {
        ...LONG_RUN,
        render: false,
        diffusion_steps: 50,
        multiprox_params: { m: 2, t: 0.5, t_prime: 0 },
      })
    ).result;
    const run = await longRun();
    const subgraph = { nodes: [{ entity_id: 1, type_id: 0 }], edges: [] };
    const others = {
      '/coins/predict': PREDICTION,
      '/coins/datasets/world/entities/1/similar': undefined,
      '/graph-generation/generate': MOLECULE,
      '/graph-generation/continue': { state },
      '/kg-anomaly/correct': { dataset_id: 'world', sampling_mode: 'standard', subgraph },
      '/kg-anomaly/score': { dataset_id: 'world', triples: [] },
    };
    for (const [path, body] of Object.entries(others)) {
      const { status, headers, body: answer } = await server.api.json(path, body);
      expect([status, answer.error.code, headers.get('retry-after')], path).toEqual([
        429,
        'INFERENCE_BUSY',
        '1',
      ]);
    }
    expect((await server.api.ok('/health')).inference_lock).toMatchObject({
      held: true,
      holder: 'graph-generation/generate',
    });
    expect(await server.api.refusal('/coins/predict', { ...PREDICTION, top_k: 0 })).toMatch('400');

    run.hangUp();
    // Had the run gone on, it would still hold the lock after these few looks.
    await expect.poll(() => server.api.lockIsHeld(), { timeout: 5000 }).toBe(false);
    await server.api.ok('/coins/predict', PREDICTION);
  });

  it('gives each of 200 simultaneous requests its own right answer or a 429', async () => {
    const bodies = [0, 1, 2, 3].map((a) => ({ ...PREDICTION, anchors: { a }, search: 'open' }));
    const expected = [];
    for (const body of bodies)
      expected.push((await server.api.ok('/coins/predict', body)).predictions);
    const answers = await Promise.all(
      Array.from({ length: 200 }, (_, index) =>
        server.api.json('/coins/predict', bodies[index % 4]),
      ),
    );
    answers.forEach(({ status, body }, index) =>
      status === 200
        ? expect(body.predictions).toEqual(expected[index % 4])
        : expect(status).toBe(429),
    );
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200, 429]));
  });

  it('admits one of 200 simultaneous streams', async () => {
    const abort = new AbortController();
    const responses = await Promise.all(
      Array.from({ length: 200 }, () =>
        server.api.send('/graph-generation/generate', LONG_RUN, { signal: abort.signal }),
      ),
    );
    abort.abort();
    expect(responses.map(({ status }) => status).sort()).toEqual([
      200,
      ...new Array(199).fill(429),
    ]);
    await expect.poll(() => server.api.lockIsHeld()).toBe(false);
  });

  it('is not held by a client that stops reading', async () => {
    const sending = request(`${server.url}/api/v1/graph-generation/generate`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
    });
    sending.end(
      JSON.stringify({ ...LONG_RUN, multiprox_params: { ...LONG_RUN.multiprox_params, n: 2 } }),
    );
    const [response] = await once(sending, 'response');
    await expect
      .poll(() => server.api.lockIsHeld(), { timeout: 100_000, interval: 200 })
      .toBe(false);
    expect((await response.toArray()).join('')).toContain('event: result');
  });

  it('is forced open by cancelling its holder', async () => {
    const run = await longRun();
    expect(await server.api.ok('/debug/force-unlock', '')).toEqual({ released: true });
    await server.api.ok('/coins/predict', PREDICTION);
    expect(await run.ending()).toMatch('error The run was stopped: the lock was forced open');
    expect(await server.api.ok('/debug/force-unlock', '')).toEqual({ released: false });
  });
});

describe('processes', () => {
  it.each(['engine', 'renderer'])(
    'starts the %s again after it was killed mid-run',
    async (name) => {
      const run = await longRun();
      process.kill(childOf(server, name), 'SIGKILL');
      expect(await run.ending()).toMatch(`error The ${name} process stopped`);
      expect(
        (await server.api.stream('/graph-generation/generate', MOLECULE)).previews,
      ).toHaveLength(20);
    },
  );

  it('stops a run at its deadline, even if the engine hangs', async () => {
    const strict = await serve({ EDGEWISE_DEADLINE_SECONDS: '3' });
    onTestFinished(() => void strict.stop());
    expect(await (await longRun(strict)).ending()).toMatch('deadline of 3 s');

    const [run, engine] = [await longRun(strict), childOf(strict, 'engine')];
    process.kill(engine, 'SIGSTOP');
    expect(await run.ending()).toMatch('deadline of 3 s');
    expect(isAlive(engine)).toBe(false);
    expect(await strict.api.lockIsHeld()).toBe(false);
  });

  it('ends a stream with an event on SIGTERM, and leaves no child', async () => {
    const doomed = await serve();
    const [run, children] = [
      await longRun(doomed),
      [childOf(doomed, 'engine'), childOf(doomed, 'renderer')],
    ];
    const [{ code }, ending] = await Promise.all([doomed.stop(), run.ending()]);
    expect([code, ending]).toEqual([0, 'error The run was stopped: the server is shutting down.']);
    expect(children.filter(isAlive)).toEqual([]);
  });
});

it('loses only the models whose files are missing, cut short or for other data', async () => {
  const home = freshHome();
  const own = (model: string) => {
    cpSync(join(PACKAGE_ROOT, 'models', model), join(home, 'models', model), { recursive: true });
    return join(home, 'models', model);
  };
  truncateSync(join(own('coins/world/transe'), 'vectors.safetensors'), 1000);
  truncateSync(join(own('coins/world/distmult'), 'card.json'), 50);
  rmSync(join(own('graph-generation/qm9/continuous'), 'denoiser.onnx'));
  const card = join(own('coins/world/rotate'), 'card.json');
  writeFileSync(
    card,
    JSON.stringify({ ...JSON.parse(readFileSync(card, 'utf8')), dataset_fingerprint: 'other' }),
  );
  truncateSync(join(home, 'cache/world-1/triples.safetensors'), 5000);
  const damaged = await serve({ EDGEWISE_HOME: home });
  onTestFinished(() => void damaged.stop());

  for (const algorithm of ['transe', 'distmult', 'rotate']) {
    expect(await damaged.api.refusal('/coins/predict', { ...PREDICTION, algorithm })).toMatch(
      new RegExp(`^503 .*npx edgewise train world --algorithm ${algorithm}$`),
    );
  }
  expect(
    await damaged.api.refusal('/graph-generation/generate', {
      ...MOLECULE,
      model_type: 'continuous',
    }),
  ).toMatch(/^503 .*denoiser.onnx .* is missing/);
  expect(
    (await damaged.api.ok('/health')).unavailable.filter(({ id }) => id.includes('/')),
  ).toHaveLength(4);
  await damaged.api.ok('/coins/predict', PREDICTION);
  await damaged.api.stream('/graph-generation/generate', MOLECULE);
});
