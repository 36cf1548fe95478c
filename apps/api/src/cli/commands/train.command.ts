import { Command, InvalidArgumentError, Option } from 'commander';
import { GRAPH_VARIANTS, type GraphVariant } from '../../catalog/catalog.js';
import { isCollection } from '../../catalog/graph-collections.js';
import { MODEL_TYPES, type ModelType } from '../../engine/generation/model-types.js';
import { invalid } from '../../errors.js';
import { trainGenerator, type TrainingRequest } from '../../training/train.js';
import { jsonOption, modelsOption, openCatalog, withTrainingOptions } from '../options.js';
import { printJson, ProgressBar, say } from '../terminal.js';
import { DEFAULT_VARIANTS, trainAndMeasure } from '../training-run.js';

interface Options extends Omit<TrainingRequest, 'overrides'> {
  algorithm?: GraphVariant[];
  modelType?: ModelType;
  set?: Record<string, number>;
  measure: boolean;
  models?: string;
  json?: boolean;
}

function collectSetting(
  text: string,
  earlier: Record<string, number> = {},
): Record<string, number> {
  const [name, value] = text.split('=');
  if (!value || !Number.isFinite(Number(value)))
    throw new InvalidArgumentError('Expected name=number.');
  return { ...earlier, [name]: Number(value) };
}

async function train(id: string, options: Options): Promise<void> {
  const catalog = openCatalog(options);
  const request = { ...options, overrides: options.set ?? {} };
  let cards;
  if (isCollection(id)) {
    if (options.algorithm) throw invalid(`'${id}' takes --model-type, not --algorithm`);
    const type = options.modelType ?? 'discrete';
    await ProgressBar.during(`Training ${type}`, (bar) =>
      trainGenerator(catalog, id, type, request, bar.trainingListener),
    );
    cards = [catalog.generator(id, type).card];
  } else {
    if (options.modelType) throw invalid(`'${id}' takes --algorithm, not --model-type`);
    const variants = options.algorithm ?? DEFAULT_VARIANTS;
    cards = await trainAndMeasure(catalog, await catalog.graphs.fetch(id), variants, request);
  }
  if (options.json) printJson({ models: cards });
  for (const card of cards) say(`Saved ${catalog.models.destination(card)}`);
}

export const trainCommand = withTrainingOptions(new Command('train'))
  .description('train models for a dataset; the same command resumes an interrupted run')
  .argument('<id>', 'a knowledge graph, qm9 or comm20')
  .addOption(
    new Option(
      '--algorithm <names...>',
      'for a knowledge graph (default: complex denoiser audit)',
    ).choices(GRAPH_VARIANTS),
  )
  .addOption(
    new Option('--model-type <type>', 'for qm9 and comm20 (default: discrete)').choices(
      MODEL_TYPES,
    ),
  )
  .option(
    '--set <name=value>',
    "change a hyperparameter that is listed on the model's card",
    collectSetting,
  )
  .option('--no-measure', 'do not evaluate rankers on the test split, as when tuning')
  .addOption(modelsOption())
  .addOption(jsonOption())
  .action(train);
