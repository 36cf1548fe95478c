import { Command } from 'commander';
import { BUILT_IN_GRAPHS } from '../../catalog/built-in/index.js';
import type { Catalog } from '../../catalog/catalog.js';
import { Downloads } from '../../catalog/download.js';
import { messageOf } from '../../errors.js';
import { nameSearch } from '../../knowledge-graph/graph-indexes.js';
import { openCatalog } from '../options.js';
import { ProgressBar, say } from '../terminal.js';

/** Fetches the benchmarks that cannot be opened, and builds each graph's indexes ahead of its first search. */
async function prepareGraphs(catalog: Catalog): Promise<void> {
  const downloads = new Downloads(catalog.settings);
  const absent = (await catalog.graphs.list()).unavailable
    .map(({ id }) => id)
    .filter((id) => BUILT_IN_GRAPHS.has(id));
  for (const [index, id] of absent.entries()) {
    try {
      await ProgressBar.during(`Fetching ${id}`, (bar) =>
        downloads.fetch(id, (bytes, total) => bar.update(bytes / total)),
      );
      await catalog.graphs.get(id);
    } catch (error) {
      say(
        `Running without ${absent.slice(index).join(', ')}: ${messageOf(error)}. All three demos work without them.`,
      );
      break;
    }
  }
  for (const { graph } of (await catalog.graphs.list()).usable) {
    await new Promise(setImmediate);
    nameSearch.entities(graph);
  }
}

export const serveCommand = new Command('serve')
  .description('serve the API and the web app; settings come from the environment')
  .action(async () => {
    const catalog = openCatalog();
    const { startServer } = await import('../../http/server.js');
    const server = await startServer(catalog);
    for (const signal of ['SIGINT', 'SIGTERM'])
      process.once(signal, () => void server.close().finally(() => process.exit(0)));
    console.log(`Edgewise is running at ${server.url} (API: ${server.url}/api/v1/docs)`);
    await prepareGraphs(catalog);
  });
