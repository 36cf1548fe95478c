import { COLLECTION_IDS, COLLECTIONS } from '../catalog/graph-collections.js';
import { noiseSubgraph, typesOf } from '../engine/correction/forward-noise.js';
import { halfMask } from '../engine/correction/mask.js';
import { SubgraphDenoiser } from '../engine/correction/subgraph-denoiser.js';
import { Generator } from '../engine/generation/generator.js';
import { median } from '../evaluation/statistics.js';
import { MAX_SUBGRAPH_NODES, sampleSubgraph } from '../knowledge-graph/subgraph-sampling.js';
import { Random } from '../random.js';
import { medianTimes, post, repeated, type Bench, type Row } from './timing.js';

const BARE_CALLS = 500;
const ROUNDS = 5;
const WARM_UP = 2;

/** A default request over HTTP, pictures included, against 500 bare calls of its network on a graph of that size. */
export async function* benchGeneration(bench: Bench): AsyncGenerator<Row> {
  for (const dataset_id of COLLECTION_IDS.filter((id) => bench.includes(id))) {
    for (const model_type of bench.catalog.modelTypes(dataset_id)) {
      const generator = await Generator.load(bench.catalog.generator(dataset_id, model_type));
      const num_nodes = COLLECTIONS[dataset_id].maxNodes;
      const space = generator.space(num_nodes);
      const inputs = space.inputs([space.diffusion.prior(new Random('bench'))], 0.5);
      const previews: number[] = [];
      const [request_ms, bare_ms] = await medianTimes(
        ROUNDS,
        WARM_UP,
        async (seed) =>
          previews.push(
            await post(bench.url, '/graph-generation/generate', {
              dataset_id,
              model_type,
              sampling_mode: 'standard',
              num_nodes,
              seed,
            }),
          ),
        () => repeated(BARE_CALLS, () => generator.network.run(inputs)),
      );
      await generator.release();
      yield {
        model: `${dataset_id} ${model_type}`,
        request_ms,
        bare_ms,
        ratio: request_ms / bare_ms,
        first_preview_ms: median(previews),
      };
    }
  }
}

/** The same for 20-node corrections. The network is split in two, so a bare call is both halves; the step alone is shown too. */
export async function* benchCorrection(bench: Bench): AsyncGenerator<Row> {
  const { catalog } = bench;
  for (const dataset of (await catalog.graphs.list()).usable) {
    if (!bench.includes(dataset.id) || !catalog.has(dataset, 'denoiser')) continue;
    const { checkpoint, ranker } = catalog.denoiser(dataset);
    const model = await SubgraphDenoiser.load(checkpoint, ranker);
    const subgraphs = Array.from({ length: WARM_UP + ROUNDS }, (_, round) => {
      const random = new Random('bench', round);
      const clean = sampleSubgraph(
        dataset.graph,
        { around: 'test', through: 'test', size: MAX_SUBGRAPH_NODES },
        random,
      );
      return noiseSubgraph(clean, model.marginals, halfMask(clean.entities.length), 0.4, random);
    });
    const [{ entities, edges }] = subgraphs;
    const [types, mask] = [typesOf(edges, entities.length), new Float32Array(entities.length ** 2)];
    const step = await model.condition(entities, types, mask);
    const [request_ms, bare_ms, bare_step_ms] = await medianTimes(
      ROUNDS,
      WARM_UP,
      (seed) => {
        const subgraph = {
          nodes: subgraphs[seed].entities.map((entity_id) => ({ entity_id })),
          edges: subgraphs[seed].edges,
        };
        return post(bench.url, '/kg-anomaly/correct', {
          dataset_id: dataset.id,
          sampling_mode: 'standard',
          subgraph,
          seed,
        });
      },
      () =>
        repeated(BARE_CALLS, async () =>
          (await model.condition(entities, types, mask))(types, 0.5, 1),
        ),
      () => repeated(BARE_CALLS, () => step(types, 0.5, 1)),
    );
    await model.release();
    yield { model: dataset.id, request_ms, bare_ms, ratio: request_ms / bare_ms, bare_step_ms };
  }
}
