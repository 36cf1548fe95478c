import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

export type FolderContents = Record<string, string | Uint8Array>;

const PARTIAL = '.partial-';
const ABANDONED_AFTER_MS = 3_600_000;

async function writeDurably(path: string, contents: string | Uint8Array): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await file.writeFile(contents);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Runs `fill` on a scratch path beside `path`, and leaves no scratch behind. */
async function staged(path: string, fill: (scratch: string) => Promise<void>): Promise<void> {
  const parent = dirname(path);
  await mkdir(parent, { recursive: true });
  await sweep(parent);
  const scratch = join(parent, PARTIAL + randomUUID());
  try {
    await fill(scratch);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Clears what killed processes left. */
async function sweep(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.startsWith(PARTIAL)) continue;
    const status = await stat(join(folder, name)).catch(() => undefined);
    if (status && Date.now() - status.mtimeMs > ABANDONED_AFTER_MS) {
      await rm(join(folder, name), { recursive: true, force: true });
    }
  }
}

export function writeFileAtomically(path: string, contents: string | Uint8Array): Promise<void> {
  return staged(path, async (scratch) => {
    await writeDurably(scratch, contents);
    await rename(scratch, path);
  });
}

function previousOf(path: string): string {
  return join(dirname(path), `.previous-${basename(path)}`);
}

/**
 * Replaces a folder as a whole. That takes two renames; if the process dies between them,
 * `currentFolder` still finds the old contents.
 */
export function writeFolderAtomically(path: string, contents: FolderContents): Promise<void> {
  return staged(path, async (scratch) => {
    await mkdir(scratch);
    for (const [name, data] of Object.entries(contents)) {
      await writeDurably(join(scratch, name), data);
    }
    if (existsSync(path)) {
      await rm(previousOf(path), { recursive: true, force: true });
      await rename(path, previousOf(path));
    }
    await rename(scratch, path);
    await rm(previousOf(path), { recursive: true, force: true });
  });
}

export async function removeFolderAtomically(path: string): Promise<void> {
  for (const version of [previousOf(path), path]) {
    if (existsSync(version)) await staged(path, (scratch) => rename(version, scratch));
  }
}

/** Where the contents last written to `path` are, if anywhere. */
export function currentFolder(path: string): string | undefined {
  return [path, previousOf(path)].find((version) => existsSync(version));
}

/** The names under which the entries of a directory listing were written. */
export function writtenNames(listing: string[]): string[] {
  const names = listing.map((name) => name.replace(/^\.previous-/, ''));
  return [...new Set(names)].filter((name) => !name.startsWith('.')).sort();
}
