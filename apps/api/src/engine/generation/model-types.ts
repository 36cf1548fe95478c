import type { Checkpoint } from '../../catalog/model.catalog.js';
import { Random } from '../../random.js';

export const MODEL_TYPES = ['discrete', 'continuous'] as const;
export type ModelType = (typeof MODEL_TYPES)[number];

/** A size from the training distribution, among those of at least `fewest` nodes. */
export function drawSize({ card }: Checkpoint, seed: number, fewest = 0): number {
  const shares = card.dataset_facts.size_marginals as number[];
  return new Random(seed, 'size').weighted(
    shares.map((share, size) => (size < fewest ? 0 : share)),
  );
}
