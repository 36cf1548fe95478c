import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { ELEMENTS, parseSmiles } from '../chemistry/molecule.js';
import { Chemistry } from '../chemistry/rdkit.js';
import type { TypedGraph } from '../engine/generation/typed-graph.js';
import { EdgewiseError } from '../errors.js';
import { Random } from '../random.js';
import type { Settings } from '../settings.js';
import { writeFileAtomically } from '../storage/atomic.js';
import { sha256 } from '../storage/digest.js';
import { Downloads, MANIFEST } from './download.js';

/** A dataset of many small graphs, which a generator learns to imitate. */
export interface GraphCollection {
  name: string;
  type: 'molecular' | 'synthetic';
  description: string;
  nodeTypes: string[];
  edgeTypes: string[];
  /** Per node type; zeros where valence means nothing. */
  valences: number[];
  minNodes: number;
  maxNodes: number;
  /** The shares of the validation and test splits. */
  heldOut: [number, number];
  read(downloads: Downloads): Promise<TypedGraph[]>;
}

export type CollectionSplits = Record<'train' | 'valid' | 'test', TypedGraph[]>;

async function readQm9(downloads: Downloads): Promise<TypedGraph[]> {
  const chemistry = await Chemistry.load();
  const [, ...lines] = (await downloads.read('qm9', 'qm9.csv')).toString().trim().split(/\s+/);
  return lines.flatMap((smiles) => {
    try {
      return [parseSmiles(chemistry, smiles)];
    } catch (error) {
      // The graphs have no formal charges, so molecules that need them are left out.
      if (error instanceof EdgewiseError) return [];
      throw error;
    }
  });
}

/** The checksum pins this PyTorch archive: its first 100 storages are float32 adjacency matrices. */
async function readComm20(downloads: Downloads): Promise<TypedGraph[]> {
  const archive = unzipSync(await downloads.read('comm20', 'community_12_21_100.pt'));
  return Array.from({ length: 100 }, (_, index) => {
    const matrix = new Float32Array(Uint8Array.from(archive[`archive/data/${index}`]).buffer);
    const size = Math.sqrt(matrix.length);
    const edges: TypedGraph['edges'] = [];
    for (let i = 0; i < size; i++) {
      for (let j = i + 1; j < size; j++) {
        if (matrix[i * size + j]) edges.push({ source_idx: i, target_idx: j, type: 1 });
      }
    }
    return { node_types: new Array<number>(size).fill(0), edges };
  });
}

export const COLLECTIONS = {
  qm9: {
    name: 'QM9',
    type: 'molecular',
    description: 'Organic molecules of at most nine carbon, nitrogen, oxygen and fluorine atoms',
    nodeTypes: ELEMENTS.map(({ symbol }) => symbol),
    edgeTypes: ['none', 'single', 'double', 'triple'],
    valences: ELEMENTS.map(({ valence }) => valence),
    minNodes: 1,
    maxNodes: 9,
    heldOut: [0.05, 0.1],
    read: readQm9,
  },
  comm20: {
    name: 'Community-20',
    type: 'synthetic',
    description: 'Graphs of 12 to 20 nodes: two dense communities joined by a few edges',
    nodeTypes: ['node'],
    edgeTypes: ['none', 'edge'],
    valences: [0],
    minNodes: 12,
    maxNodes: 20,
    heldOut: [0.16, 0.2],
    read: readComm20,
  },
} satisfies Record<string, GraphCollection>;

export type CollectionId = keyof typeof COLLECTIONS;
export const COLLECTION_IDS = Object.keys(COLLECTIONS) as [CollectionId, ...CollectionId[]];

export function isCollection(id: string): id is CollectionId {
  return Object.hasOwn(COLLECTIONS, id);
}

/** Known without the data, so that generators serve on a machine that never fetched it. */
export function collectionFingerprint(id: CollectionId): string {
  const sources = Object.values(MANIFEST.datasets[id]).map((file) => file.sha256);
  return sha256(...sources, JSON.stringify([COLLECTIONS[id].nodeTypes, COLLECTIONS[id].edgeTypes]));
}

/** The seeded splits, fetched if need be. They are cached, since RDKit needs a minute for QM9. */
export async function loadCollection(
  settings: Settings,
  id: CollectionId,
): Promise<CollectionSplits> {
  const cache = join(
    settings.home,
    'cache',
    `${id}-${collectionFingerprint(id).slice(0, 12)}.json`,
  );
  const cached = await readFile(cache, 'utf8').catch(() => undefined);
  if (cached) return JSON.parse(cached) as CollectionSplits;

  const downloads = new Downloads(settings);
  await downloads.fetch(id);
  const graphs = new Random(id, 'split').shuffle(await COLLECTIONS[id].read(downloads));
  const counts = COLLECTIONS[id].heldOut.map((share) => Math.round(share * graphs.length));
  const [valid, test] = counts.map((count) => graphs.splice(0, count));
  const splits = { train: graphs, valid, test };
  await writeFileAtomically(cache, JSON.stringify(splits));
  return splits;
}
