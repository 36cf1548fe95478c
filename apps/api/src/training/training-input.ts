import type { Tensors } from '../storage/safetensors.js';

/** What the Python trainer is given. */
export interface TrainingInput {
  recipe: 'ranker' | 'generator' | 'denoiser' | 'audit';
  fingerprint: string;
  /** Small facts about the dataset. They also go on the card, where the engine reads them. */
  facts: Record<string, number | number[]>;
  tensors: Tensors;
  /** The digest of the ranker whose embeddings this model is tied to. */
  ranker?: string;
}
