import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { KnowledgeGraph, Vocabulary } from '../knowledge-graph/knowledge-graph.js';
import { writeFolderAtomically } from '../storage/atomic.js';
import { decodeTensors, encodeTensors, vector } from '../storage/safetensors.js';

/** The layout is described in docs/formats.md. Every later release must open every earlier version. */
const GRAPH_FORMAT = 1;

const summarySchema = z.object({
  format_version: z.literal(GRAPH_FORMAT),
  name: z.string(),
  description: z.string(),
  num_entities: z.int(),
  num_relations: z.int(),
  triples: z.object({ train: z.int(), valid: z.int(), test: z.int() }),
  fingerprint: z.string(),
});

export type GraphSummary = z.infer<typeof summarySchema>;

interface StoredVocabulary {
  names: string[];
  /** Null where the label is the name. */
  labels: (string | null)[];
}

function pack({ names, labels }: Vocabulary): StoredVocabulary {
  return { names, labels: labels.map((label, id) => (label === names[id] ? null : label)) };
}

function unpack({ names, labels }: StoredVocabulary): Vocabulary {
  return new Vocabulary(
    names,
    names.map((name, id) => labels[id] ?? name),
  );
}

export function summarise(graph: KnowledgeGraph, name: string, description: string): GraphSummary {
  return {
    format_version: GRAPH_FORMAT,
    name,
    description,
    num_entities: graph.entities.size,
    num_relations: graph.relations.size,
    triples: graph.counts,
    fingerprint: graph.fingerprint,
  };
}

export function writeStoredGraph(
  folder: string,
  graph: KnowledgeGraph,
  summary: GraphSummary,
): Promise<void> {
  return writeFolderAtomically(folder, {
    'graph.json': JSON.stringify(summary, null, 2) + '\n',
    'names.json': JSON.stringify({
      entities: pack(graph.entities),
      relations: pack(graph.relations),
    }),
    'triples.safetensors': encodeTensors({
      triples: { data: graph.triples, shape: [graph.size, 3] },
      entity_types: vector(graph.entityTypes),
    }),
  });
}

export function readGraphSummary(folder: string): GraphSummary {
  const json = JSON.parse(readFileSync(join(folder, 'graph.json'), 'utf8')) as {
    format_version?: number;
  };
  if (Number(json.format_version) > GRAPH_FORMAT) {
    throw new Error(`it has format ${json.format_version}, from a later release of Edgewise`);
  }
  const { data } = summarySchema.safeParse(json);
  if (!data) throw new Error('graph.json is damaged');
  return data;
}

export async function readStoredGraph(
  folder: string,
): Promise<{ graph: KnowledgeGraph; summary: GraphSummary }> {
  const summary = readGraphSummary(folder);
  const names = JSON.parse(await readFile(join(folder, 'names.json'), 'utf8')) as Record<
    string,
    StoredVocabulary
  >;
  const tensors = decodeTensors(await readFile(join(folder, 'triples.safetensors')));
  const graph = new KnowledgeGraph(
    unpack(names.entities),
    unpack(names.relations),
    tensors.entity_types.data as Uint16Array,
    tensors.triples.data as Int32Array,
    summary.triples,
  );
  if (graph.fingerprint !== summary.fingerprint)
    throw new Error('its files do not match their fingerprint');
  return { graph, summary };
}
