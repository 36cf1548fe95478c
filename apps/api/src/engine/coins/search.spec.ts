import { beforeAll, describe, expect, it } from 'vitest';
import { offlineCatalog } from '../../../test/support/homes.js';
import type { Checkpoint } from '../../catalog/model.catalog.js';
import { evaluateRanker, heldOutTriples } from '../../evaluation/ranking.js';
import type { KnowledgeGraph } from '../../knowledge-graph/knowledge-graph.js';
import { oneHop, toChains } from '../../knowledge-graph/query.js';
import { Ranker } from './ranker.js';
import { scoreCandidates, search } from './search.js';
import { readRankerVectors } from './vector-table.js';

let graph: KnowledgeGraph;
let checkpoint: Checkpoint;
let ranker: Ranker;

beforeAll(async () => {
  const catalog = offlineCatalog();
  const dataset = await catalog.graphs.get('world');
  [graph, checkpoint] = [dataset.graph, catalog.model(dataset, 'transe')];
  ranker = await Ranker.load(checkpoint);
});

/** TransE's distances to all entities, straight from the stored vectors. */
function distancesByFormula() {
  const { entities, relations } = readRankerVectors(checkpoint);
  const [all, { width }] = [entities.dequantised().data, entities];
  return (head: number, relation: number) => {
    const query = relations!.vectors([relation]).map((value, d) => value + all[head * width + d]);
    return Float32Array.from({ length: entities.size }, (_, tail) => {
      let squares = 0;
      for (let d = 0; d < width; d++) squares += (query[d] - all[tail * width + d]) ** 2;
      return Math.sqrt(squares);
    });
  };
}

describe('search', () => {
  it('scores every entity as the formula does', async () => {
    const { candidates } = await scoreCandidates(ranker, toChains(oneHop(100, 4)), {
      mode: 'exhaustive',
    });
    const errors = distancesByFormula()(100, 4).map((distance, entity) =>
      Math.abs(candidates.scoreOf(entity) / checkpoint.card.hyperparameters.sharpness + distance),
    );
    expect(Math.max(...errors)).toBeLessThan(0.03);
  });

  it('counts, in hit mode, the entities of exactly the communities that rank higher', async () => {
    const chains = toChains(oneHop(100, 4));
    const { priorities } = await scoreCandidates(ranker, chains, { mode: 'open' });
    const { communityOf } = ranker.communities;
    const answer = 4000;
    const ahead = [...communityOf].filter(
      (community) => priorities[community] > priorities[communityOf[answer]],
    );
    const result = await search(ranker, {
      chains,
      strategy: { mode: 'hit', answers: Int32Array.of(answer) },
      topK: 1,
    });
    expect([result.predictions[0].rank, result.rankC]).toEqual([
      ahead.length + 1,
      new Set(ahead).size + 1,
    ]);
  });
});

it('evaluation agrees with filtered ranks by brute force', async () => {
  const distancesOf = distancesByFormula();
  const reciprocals = heldOutTriples(graph, 'test').map(([head, relation, tail]) => {
    const distances = distancesOf(head, relation);
    return (
      1 /
      (1 +
        distances.filter(
          (distance, other) =>
            distance <= distances[tail] && graph.find([head, relation, other]) < 0,
        ).length)
    );
  });
  const metrics = await evaluateRanker(checkpoint, graph, 'test', () => {});
  expect(
    Math.abs(metrics!.exhaustive_mrr - reciprocals.reduce((a, b) => a + b) / reciprocals.length),
  ).toBeLessThan(0.006);
  expect(metrics!.mrr).toBeCloseTo(checkpoint.card.quality!.metrics.mrr, 2);
});
