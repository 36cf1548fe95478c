import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, unavailable } from '../errors.js';
import { PACKAGE_ROOT } from '../settings.js';
import {
  currentFolder,
  removeFolderAtomically,
  writeFileAtomically,
  writtenNames,
} from '../storage/atomic.js';
import { sha256 } from '../storage/digest.js';
import {
  CARD_FILE,
  CARD_FORMAT,
  modelCardSchema,
  modelName,
  serialiseCard,
  trainingCommand,
  type ModelCard,
  type ModelKey,
} from './model-card.js';

export interface Checkpoint {
  folder: string;
  card: ModelCard;
}

const METHODS = modelCardSchema.shape.method.options;

/** Reads one of a checkpoint's files and holds it to its card. */
export function readCheckpointFile({ folder, card }: Checkpoint, name: string): Buffer {
  const path = join(folder, name);
  const contents = existsSync(path) ? readFileSync(path) : undefined;
  if (contents && sha256(contents) === card.files[name]?.sha256) return contents;
  const problem = contents ? 'does not match its card' : 'is missing';
  throw unavailable(`${name} of model ${modelName(card)} ${problem}. ${remedy(card)}`);
}

function remedy(key: ModelKey): string {
  return `Run: npx ${trainingCommand(key)}`;
}

function subfolders(path: string): string[] {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? writtenNames(readdirSync(path))
    : [];
}

/** Checkpoints at `<root>/<method>/<dataset>/<variant>`. The user's own come before the shipped. */
export class ModelCatalog {
  private readonly roots: string[];
  private readonly verified = new Map<string, { version: number; outcome: Checkpoint | Error }>();

  constructor(ownRoot: string, shippedRoot: string = join(PACKAGE_ROOT, 'models')) {
    this.roots = [ownRoot, shippedRoot];
  }

  /** Where a newly trained model belongs. */
  destination(key: ModelKey): string {
    return join(this.roots[0], modelName(key));
  }

  keys(): ModelKey[] {
    const keys = this.roots.flatMap((root) =>
      METHODS.flatMap((method) =>
        subfolders(join(root, method)).flatMap((dataset_id) =>
          subfolders(join(root, method, dataset_id)).map((variant) => ({
            method,
            dataset_id,
            variant,
          })),
        ),
      ),
    );
    return [...new Map(keys.map((key) => [modelName(key), key])).values()];
  }

  /** The checkpoint, if it is whole and was trained on the data with this fingerprint. */
  get(key: ModelKey, fingerprint?: string): Checkpoint {
    const [checkpoint] = this.candidates(key);
    if (fingerprint && checkpoint.card.dataset_fingerprint !== fingerprint) {
      throw unavailable(`Model ${modelName(key)} was trained on other data. ${remedy(key)}`);
    }
    if (checkpoint.card.ranker_sha256) this.rankerOf(checkpoint);
    return checkpoint;
  }

  find(key: ModelKey, fingerprint?: string): Checkpoint | undefined {
    try {
      return this.get(key, fingerprint);
    } catch {
      return undefined;
    }
  }

  /** The ranker that a denoiser was trained with, even if the user has trained another since. */
  rankerOf({ card }: Checkpoint): Checkpoint {
    const rankers = this.candidates({
      method: 'coins',
      dataset_id: card.dataset_id,
      variant: 'complex',
    });
    const ranker = rankers.find((candidate) => candidate.card.sha256 === card.ranker_sha256);
    if (!ranker)
      throw unavailable(`Model ${modelName(card)} belongs to an earlier ranker. ${remedy(card)}`);
    return ranker;
  }

  async recordQuality({ folder, card }: Checkpoint, quality: ModelCard['quality']): Promise<void> {
    await writeFileAtomically(join(folder, CARD_FILE), serialiseCard({ ...card, quality }));
  }

  /** Deletes the user's models of a dataset, except those that fit the data with this fingerprint. */
  async removeOwn(datasetId: string, fitting?: string): Promise<void> {
    for (const key of this.keys().filter(({ dataset_id }) => dataset_id === datasetId)) {
      if (!fitting || !this.find(key, fitting)) await removeFolderAtomically(this.destination(key));
    }
  }

  private candidates(key: ModelKey): Checkpoint[] {
    const folders = this.roots.flatMap((root) => currentFolder(join(root, modelName(key))) ?? []);
    if (folders.length === 0)
      throw unavailable(`Model ${modelName(key)} is not trained. ${remedy(key)}`);
    const outcomes = folders.map((folder) => this.verify(folder, key));
    if (outcomes[0] instanceof Error) throw outcomes[0];
    return outcomes.filter((outcome): outcome is Checkpoint => !(outcome instanceof Error));
  }

  /** Digests are computed once per version of a folder. */
  private verify(folder: string, key: ModelKey): Checkpoint | Error {
    const version = statSync(folder, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    let entry = this.verified.get(folder);
    if (entry?.version !== version) {
      entry = { version, outcome: inspect(folder, key) };
      this.verified.set(folder, entry);
    }
    return entry.outcome;
  }
}

function inspect(folder: string, key: ModelKey): Checkpoint | Error {
  let card: ModelCard | undefined;
  try {
    card = modelCardSchema.parse(JSON.parse(readFileSync(join(folder, CARD_FILE), 'utf8')));
  } catch {
    return unavailable(
      `The card of model ${modelName(key)} is not a readable card of format ${CARD_FORMAT}. ${remedy(key)}`,
    );
  }
  if (modelName(card) !== modelName(key)) {
    return unavailable(
      `The folder of model ${modelName(key)} holds ${modelName(card)}. ${remedy(key)}`,
    );
  }
  try {
    for (const name of Object.keys(card.files)) readCheckpointFile({ folder, card }, name);
    return { folder, card };
  } catch (error) {
    return unavailable(messageOf(error));
  }
}
