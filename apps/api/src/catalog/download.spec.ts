import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../test/support/homes.js';
import { sha256 } from '../storage/digest.js';
import { Downloads } from './download.js';

const CONTENTS = 'a\tr\tb\n'.repeat(1000);

const whole = (response: ServerResponse) => response.end(CONTENTS);
const cut = (response: ServerResponse) =>
  response
    .writeHead(200, { 'Content-Length': CONTENTS.length })
    .write('a\tr', () => response.destroy());

/** A loopback host that gives these answers in turn. */
async function hostWith(answers: ((response: ServerResponse) => unknown)[], offline = false) {
  const paths: string[] = [];
  const host = createServer((request, response) =>
    answers[paths.push(request.url!) - 1](response),
  ).listen(0, '127.0.0.1');
  await once(host, 'listening');
  onTestFinished(() => void host.close());
  const home = scratchFolder();
  const manifest = {
    host: `http://127.0.0.1:${(host.address() as AddressInfo).port}`,
    datasets: {
      toy: {
        'train.txt': { path: 'owner/train.txt', sha256: sha256(CONTENTS), bytes: CONTENTS.length },
      },
    },
  };
  return { paths, home, downloads: new Downloads({ home, offline }, manifest) };
}

it('fetches once with progress, and again when the file is damaged', async () => {
  const { downloads, paths, home } = await hostWith([whole, whole]);
  const progress: number[] = [];
  await downloads.fetch('toy', (bytes, total) => progress.push(bytes / total));
  await downloads.fetch('toy');
  expect([paths, progress.at(-1)]).toEqual([['/owner/train.txt'], 1]);

  writeFileSync(join(home, 'downloads/toy/train.txt'), 'a');
  await expect(downloads.read('toy', 'train.txt')).rejects.toThrow(
    /damaged.*npx edgewise datasets fetch toy/,
  );
  await downloads.fetch('toy');
  expect(String(await downloads.read('toy', 'train.txt'))).toBe(CONTENTS);
});

it('leaves nothing of interrupted transfers, and recovers', async () => {
  const { downloads, home } = await hostWith([cut, cut, cut, cut, whole]);
  await expect(downloads.fetch('toy')).rejects.toThrow(/cannot download from 127/);
  expect(readdirSync(home)).toEqual([]);
  await downloads.fetch('toy');
  expect(String(await downloads.read('toy', 'train.txt'))).toBe(CONTENTS);
});

it('keeps nothing that fails its checksum', async () => {
  const { downloads, home } = await hostWith([(response) => response.end(CONTENTS.toUpperCase())]);
  await expect(downloads.fetch('toy')).rejects.toThrow(/checksum/);
  expect(readdirSync(home)).toEqual([]);
});

it('asks nobody when offline', async () => {
  const { downloads, paths } = await hostWith([whole], true);
  await expect(downloads.fetch('toy')).rejects.toThrow(/EDGEWISE_OFFLINE/);
  expect(paths).toEqual([]);
});
