import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../src/settings.js';
import { MOLECULE, PREDICTION } from './support/client.js';
import { scratchFile } from './support/homes.js';
import { edgewise, serve, type Server } from './support/processes.js';

describe('by default', () => {
  let server: Server;
  beforeAll(async () => void (server = await serve()));
  afterAll(() => server.stop());

  it('listens on loopback, allows no other origin and sends security headers', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const responses = [
      await fetch(server.url),
      await server.api.send('/graph-generation/generate', MOLECULE, {
        headers: { Origin: 'https://example.org' },
      }),
    ];
    for (const response of responses) {
      await response.text();
      expect(response.headers.get('access-control-allow-origin')).toBeNull();
      expect(response.headers.get('content-security-policy')).toContain("script-src 'self'");
      expect(response.headers.get('x-content-type-options')).toBe('nosniff');
    }
  });

  it('serves deep links fresh, hashed assets for a year, and no page for a missing file', async () => {
    const page = await fetch(`${server.url}/demos/coins?a=1`);
    expect([page.status, page.headers.get('cache-control')]).toEqual([200, 'no-cache']);
    const asset = await fetch(server.url + /\/assets\/[^"]+\.js/.exec(await page.text())![0]);
    expect(asset.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
    expect(asset.headers.get('content-encoding')).toMatch(/br|gzip/);
    expect((await fetch(`${server.url}/assets/gone.js`)).status).toBe(404);
  });

  it('loads at most 150 kB of gzipped JavaScript at first', () => {
    const dist = join(PACKAGE_ROOT, 'apps/web/dist');
    const page = readFileSync(join(dist, 'index.html'), 'utf8');
    const first = readdirSync(join(dist, 'assets')).filter(
      (name) => name.endsWith('.js') && page.includes(name),
    );
    expect(first.length).toBeGreaterThan(0);
    expect(
      first.reduce((sum, name) => sum + readFileSync(join(dist, 'assets', `${name}.gz`)).length, 0),
    ).toBeLessThan(150_000);
  });

  it('counts requests and streams by route', async () => {
    await server.api.ok('/coins/datasets/world/entities');
    await server.api.stream('/graph-generation/generate', MOLECULE);
    const metrics = await (await server.api.send('/metrics')).text();
    expect(metrics).toContain(
      '_count{method="GET",route="/api/v1/coins/datasets/:dataset_id/entities",status="200"} 1',
    );
    expect(metrics).toContain(
      '_count{method="POST",route="/api/v1/graph-generation/generate",status="200"}',
    );
    expect(metrics).toContain('edgewise_inference_lock_held 0');
  });

  it('says so when its port is taken', async () => {
    const { code, stderr } = await edgewise(server.home, ['serve'], {
      PORT: new URL(server.url).port,
    });
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: Port \d+ is in use[^\n]*\n$/),
    ]);
  });

  it.each(
    Object.entries({
      PORT: 'eighty',
      EDGEWISE_DEBUG: 'maybe',
      EDGEWISE_CORS_ORIGINS: 'example.org',
      EDGEWISE_RATE_LIMIT: '-1',
      EDGEWISE_RESUME: 'absent.json',
    }),
  )('does not start with %s=%s', async (name, value) => {
    expect(await edgewise(server.home, ['serve'], { [name]: value })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`error: Setting ${name}: `),
    });
  });
});

describe('on a public host', () => {
  let server: Server;
  const headers = { Authorization: 'Bearer s3cret' };
  beforeAll(async () => {
    server = await serve({
      EDGEWISE_TOKEN: 's3cret',
      EDGEWISE_CORS_ORIGINS: 'https://example.org',
      EDGEWISE_LOG_LEVEL: 'info',
      EDGEWISE_RESUME: scratchFile('resume.json', '{"basics":{"name":"Site owner"}}'),
    });
  });
  afterAll(() => server.stop());

  it('wants the token everywhere but on /health and the pages', async () => {
    for (const path of ['/', '/methods', '/metrics', '/openapi.json', '/docs', '/%6dethods']) {
      for (const Authorization of ['', 'Bearer s3cre', 's3cret']) {
        const response = await server.api.send(path, undefined, { headers: { Authorization } });
        expect([response.status, (await response.json()).error.code], path).toEqual([
          401,
          'UNAUTHORIZED',
        ]);
      }
    }
    expect((await fetch(`${server.url}/%61pi/v1/methods`)).status).toBe(401);
    expect((await server.api.send('/coins/predict', PREDICTION, { headers })).status).toBe(200);
    expect([
      (await server.api.send('/health')).status,
      (await fetch(`${server.url}/models`)).status,
    ]).toEqual([200, 200]);
  });

  it('lets in the listed origin alone', async () => {
    const allowed = async (Origin: string) =>
      (
        await server.api.send('/coins/predict', undefined, {
          method: 'OPTIONS',
          headers: { Origin, 'Access-Control-Request-Method': 'POST' },
        })
      ).headers.get('access-control-allow-origin');
    expect([await allowed('https://example.org'), await allowed('https://example.com')]).toEqual([
      'https://example.org',
      null,
    ]);
  });

  it('logs JSON with the request id, and without the token', async () => {
    const response = await server.api.send('/resume', undefined, {
      headers: { ...headers, 'X-Request-Id': 'trace-1' },
    });
    expect([response.headers.get('x-request-id'), await response.json()]).toEqual([
      'trace-1',
      { resume: { basics: { name: 'Site owner' } } },
    ]);
    await expect
      .poll(() =>
        server.output.stdout
          .split('\n')
          .filter((line) => line.includes('trace-1'))
          .map((line) => JSON.parse(line).reqId),
      )
      .toEqual(['trace-1', 'trace-1']);
    expect(server.output.stdout).not.toContain('s3cret');
  });
});

it('limits the rate for each client behind a proxy', async () => {
  const server = await serve({ EDGEWISE_RATE_LIMIT: '2', EDGEWISE_TRUST_PROXY: '1' });
  onTestFinished(() => void server.stop());
  const from = (chain: string, path = '/methods') =>
    server.api.send(path, undefined, { headers: { 'X-Forwarded-For': chain } });
  await from('127.0.0.2');
  await from('127.0.0.2');
  // Only the address that the proxy added counts.
  const limited = await from('127.0.0.9, 127.0.0.2');
  expect([
    limited.status,
    (await limited.json()).error.code,
    Number(limited.headers.get('retry-after')) > 0,
  ]).toEqual([429, 'RATE_LIMITED', true]);
  expect([(await from('127.0.0.3')).status, (await from('127.0.0.2', '/health')).status]).toEqual([
    200, 200,
  ]);
});
