import { cpus } from 'node:os';
import { Argument, Command } from 'commander';
import type { Bench, Row } from '../../benchmarks/timing.js';
import { Catalog } from '../../catalog/catalog.js';
import { isCollection } from '../../catalog/graph-collections.js';
import { readSettings } from '../../settings.js';
import { jsonOption } from '../options.js';
import { printJson, printTable, say } from '../terminal.js';

const SUITES: Record<string, () => Promise<(bench: Bench) => AsyncGenerator<Row>>> = {
  coins: async () => (await import('../../benchmarks/coins.bench.js')).benchCoins,
  names: async () => (await import('../../benchmarks/coins.bench.js')).benchNames,
  generation: async () => (await import('../../benchmarks/diffusion.bench.js')).benchGeneration,
  correction: async () => (await import('../../benchmarks/diffusion.bench.js')).benchCorrection,
  lock: async () => (await import('../../benchmarks/lock.bench.js')).benchLock,
  scale: async () => (await import('../../benchmarks/scale.bench.js')).benchScale,
};

function roundedRow(row: Row): Row {
  const rounded = (value: string | number): string | number =>
    typeof value === 'string' || Number.isInteger(value) ? value : Number(value.toPrecision(3));
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, rounded(value)]));
}

async function bench(
  suites: string[],
  { dataset, json }: { dataset?: string[]; json?: boolean },
): Promise<void> {
  const catalog = new Catalog({
    ...readSettings(),
    host: '127.0.0.1',
    port: 0,
    token: undefined,
    rateLimit: 0,
    logLevel: 'silent',
  });
  for (const id of dataset ?? []) if (!isCollection(id)) await catalog.graphs.get(id);
  const { startServer } = await import('../../http/server.js');
  const server = await startServer(catalog);
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`;
  say(`Median times on ${machine}. Keep the machine otherwise idle.`);
  const results: Record<string, Row[]> = {};
  try {
    for (const suite of suites.length ? suites : Object.keys(SUITES)) {
      say(`Running ${suite}`);
      const rows: Row[] = (results[suite] = []);
      const run = await SUITES[suite]();
      for await (const row of run({
        catalog,
        url: server.url,
        includes: (id) => dataset?.includes(id) ?? true,
      }))
        rows.push(roundedRow(row));
      if (!json && rows.length > 0)
        printTable(
          Object.keys(rows[0]),
          rows.map((row) => Object.values(row)),
        );
    }
  } finally {
    await server.close();
  }
  if (json) printJson({ machine, ...results });
}

export const benchCommand = new Command('bench')
  .description('measure speed, as ratios within one run')
  .addArgument(new Argument('[suites...]', 'default: all').choices(Object.keys(SUITES)))
  .option('--dataset <ids...>', 'only these datasets')
  .addOption(jsonOption())
  .action(bench);
