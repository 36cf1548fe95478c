import type { Dataset } from '../catalog/graph.catalog.js';
import { ALGORITHMS, type AlgorithmId } from '../engine/coins/algorithms.js';
import { Ranker } from '../engine/coins/ranker.js';
import { search } from '../engine/coins/search.js';
import { compareSearches } from '../evaluation/ranking.js';
import { median } from '../evaluation/statistics.js';
import { nameSearch } from '../knowledge-graph/graph-indexes.js';
import { sampleTriples } from '../knowledge-graph/query-sampling.js';
import { oneHop, toChains } from '../knowledge-graph/query.js';
import { Random } from '../random.js';
import { medianTimes, post, type Bench, type Row } from './timing.js';

const TURNS = 15;

async function benchRanker(
  { catalog, url }: Bench,
  dataset: Dataset,
  algorithm: AlgorithmId,
): Promise<Row> {
  const { graph, id } = dataset;
  const checkpoint = catalog.model(dataset, algorithm);
  const ranker = await Ranker.load(checkpoint);
  const fast = ALGORITHMS[algorithm].matrixProduct;
  const quality = graph.counts.test
    ? await compareSearches(ranker, graph, 'test', fast ? 3000 : 200)
    : undefined;

  const triples = sampleTriples(graph, 500, new Random('bench'));
  const searching = (mode: 'open' | 'exhaustive') => (round: number) => {
    const [head, relation] = triples[round % triples.length];
    return search(ranker, {
      chains: toChains(oneHop(head, relation)),
      strategy: { mode },
      topK: 10,
    });
  };
  // A mode runs many queries in a row, as on a server that is asked for only that one. The modes
  // take turns, since a shared machine's speed drifts within seconds.
  const opens: number[] = [];
  const exhaustives: number[] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    opens.push(...(await medianTimes(fast ? 400 : 100, 100, searching('open'))));
    exhaustives.push(
      ...(await medianTimes(fast ? 100 : 5, fast ? 20 : 1, searching('exhaustive'))),
    );
  }
  const [open, exhaustive] = [median(opens), median(exhaustives)];
  await ranker.release();
  const [http] = await medianTimes(500, 500, (round) => {
    const [a, r1] = triples[round % triples.length];
    return post(url, '/coins/predict', {
      dataset_id: id,
      algorithm,
      query_structure: '1p',
      anchors: { a },
      relations: { r1 },
      search: 'open',
    });
  });
  return {
    model: `${id} ${algorithm}`,
    open_ms: open,
    exhaustive_ms: exhaustive,
    ratio: exhaustive / open,
    http_ms: http,
    mrr_kept: quality?.open_over_exhaustive ?? 'unmeasured',
    touched: quality?.share_touched ?? 'unmeasured',
    megabytes:
      Object.values(checkpoint.card.files).reduce((sum, { bytes }) => sum + bytes, 0) / 1e6,
  };
}

export async function* benchCoins(bench: Bench): AsyncGenerator<Row> {
  for (const dataset of (await bench.catalog.graphs.list()).usable.filter(({ id }) =>
    bench.includes(id),
  )) {
    for (const algorithm of bench.catalog.algorithms(dataset))
      yield await benchRanker(bench, dataset, algorithm);
  }
}

/** One letter matches most names, so it is the slowest thing to type. */
export async function* benchNames(bench: Bench): AsyncGenerator<Row> {
  for (const { id, graph } of (await bench.catalog.graphs.list()).usable.filter(({ id }) =>
    bench.includes(id),
  )) {
    const index = nameSearch.entities(graph);
    const [one_letter_ms, one_word_ms] = await medianTimes(
      30,
      10,
      () => index.search('e'),
      () => index.search('york'),
    );
    yield { graph: id, names: graph.entities.size, one_letter_ms, one_word_ms };
  }
}
