import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GraphCatalog } from '../../src/catalog/graph.catalog.js';
import { readSettings } from '../../src/settings.js';

/** One scratch folder for the run, with `world` prepared once. Nothing in it may use the network. */
export default async function prepareHome() {
  const scratch = mkdtempSync(join(tmpdir(), 'edgewise-test-'));
  process.env.EDGEWISE_TEST_SCRATCH = scratch;
  const home = join(scratch, 'template');
  await new GraphCatalog(readSettings({ EDGEWISE_HOME: home, EDGEWISE_OFFLINE: '1' })).get('world');
  return () => rmSync(scratch, { recursive: true, force: true });
}
