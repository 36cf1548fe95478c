/** Installs the tarball, or with --git the last commit, into an empty folder, and uses what it serves. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { post } from '../apps/api/src/benchmarks/timing.js';
import { PACKAGE_ROOT } from '../apps/api/src/settings.js';
import { startServer } from '../apps/api/test/support/server-process.js';

const folder = mkdtempSync(join(tmpdir(), 'edgewise-package-'));

function npm(cwd: string, ...args: string[]): void {
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, ONNXRUNTIME_NODE_INSTALL: 'skip' },
  });
}

function source(): string {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(PACKAGE_ROOT).href}`;
  npm(PACKAGE_ROOT, 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

try {
  const wanted = source();
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--no-audit', '--no-fund', wanted);
  npm(folder, 'exec', '--offline', 'edgewise', 'help', 'serve');
  assert.ok(
    existsSync(join(folder, 'node_modules/edgewise/models/training/trainer/__main__.py')),
    'the trainer is missing',
  );

  const server = await startServer(
    { EDGEWISE_HOME: join(folder, 'home') },
    join(folder, 'node_modules/.bin/edgewise'),
  );
  try {
    const script = /\/assets\/[^"]+\.js/.exec(
      await (await fetch(`${server.url}/demos/coins`)).text(),
    );
    assert.equal((await fetch(server.url + script![0])).status, 200);
    await post(server.url, '/coins/predict', {
      dataset_id: 'world',
      algorithm: 'q2b',
      query_structure: '1p',
      anchors: { a: 0 },
      relations: { r1: 0 },
    });
    await post(server.url, '/graph-generation/generate', {
      dataset_id: 'qm9',
      model_type: 'discrete',
      sampling_mode: 'standard',
    });
    await post(server.url, '/kg-anomaly/correct', {
      dataset_id: 'world',
      sampling_mode: 'standard',
      subgraph: { nodes: [{ entity_id: 0 }], edges: [] },
    });
  } finally {
    await server.stop();
  }
  console.log('The installed package serves the web app and all three methods.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
