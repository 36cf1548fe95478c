import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { invalid } from '../../errors.js';
import { GraphBuilder } from '../graph-builder.js';
import { SPLITS, type KnowledgeGraph, type Split } from '../knowledge-graph.js';
import { readDelimited, type DelimitedOptions } from './delimited.js';
import { LIMITS, type Limits } from './limits.js';
import { readOpenKe } from './openke.js';
import { defaultLabel } from './rdf-terms.js';
import { readRdf, type Labels } from './rdf.js';
import { TextFile } from './text-file.js';

export const INPUT_FORMATS = ['delimited', 'rdf'] as const;

export interface ReadOptions extends DelimitedOptions {
  format?: (typeof INPUT_FORMATS)[number];
  encoding?: string;
}

export interface ReadGraph {
  graph: KnowledgeGraph;
  /** What was understood, and everything that did not become a triple. */
  notes: string[];
}

const SPLIT_FILES: Record<Split, RegExp> = {
  train: /^train(ing)?(\.|$)/i,
  valid: /^(valid|validation|val|dev)(\.|$)/i,
  test: /^test(ing)?(\.|$)/i,
};

async function isRdf(file: TextFile): Promise<boolean> {
  if (/\.(nt|ttl|n3|ntriples|turtle)(\.gz)?$/i.test(file.name)) return true;
  const start = (await file.start(4000)).trimStart();
  if (/^(<\?xml|<rdf:RDF|\[?\s*\{\s*")/.test(start))
    throw invalid(
      `${file.name} looks like XML or JSON. Edgewise reads delimited text, N-Triples and Turtle.`,
    );
  const first = start.split('\n').find((line) => !/^\s*(#|$)/.test(line)) ?? '';
  return /^\s*(@?(prefix|base)\s.*<|(<[a-z]+:[^\s>]*>|_:\S+)\s+<[^\s>]+>\s.*[.;,]\s*$)/i.test(
    first,
  );
}

class GraphReader {
  private readonly builder = new GraphBuilder();
  private readonly labels: Labels = new Map();
  private readonly notes: string[] = [];

  constructor(
    private readonly options: ReadOptions,
    private readonly limits: Limits,
  ) {}

  async file(path: string, split: Split): Promise<void> {
    const file = await TextFile.open(path, this.limits, this.options.encoding);
    const add = (head: string, relation: string, tail: string): void =>
      this.add(head, relation, tail, split);
    const rdf = this.options.format ? this.options.format === 'rdf' : await isRdf(file);
    const notes = await (rdf
      ? readRdf(file, this.labels, add)
      : readDelimited(file, this.options, add));
    this.notes.push(...notes.map((note) => `${file.name}: ${note}`));
  }

  async folder(path: string): Promise<void> {
    const names = await readdir(path);
    if (names.includes('train2id.txt')) return this.openKe(path, names);
    if (!names.some((name) => SPLIT_FILES.train.test(name))) {
      throw invalid(
        `The folder ${path} has no train file (such as train.txt, or OpenKE's train2id.txt)`,
      );
    }
    for (const split of SPLITS) {
      const matches = names.filter((name) => SPLIT_FILES[split].test(name));
      if (matches.length > 1)
        throw invalid(
          `The folder ${path} has several ${split} files (${matches.join(', ')}); keep one`,
        );
      if (matches.length === 1) await this.file(join(path, matches[0]), split);
    }
  }

  finish(path: string): ReadGraph {
    const label = (name: string): string => this.labels.get(name)?.text ?? defaultLabel(name);
    const graph = this.builder.build({ entityLabel: label, relationLabel: label });
    if (graph.counts.train === 0)
      throw invalid(`${path} holds no ${graph.size ? 'training ' : ''}triples`);
    const repeats = this.builder.size - graph.size;
    if (repeats > 0)
      this.notes.push(`${repeats} repeated triple${repeats > 1 ? 's were' : ' was'} kept once`);
    return { graph, notes: this.notes };
  }

  private async openKe(path: string, names: string[]): Promise<void> {
    const read = async (name: string): Promise<string> => {
      if (!names.includes(name)) throw invalid(`The OpenKE folder ${path} lacks ${name}`);
      return (await TextFile.open(join(path, name), this.limits, this.options.encoding)).start(
        Infinity,
      );
    };
    await readOpenKe(
      read,
      SPLITS.filter((split) => names.includes(`${split}2id.txt`)),
      this.add.bind(this),
    );
    this.notes.push('an OpenKE folder');
  }

  private add(head: string, relation: string, tail: string, split: Split): void {
    const { builder, limits } = this;
    builder.add(head, relation, tail, split);
    if (builder.size > limits.triples) this.refuse('triples');
    if (builder.entityCount > limits.entities) this.refuse('entities');
    if (builder.relationCount > limits.relations)
      this.refuse('relations', '. If the relation is in another column, pass --columns.');
  }

  private refuse(what: keyof Limits, advice = ''): never {
    throw invalid(
      `The graph has more than the limit of ${this.limits[what].toLocaleString('en')} ${what}${advice}`,
    );
  }
}

/** Reads a file of triples, a folder of splits or an OpenKE folder. */
export async function readGraph(
  path: string,
  options: ReadOptions = {},
  limits: Limits = LIMITS,
): Promise<ReadGraph> {
  const status = await stat(path).catch(() => undefined);
  if (!status) throw invalid(`There is no file or folder ${path}`);
  if (!status.isFile() && !status.isDirectory())
    throw invalid(`${path} is a pipe or a device; save its contents to a file first`);
  const reader = new GraphReader(options, limits);
  await (status.isDirectory() ? reader.folder(path) : reader.file(path, 'train'));
  return reader.finish(path);
}
