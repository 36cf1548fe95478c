import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { PACKAGE_ROOT } from '../src/settings.js';
import { Client, eventsOf, LONG_RUN, MOLECULE, MULTIPROX, PREDICTION } from './support/client.js';
import { scratchFile } from './support/homes.js';
import { launch, serve, type Server } from './support/processes.js';

const NGINX = ['nginx', '/usr/sbin/nginx'].find(
  (command) => spawnSync(command, ['-v']).status === 0,
);

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

describe.skipIf(!NGINX)('two replicas behind nginx (needs nginx)', () => {
  let replicas: Server[];
  let nginx: ReturnType<typeof launch>;
  let front: Client;

  beforeAll(async () => {
    replicas = await Promise.all([
      serve({ EDGEWISE_TRUST_PROXY: '1' }),
      serve({ EDGEWISE_TRUST_PROXY: '1' }),
    ]);
    const port = await freePort();
    const site = readFileSync(join(PACKAGE_ROOT, 'deploy/nginx.conf'), 'utf8')
      .replace(/127\.0\.0\.1:800([12])/g, (_, number) => new URL(replicas[number - 1].url).host)
      .replace('listen 8080', `listen 127.0.0.1:${port}`);
    const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path ${name};`)
      .join(' ');
    const file = scratchFile(
      'nginx.conf',
      `daemon off; master_process off; pid nginx.pid; error_log stderr; events {} http { access_log off; ${scratch}\n${site}}`,
    );
    nginx = launch(NGINX!, ['-p', dirname(file), '-c', file], {});
    front = new Client(`http://127.0.0.1:${port}`);
    await vi.waitFor(() => front.ok('/health'), { timeout: 30_000 });
  });

  afterAll(async () => {
    nginx.child.kill();
    await Promise.all([nginx.ended, ...replicas.map((replica) => replica.stop())]);
  });

  it('passes events on as they come, and a 429 on to the free replica', async () => {
    const abort = new AbortController();
    const occupy = async () =>
      (
        await eventsOf(
          await front.send('/graph-generation/generate', LONG_RUN, { signal: abort.signal }),
        ).next()
      ).value!.event;
    expect(await occupy()).toBe('progress');
    expect((await Promise.all(replicas.map(({ api }) => api.lockIsHeld()))).sort()).toEqual([
      false,
      true,
    ]);
    for (let request = 0; request < 4; request++) await front.ok('/coins/predict', PREDICTION);
    await occupy();
    expect(await front.refusal('/coins/predict', PREDICTION)).toMatch('429 INFERENCE_BUSY');
    abort.abort();
    for (const { api } of replicas) await expect.poll(() => api.lockIsHeld()).toBe(false);
  });

  it('continues a chain on the other replica once the first is killed', async () => {
    const [first] = replicas;
    const { state } = (
      await first.api.stream('/graph-generation/generate', { ...MOLECULE, ...MULTIPROX })
    ).result;
    const { graph } = (await first.api.stream('/graph-generation/continue', { state })).result;
    first.child.kill('SIGKILL');
    await first.stop();
    for (let request = 0; request < 3; request++) {
      expect((await front.stream('/graph-generation/continue', { state })).result).toMatchObject({
        step: 1,
        graph,
      });
    }
    expect((await front.ok('/')).health).toBe(`${front.url}/api/v1/health`);
  });
});
