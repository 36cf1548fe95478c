import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { summarise, writeStoredGraph } from '../catalog/stored-graph.js';
import { ExactAnswers } from '../knowledge-graph/exact-answers.js';
import { readGraph } from '../knowledge-graph/formats/read-graph.js';
import { nameSearch } from '../knowledge-graph/graph-indexes.js';
import { KnowledgeGraph } from '../knowledge-graph/knowledge-graph.js';
import { sampleQueries } from '../knowledge-graph/query-sampling.js';
import { withHeldOutSplits } from '../knowledge-graph/split.js';
import { Random } from '../random.js';
import { medianTimes, timed, type Row } from './timing.js';

const TRIPLES_PER_ENTITY = 6;
const RELATIONS = 50;

/** Random triples whose tails crowd onto hubs, as in real graphs. */
function* generatedLines(count: number): Generator<string> {
  const random = new Random('scale');
  const entities = count / TRIPLES_PER_ENTITY;
  const line = (): string =>
    `entity ${random.below(entities)}\trelation ${random.below(RELATIONS)}\tentity ${Math.floor(entities * random.uniform() ** 3)}\n`;
  for (let written = 0; written < count; written += 1000)
    yield Array.from({ length: 1000 }, line).join('');
}

/** Runs in a process of its own, so that the peak memory is that of one size. */
export class ScaleTrial {
  async run({ triples, folder }: { triples: number; folder: string }): Promise<Row> {
    const file = join(folder, 'triples.tsv');
    await pipeline(generatedLines(triples), createWriteStream(file));

    const started = performance.now();
    const imported = withHeldOutSplits((await readGraph(file)).graph);
    await writeStoredGraph(join(folder, 'graph'), imported, summarise(imported, 'Generated', ''));
    const import_ms = performance.now() - started;

    const graph = new KnowledgeGraph(
      imported.entities,
      imported.relations,
      imported.entityTypes,
      imported.triples,
      imported.counts,
    );
    const index_ms = await timed(() => nameSearch.entities(graph));
    const queries = sampleQueries(graph, '2p', 200, new Random('scale'));
    const [two_hop_ms, name_search_ms] = await medianTimes(
      100,
      100,
      (round) => new ExactAnswers(graph, queries[round % queries.length].query),
      (round) => nameSearch.entities(graph).search(`ty ${1000 + round}`),
    );
    return {
      triples,
      import_ms,
      index_ms,
      two_hop_ms,
      name_search_ms,
      peak_megabytes: process.resourceUsage().maxRSS / 1024,
    };
  }
}
