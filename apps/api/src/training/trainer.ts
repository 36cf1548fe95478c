import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import {
  CARD_FILE,
  CARD_FORMAT,
  describeFiles,
  serialiseCard,
  trainingCommand,
  type ModelCard,
  type ModelKey,
} from '../catalog/model-card.js';
import { EdgewiseError } from '../errors.js';
import type { Settings } from '../settings.js';
import { writeFolderAtomically } from '../storage/atomic.js';
import { sha256 } from '../storage/digest.js';
import { encodeTensors } from '../storage/safetensors.js';
import { TRAINER_FOLDER, trainerPython } from './python-environment.js';
import type { TrainingInput } from './training-input.js';

export interface TrainingOptions {
  minutes: number;
  seed: number;
  threads: number;
  overrides: Record<string, number>;
}

export interface TrainingProgress {
  stage: string;
  progress: number;
  loss?: number;
}

export interface TrainingListener {
  say(line: string): void;
  progress(update: TrainingProgress): void;
}

export interface TrainedModel {
  card: ModelCard;
  files: Record<string, Buffer>;
  /** Removes the job's checkpoints, once the model is safe elsewhere. */
  discardJob(): Promise<void>;
}

type Report = Pick<ModelCard, 'hyperparameters'> & Omit<ModelCard['training'], 'command'>;

// glibc otherwise returns each large tensor to the kernel and faults it in again on the next step.
const KEEP_MEMORY = { MALLOC_MMAP_THRESHOLD_: '2000000000', MALLOC_TRIM_THRESHOLD_: '4000000000' };

export function jobsFolder({ home }: Settings, datasetId: string): string {
  return join(home, 'training', datasetId);
}

/** Runs the Python trainer. The same data, seed and hyperparameters resume an interrupted run. */
export async function runTrainer(
  settings: Settings,
  key: ModelKey,
  input: TrainingInput,
  options: TrainingOptions,
  listener: TrainingListener,
): Promise<TrainedModel> {
  const python = await trainerPython(settings, (line) => listener.say(line));
  const { minutes, seed, threads, overrides } = options;
  const { recipe, facts } = input;
  const data = encodeTensors(input.tensors);
  const identity = sha256(data, JSON.stringify([seed, overrides])).slice(0, 12);
  const folder = join(jobsFolder(settings, key.dataset_id), `${key.variant}-${identity}`);
  if (!(await mkdir(folder, { recursive: true }))) listener.say('Resuming an interrupted run');
  const job = {
    recipe,
    variant: key.variant,
    budget: minutes * 60,
    seed,
    threads,
    facts,
    overrides,
  };
  await writeFile(join(folder, 'job.json'), JSON.stringify(job));
  await writeFile(join(folder, 'data.safetensors'), data);
  await rm(join(folder, 'model'), { recursive: true, force: true });

  await supervise(python, folder, listener);

  const report = JSON.parse(await readFile(join(folder, 'report.json'), 'utf8')) as Report;
  const files: Record<string, Buffer> = {};
  for (const name of await readdir(join(folder, 'model'))) {
    files[name] = await readFile(join(folder, 'model', name));
  }
  const flags = Object.entries(overrides).map(([name, value]) => ` --set ${name}=${value}`);
  const command = `${trainingCommand(key)} --minutes ${minutes} --threads ${threads} --seed ${seed}${flags.join('')}`;
  const card: ModelCard = {
    format_version: CARD_FORMAT,
    ...key,
    ...describeFiles(files),
    dataset_fingerprint: input.fingerprint,
    ranker_sha256: input.ranker,
    dataset_facts: facts,
    hyperparameters: report.hyperparameters,
    seed,
    training: { command, seconds: report.seconds, steps: report.steps, device: report.device },
    quality: null,
  };
  return { card, files, discardJob: () => rm(folder, { recursive: true, force: true }) };
}

export async function installModel(model: TrainedModel, folder: string): Promise<void> {
  await writeFolderAtomically(folder, { ...model.files, [CARD_FILE]: serialiseCard(model.card) });
  await model.discardJob();
}

async function supervise(
  python: string,
  folder: string,
  listener: TrainingListener,
): Promise<void> {
  // If this process is killed, the trainer ends at its next progress line, on the broken pipe.
  const child = spawn(python, ['-B', '-m', 'trainer', folder], {
    cwd: TRAINER_FOLDER,
    env: { ...KEEP_MEMORY, ...process.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-20_000)));
  createInterface(child.stdout).on('line', (line) => {
    if (line.startsWith('{"stage"')) listener.progress(JSON.parse(line) as TrainingProgress);
  });
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  if (code === 0) return;
  const logFile = join(folder, 'error.log');
  await writeFile(logFile, log).catch(() => {});
  const cause = log.trim().split('\n').at(-1) || signal || 'interrupted';
  throw new EdgewiseError('INFERENCE_ERROR', `Training stopped: ${cause} (see ${logFile})`);
}
