import type { Catalog, GraphVariant } from '../catalog/catalog.js';
import type { Dataset } from '../catalog/graph.catalog.js';
import type { ModelCard } from '../catalog/model-card.js';
import { rounded } from '../evaluation/statistics.js';
import { prerequisite, trainGraphModel, type TrainingRequest } from '../training/train.js';
import { ProgressBar, say } from './terminal.js';

/** What a graph needs to appear in every route. */
export const DEFAULT_VARIANTS: GraphVariant[] = ['complex', 'denoiser', 'audit'];

/** The variants in an order that can be trained, with what they need. */
function trainingOrder(catalog: Catalog, dataset: Dataset, asked: GraphVariant[]): GraphVariant[] {
  const order = asked.flatMap((variant) => {
    const first = prerequisite(variant);
    return first && (asked.includes(first) || !catalog.has(dataset, first))
      ? [first, variant]
      : [variant];
  });
  return [...new Set(order)];
}

/** Trains models of a knowledge graph, and measures each ranker on the test split. */
export async function trainAndMeasure(
  catalog: Catalog,
  dataset: Dataset,
  asked: GraphVariant[],
  request: TrainingRequest & { measure: boolean },
): Promise<ModelCard[]> {
  const hadDenoiser = catalog.has(dataset, 'denoiser');
  const cards: ModelCard[] = [];
  const train = async (variant: GraphVariant): Promise<void> => {
    const own = asked.includes(variant) ? request : { ...request, overrides: {} };
    await ProgressBar.during(`Training ${variant}`, (bar) =>
      trainGraphModel(catalog, dataset, variant, own, bar.trainingListener),
    );
    if (request.measure && variant !== 'denoiser' && variant !== 'audit')
      await measure(catalog, dataset, variant);
    cards.push(catalog.model(dataset, variant).card);
  };
  for (const variant of trainingOrder(catalog, dataset, asked)) await train(variant);
  if (hadDenoiser && !catalog.has(dataset, 'denoiser')) {
    say("The denoiser reads the ranker's vectors, so it is trained again too.");
    await train('denoiser');
  }
  return cards;
}

async function measure(catalog: Catalog, dataset: Dataset, variant: GraphVariant): Promise<void> {
  const { evaluateRanker } = await import('../evaluation/ranking.js');
  const checkpoint = catalog.model(dataset, variant);
  const metrics = await evaluateRanker(checkpoint, dataset.graph, 'test', () => {});
  if (!metrics)
    return say(
      `Quality of ${variant} is unmeasured: the graph is too small or sparse to hold triples out.`,
    );
  const command = `edgewise evaluate ${dataset.id} --algorithm ${variant}`;
  await catalog.models.recordQuality(checkpoint, { command, metrics: rounded(metrics) });
  say(
    `Quality of ${variant} on ${metrics.triples} held-out triples: MRR ${metrics.mrr.toFixed(3)}, ` +
      `Hits@10 ${metrics.hits_at_10.toFixed(3)} (guessing the most frequent answer: MRR ${metrics.baseline_mrr.toFixed(3)})`,
  );
}
