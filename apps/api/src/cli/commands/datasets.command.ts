import { Command } from 'commander';
import { GRAPH_VARIANTS } from '../../catalog/catalog.js';
import { Downloads, MANIFEST } from '../../catalog/download.js';
import { COLLECTION_IDS, COLLECTIONS } from '../../catalog/graph-collections.js';
import { invalid, messageOf, unavailable } from '../../errors.js';
import { readSettings } from '../../settings.js';
import { jsonOption, openCatalog } from '../options.js';
import { printJson, printTable, ProgressBar, say } from '../terminal.js';

const FETCHABLE = Object.keys(MANIFEST.datasets);

async function fetchDatasets(ids: string[]): Promise<void> {
  const unknown = ids.find((id) => !FETCHABLE.includes(id));
  if (unknown !== undefined)
    throw invalid(`'${unknown}' is not a public dataset. Known: ${FETCHABLE.join(', ')}`);
  const downloads = new Downloads(readSettings());
  for (const id of ids.length ? ids : FETCHABLE) {
    await ProgressBar.during(`Fetching ${id}`, (bar) =>
      downloads.fetch(id, (bytes, total) => bar.update(bytes / total)),
    ).catch((error: unknown) => {
      throw unavailable(`Cannot fetch ${id}: ${messageOf(error)}`);
    });
    say(`${id} is here, and matches its checksums.`);
  }
}

async function listDatasets({ json }: { json?: boolean }): Promise<void> {
  const catalog = openCatalog();
  const { usable, unavailable: absent } = await catalog.graphs.list();
  const datasets = [
    ...usable.map((dataset) => ({
      id: dataset.id,
      name: dataset.summary.name,
      num_entities: dataset.graph.entities.size,
      num_relations: dataset.graph.relations.size,
      num_triples: dataset.graph.size,
      models: GRAPH_VARIANTS.filter((variant) => catalog.has(dataset, variant)),
    })),
    ...COLLECTION_IDS.map((id) => ({
      id,
      name: COLLECTIONS[id].name,
      num_entities: null,
      num_relations: null,
      num_triples: null,
      models: catalog.modelTypes(id),
    })),
  ];
  if (json) return printJson({ datasets, unavailable: absent });
  printTable(
    ['id', 'name', 'entities', 'relations', 'triples', 'models'],
    datasets.map((row) => [
      row.id,
      row.name,
      row.num_entities ?? '',
      row.num_relations ?? '',
      row.num_triples ?? '',
      row.models.join(' '),
    ]),
  );
  for (const { reason } of absent) say(reason);
}

export const datasetsCommand = new Command('datasets')
  .description('list the datasets, or fetch the public ones')
  .addCommand(
    new Command('fetch')
      .description('download and check public datasets')
      .argument('[ids...]', 'default: all')
      .action(fetchDatasets),
  )
  .addCommand(
    new Command('list')
      .description('list the datasets and their models')
      .addOption(jsonOption())
      .action(listDatasets),
  );
