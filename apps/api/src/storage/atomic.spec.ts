import { readdirSync, readFileSync } from 'node:fs';
import * as files from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test/support/homes.js';
import { currentFolder, writeFolderAtomically, writtenNames } from './atomic.js';

/** After `stepsLeft` changes to the disk, every further one fails, as if the process had died. */
const disk = vi.hoisted(() => ({ stepsLeft: Infinity }));

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof files>();
  const mortal =
    (name: 'mkdir' | 'open' | 'rename' | 'rm') =>
    (...args: unknown[]) =>
      disk.stepsLeft-- > 0
        ? Reflect.apply(real[name], real, args)
        : Promise.reject(new Error('killed'));
  return {
    ...real,
    mkdir: mortal('mkdir'),
    open: mortal('open'),
    rename: mortal('rename'),
    rm: mortal('rm'),
  };
});

it('leaves the old folder or the new one, whole, at whichever step it dies', async () => {
  const seen = new Set();
  for (let steps = 0; steps < 12; steps++) {
    const parent = scratchFolder();
    const path = join(parent, 'graph');
    const contents = () =>
      ['a', 'b'].map((name) => readFileSync(join(currentFolder(path)!, name), 'utf8')).join();
    await writeFolderAtomically(path, { a: 'old', b: 'old' });
    disk.stepsLeft = steps;
    await writeFolderAtomically(path, { a: 'new', b: 'new' }).catch(() => {});
    disk.stepsLeft = Infinity;
    seen.add(contents());
    expect(writtenNames(readdirSync(parent))).toEqual(['graph']);
    await writeFolderAtomically(path, { a: 'next', b: 'next' });
    expect(contents()).toBe('next,next');
  }
  expect([...seen]).toEqual(['old,old', 'new,new']);
});
