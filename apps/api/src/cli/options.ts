import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { Catalog } from '../catalog/catalog.js';
import { readSettings } from '../settings.js';

export function whole(
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(
      `Expected a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ' up'}.`,
    );
  };
}

export function positive(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

export function modelsOption(): Option {
  return new Option('--models <folder>', 'keep models here instead of under EDGEWISE_HOME');
}

export function openCatalog({ models }: { models?: string } = {}): Catalog {
  return new Catalog(readSettings(), models && resolve(models));
}

export function withTrainingOptions(command: Command): Command {
  return command
    .option(
      '--minutes <number>',
      'time budget for each model (default: by the size of the data)',
      positive,
    )
    .option(
      '--threads <count>',
      'processor threads (default: one for small data, else up to 8)',
      whole(1, 256),
    )
    .option('--seed <number>', 'random seed', whole(0), 0);
}
