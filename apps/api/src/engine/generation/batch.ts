import type { Checkpoint } from '../../catalog/model.catalog.js';
import { runDiffusion, type RunPlan } from '../diffusion/run.js';
import { Generator } from './generator.js';
import { drawSize } from './model-types.js';
import type { TypedGraph } from './typed-graph.js';

/** Pairs per batch: more would no longer fit the processor's cache. */
const BATCH_PAIRS = 2600;

export interface BatchRequest extends Omit<RunPlan, 'frames'> {
  seeds: number[];
  size?: number;
  scaffold?: TypedGraph;
}

/** One graph for each seed, as a single request with that seed would give, sampled in batches. */
export async function generateMany(
  checkpoint: Checkpoint,
  { seeds, size, scaffold, ...plan }: BatchRequest,
  onProgress: (done: number) => void = () => {},
): Promise<TypedGraph[]> {
  const generator = await Generator.load(checkpoint);
  const sizes = seeds.map(
    (seed) => size ?? drawSize(checkpoint, seed, scaffold?.node_types.length),
  );
  const graphs = new Array<TypedGraph>(seeds.length);
  let done = 0;
  for (const nodeCount of new Set(sizes)) {
    const space = generator.space(nodeCount, scaffold);
    const waiting = [...seeds.keys()].filter((index) => sizes[index] === nodeCount);
    while (waiting.length > 0) {
      const batch = waiting.splice(0, Math.ceil(BATCH_PAIRS / nodeCount ** 2));
      const results = await runDiffusion(
        space.diffusion,
        space.denoiser,
        { ...plan, frames: 0 },
        batch.map((index) => seeds[index]),
      );
      results.forEach(({ types }, place) => (graphs[batch[place]] = space.graphOf(types)));
      onProgress((done += batch.length));
    }
  }
  await generator.release();
  return graphs;
}
