import { Command, Option } from 'commander';
import {
  predictRequest,
  type PredictRequest,
  type PredictResponse,
} from '../../coins/coins.schemas.js';
import { Prediction } from '../../coins/predict.js';
import { ALGORITHM_IDS } from '../../engine/coins/algorithms.js';
import { SEARCH_MODES } from '../../engine/coins/search.js';
import { resolveId } from '../../knowledge-graph/graph-indexes.js';
import { jsonOption, openCatalog, whole } from '../options.js';
import { printJson, printTable } from '../terminal.js';

interface Options extends Pick<PredictRequest, 'algorithm' | 'search' | 'exclude'> {
  inverse?: boolean;
  explain?: boolean;
  top: number;
  json?: boolean;
}

function evidenceText({ evidence }: PredictResponse['predictions'][number]): string {
  return (
    evidence
      ?.at(0)
      ?.triples.map(({ head, relation, tail }) => `${head.label} ${relation.label} ${tail.label}`)
      .join('; ') ?? ''
  );
}

async function predict(
  id: string,
  entity: string,
  relation: string,
  options: Options,
): Promise<void> {
  const catalog = openCatalog();
  const dataset = await catalog.graphs.get(id);
  const request = predictRequest.parse({
    ...options,
    dataset_id: id,
    query_structure: '1p',
    anchors: { a: resolveId(dataset.graph, 'entities', entity, 'entity') },
    relations: { r1: resolveId(dataset.graph, 'relations', relation, 'relation') },
    inverse: options.inverse ? ['r1'] : [],
    top_k: options.top,
  });
  const checkpoint = catalog.model(dataset, request.algorithm);
  const { Engine } = await import('../../engine/engine.js');
  const prediction = new Prediction(dataset, request);
  const response = prediction.response(
    await new Engine().predict({ checkpoint, ...prediction.searchRequest() }),
  );
  if (options.json) return printJson(response);
  printTable(
    [
      'rank',
      response.query_description,
      'score',
      'in the graph',
      ...(options.explain ? ['evidence'] : []),
    ],
    response.predictions.map((row) => [
      row.rank,
      row.label,
      row.score.toFixed(2),
      row.held_out ? 'held out' : row.is_valid_answer ? 'known' : 'new',
      ...(options.explain ? [evidenceText(row)] : []),
    ]),
  );
}

export const predictCommand = new Command('predict')
  .description('rank the tails of an entity and a relation, both given by name')
  .argument('<id>', 'a knowledge graph')
  .argument('<entity>')
  .argument('<relation>')
  .option('--inverse', 'rank heads instead: the entity is the tail')
  .addOption(
    new Option('--algorithm <name>', 'the embedding model')
      .choices(ALGORITHM_IDS)
      .default('complex'),
  )
  .addOption(
    new Option('--search <mode>', 'which communities to score')
      .choices(SEARCH_MODES)
      .default('open'),
  )
  .addOption(
    new Option('--exclude <answers>', 'leave out answers that the graph has')
      .choices(['none', 'train', 'known'])
      .default('none'),
  )
  .option('--explain', 'show supporting facts')
  .option('--top <count>', 'how many to list', whole(1, 10), 10)
  .addOption(jsonOption())
  .action(predict);
