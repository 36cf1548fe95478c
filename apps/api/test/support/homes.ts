import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Catalog } from '../../src/catalog/catalog.js';
import { GraphBuilder } from '../../src/knowledge-graph/graph-builder.js';
import { readSettings } from '../../src/settings.js';

export function scratchFolder() {
  return mkdtempSync(join(process.env.EDGEWISE_TEST_SCRATCH!, 'case-'));
}

export function scratchFile(name: string, contents: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

/** A home with `world` prepared, and no benchmark data. */
export function freshHome() {
  const home = scratchFolder();
  cpSync(join(process.env.EDGEWISE_TEST_SCRATCH!, 'template'), home, { recursive: true });
  return home;
}

export function offlineCatalog(home = freshHome()) {
  return new Catalog(readSettings({ EDGEWISE_HOME: home, EDGEWISE_OFFLINE: '1' }));
}

/** A graph from lines of "head relation tail [split]". */
export function graphOf(...lines: string[]) {
  const builder = new GraphBuilder();
  for (const line of lines) builder.add(...(line.split(' ') as Parameters<GraphBuilder['add']>));
  return builder.build();
}
