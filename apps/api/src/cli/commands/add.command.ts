import { basename, resolve } from 'node:path';
import { Command } from 'commander';
import { summarise } from '../../catalog/stored-graph.js';
import type { ModelCard } from '../../catalog/model-card.js';
import { messageOf } from '../../errors.js';
import { readGraph, type ReadOptions } from '../../knowledge-graph/formats/read-graph.js';
import { withHeldOutSplits } from '../../knowledge-graph/split.js';
import { trainerPython } from '../../training/python-environment.js';
import type { TrainingRequest } from '../../training/train.js';
import { jsonOption, openCatalog, withTrainingOptions } from '../options.js';
import { withReadingOptions } from '../reading-options.js';
import { count, printJson, say } from '../terminal.js';
import { DEFAULT_VARIANTS, trainAndMeasure } from '../training-run.js';

interface Options extends ReadOptions, Omit<TrainingRequest, 'overrides'> {
  id: string;
  name?: string;
  force?: boolean;
  train: boolean;
  json?: boolean;
}

async function add(file: string, options: Options): Promise<void> {
  const { id, force = false } = options;
  const catalog = openCatalog();
  catalog.graphs.checkVacant(id, force);
  const read = await readGraph(file, options);
  read.notes.forEach(say);
  const graph = withHeldOutSplits(read.graph);
  const { train, valid, test } = graph.counts;
  say(
    `Read ${count(graph.size, 'triple')}, ${count(graph.entities.size, 'entity', 'entities')} and ${count(graph.relations.size, 'relation')}.`,
  );
  say(
    test > 0
      ? `Split: ${train} to train on, ${valid} to calibrate with, ${test} to test.`
      : 'The graph is too small or sparse to hold triples out, so quality will be unmeasured.',
  );

  const summary = summarise(graph, options.name ?? id, `Imported from ${basename(resolve(file))}`);
  await catalog.graphs.add(id, graph, summary, force);
  await catalog.models.removeOwn(id, graph.fingerprint);
  say(`Stored as '${id}'. A running server shows it now.`);

  let models: ModelCard[] = [];
  const canTrain =
    options.train &&
    (await trainerPython(catalog.settings, say).catch((error: unknown) =>
      say(`${messageOf(error)} Then run: npx edgewise train ${id}`),
    ));
  if (canTrain) {
    models = await trainAndMeasure(catalog, { id, graph, summary }, DEFAULT_VARIANTS, {
      ...options,
      overrides: {},
      measure: true,
    });
    say(`Ready. Try: npx edgewise audit ${id}`);
  }
  if (options.json)
    printJson({ id, ...summary, num_triples: graph.size, notes: read.notes, models });
}

export const addCommand = withTrainingOptions(withReadingOptions(new Command('add')))
  .description('import a graph of your own, and train its ranker, denoiser and audit')
  .requiredOption('--id <id>', 'its id in commands, routes and pages')
  .option('--name <text>', 'its title in the web app')
  .option('--force', 'replace a graph with this id')
  .option('--no-train', 'only import it')
  .addOption(jsonOption())
  .action(add);
