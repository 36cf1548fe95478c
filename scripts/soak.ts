/**
 * 5,000 predictions and 200 diffusion runs against a server of its own on loopback. Fails if memory
 * grows after every model has been used, or passes 1.5 GB.
 */
import { setTimeout } from 'node:timers/promises';
import { post } from '../apps/api/src/benchmarks/timing.js';
import { readSettings } from '../apps/api/src/settings.js';
import { startServer } from '../apps/api/test/support/server-process.js';
import { processTree } from './process-tree.js';

const [ROUNDS, PREDICTIONS, DIFFUSIONS] = [10, 500, 20];
const WARM_UP_ROUNDS = 4;
const MOST_MEGABYTES = 1500;
const MOST_GROWTH = 0.1;

const server = await startServer({ EDGEWISE_HOME: readSettings().home });
const get = async <T>(path: string): Promise<T> =>
  (await fetch(`${server.url}/api/v1${path}`)).json() as Promise<T>;

async function requests(): Promise<
  Record<'predictions' | 'diffusions', [path: string, body: object][]>
> {
  const { models } = await get<{ models: { algorithm: string; available_datasets: string[] }[] }>(
    '/coins/models',
  );
  const predictions = models.flatMap(({ algorithm, available_datasets }) =>
    available_datasets.map((dataset_id): [string, object] => [
      '/coins/predict',
      { dataset_id, algorithm, query_structure: '1p', relations: { r1: 0 } },
    ]),
  );
  const diffusions = ['qm9', 'comm20'].flatMap((dataset_id) =>
    ['discrete', 'continuous'].map((model_type): [string, object] => [
      '/graph-generation/generate',
      { dataset_id, model_type },
    ]),
  );
  for (const { id } of (await get<{ datasets: { id: string }[] }>('/kg-anomaly/datasets'))
    .datasets) {
    const { subgraphs } = await get<{ subgraphs: object[] }>(
      `/kg-anomaly/datasets/${id}/sample-subgraphs?count=1&noise_level=0.4`,
    );
    diffusions.push(['/kg-anomaly/correct', { dataset_id: id, subgraph: subgraphs[0] }]);
  }
  return { predictions, diffusions };
}

try {
  const { predictions, diffusions } = await requests();
  console.log(`${predictions.length} rankers and ${diffusions.length} diffusion models`);
  const totals: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (let index = round * PREDICTIONS; index < (round + 1) * PREDICTIONS; index++) {
      const [path, body] = predictions[index % predictions.length];
      await post(server.url, path, {
        ...body,
        anchors: { a: index % 5 },
        search: ['open', 'hit', 'open', 'open', 'exhaustive'][index % 5],
        explain: index % 7 === 0,
      });
    }
    for (let index = round * DIFFUSIONS; index < (round + 1) * DIFFUSIONS; index++) {
      const [path, body] = diffusions[index % diffusions.length];
      const multiprox = {
        sampling_mode: 'multiprox',
        multiprox_params: { m: 10, t: 0.5, t_prime: 0.1 },
      };
      await post(server.url, path, {
        ...body,
        diffusion_steps: 100,
        ...(index % 3 ? { sampling_mode: 'standard' } : multiprox),
      });
    }
    await setTimeout(200);
    const sizes = processTree(server.child.pid!).map(({ megabytes }) => Math.round(megabytes));
    totals.push(sizes.reduce((sum, size) => sum + size));
    console.log(`Round ${round + 1}: ${totals[round]} MB (${sizes.join(' + ')})`);
  }
  const growth = totals[ROUNDS - 1] / Math.max(...totals.slice(0, WARM_UP_ROUNDS)) - 1;
  console.log(`Peak ${Math.max(...totals)} MB; growth after warm-up ${(100 * growth).toFixed(1)}%`);
  if (Math.max(...totals) > MOST_MEGABYTES || growth > MOST_GROWTH) process.exitCode = 1;
} finally {
  await server.stop();
}
