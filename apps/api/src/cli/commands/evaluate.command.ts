import { Command, Option } from 'commander';
import { GRAPH_VARIANTS, type Catalog, type GraphVariant } from '../../catalog/catalog.js';
import {
  COLLECTIONS,
  isCollection,
  loadCollection,
  type CollectionId,
} from '../../catalog/graph-collections.js';
import type { Dataset } from '../../catalog/graph.catalog.js';
import { modelName } from '../../catalog/model-card.js';
import type { Checkpoint } from '../../catalog/model.catalog.js';
import { MODEL_TYPES, type ModelType } from '../../engine/generation/model-types.js';
import { invalid, unavailable } from '../../errors.js';
import type { HeldOutSplit } from '../../evaluation/ranking.js';
import { rounded, type Metrics } from '../../evaluation/statistics.js';
import { jsonOption, modelsOption, openCatalog, whole } from '../options.js';
import { printJson, printTable, ProgressBar, say } from '../terminal.js';

interface Options {
  algorithm?: GraphVariant[];
  modelType?: ModelType;
  split: HeldOutSplit;
  count?: number;
  steps: number;
  record?: boolean;
  models?: string;
  json?: boolean;
}

interface Evaluation {
  checkpoint: Checkpoint;
  flags: string;
  run(bar: ProgressBar): Promise<Metrics | undefined>;
}

function ofGraphModel(
  catalog: Catalog,
  dataset: Dataset,
  variant: GraphVariant,
  options: Options,
): Evaluation {
  const checkpoint = catalog.model(dataset, variant);
  const run = async (bar: ProgressBar): Promise<Metrics | undefined> => {
    if (variant === 'audit') {
      const { evaluateAudit } = await import('../../evaluation/audit.js');
      return evaluateAudit(checkpoint, dataset.graph, catalog.settings, bar.trainingListener);
    }
    if (variant === 'denoiser') {
      const { evaluateCorrection } = await import('../../evaluation/correction.js');
      return evaluateCorrection(
        catalog.denoiser(dataset),
        dataset.graph,
        { ...options, count: options.count ?? 200 },
        bar.update,
      );
    }
    const { evaluateRanker } = await import('../../evaluation/ranking.js');
    return evaluateRanker(checkpoint, dataset.graph, options.split, bar.update);
  };
  return { checkpoint, flags: `--algorithm ${variant}`, run };
}

function ofGenerator(
  catalog: Catalog,
  id: CollectionId,
  type: ModelType,
  options: Options,
): Evaluation {
  const checkpoint = catalog.generator(id, type);
  const run = async (bar: ProgressBar): Promise<Metrics> => {
    const { evaluateGenerator } = await import('../../evaluation/generation.js');
    const molecular = COLLECTIONS[id].type === 'molecular';
    const trial = { ...options, molecular, count: options.count ?? (molecular ? 2000 : 200) };
    return evaluateGenerator(
      checkpoint,
      await loadCollection(catalog.settings, id),
      trial,
      bar.update,
    );
  };
  return { checkpoint, flags: `--model-type ${type}`, run };
}

async function plan(catalog: Catalog, id: string, options: Options): Promise<Evaluation[]> {
  if (isCollection(id)) {
    const types = options.modelType ? [options.modelType] : catalog.modelTypes(id);
    return types.map((type) => ofGenerator(catalog, id, type, options));
  }
  const dataset = await catalog.graphs.fetch(id);
  const variants =
    options.algorithm ??
    GRAPH_VARIANTS.filter((variant) => variant !== 'audit' && catalog.has(dataset, variant));
  return variants.map((variant) => ofGraphModel(catalog, dataset, variant, options));
}

async function evaluate(id: string, options: Options): Promise<void> {
  if (options.record && (options.split !== 'test' || options.steps !== 500))
    throw invalid('--record needs the test split and 500 steps');
  const catalog = openCatalog(options);
  const evaluations = await plan(catalog, id, options);
  if (evaluations.length === 0)
    throw unavailable(`'${id}' has no trained model. Run: npx edgewise train ${id}`);
  const results = [];
  for (const evaluation of evaluations) {
    const { checkpoint, flags } = evaluation;
    const model = modelName(checkpoint.card);
    const measured = await ProgressBar.during(`Evaluating ${model}`, (bar) => evaluation.run(bar));
    const metrics = measured ? rounded(measured) : null;
    results.push({ model, split: options.split, metrics });
    if (!metrics) say(`${model} is unmeasured: the graph has no ${options.split} split`);
    else if (!options.json) printTable([model, options.split], Object.entries(metrics));
    if (metrics && options.record) {
      const command = `edgewise evaluate ${id} ${flags}${options.count ? ` --count ${options.count}` : ''}`;
      await catalog.models.recordQuality(checkpoint, { command, metrics });
    }
  }
  if (options.json) printJson({ results });
}

export const evaluateCommand = new Command('evaluate')
  .description("measure the quality of a dataset's models, through the code that serves them")
  .argument('<id>', 'a knowledge graph, qm9 or comm20')
  .addOption(
    new Option(
      '--algorithm <names...>',
      'default: all but audit, which trains its folds again',
    ).choices(GRAPH_VARIANTS),
  )
  .addOption(new Option('--model-type <type>', 'default: both').choices(MODEL_TYPES))
  .addOption(
    new Option('--split <name>', 'tune on valid, report on test')
      .choices(['valid', 'test'])
      .default('test'),
  )
  .option(
    '--count <number>',
    'samples or subgraphs (default: 2000 molecules, otherwise 200)',
    whole(1),
  )
  .option('--steps <number>', 'diffusion steps', whole(50, 1000), 500)
  .option('--record', "write the result on the model's card")
  .addOption(modelsOption())
  .addOption(jsonOption())
  .action(evaluate);
