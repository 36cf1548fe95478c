import { componentsOf, type TypedGraph } from '../engine/generation/typed-graph.js';
import { invalid } from '../errors.js';
import type { Chemistry, Mol } from './rdkit.js';

/** A molecule is a graph of heavy atoms: node types index this list, edge types are bond orders. */
export const ELEMENTS = [
  { symbol: 'C', number: 6, valence: 4 },
  { symbol: 'N', number: 7, valence: 3 },
  { symbol: 'O', number: 8, valence: 2 },
  { symbol: 'F', number: 9, valence: 1 },
];

export interface MoleculeReport {
  valid: boolean;
  connected: boolean;
  smiles: string | null;
  formula: string;
}

interface RDKitJson {
  molecules: {
    atoms: { z?: number; chg?: number; nRad?: number; isotope?: number }[];
    bonds?: { bo?: number; atoms: [number, number] }[];
    extensions?: { atomRings?: number[][] }[];
  }[];
}

/** The kekulised graph of a SMILES string. The error's message says why there is none. */
export function parseSmiles(chemistry: Chemistry, smiles: string): TypedGraph {
  const json = /^\S+$/.test(smiles) && chemistry.withMolecule(smiles, (mol) => mol.get_json());
  if (!json) throw invalid('is not valid SMILES');
  const [{ atoms, bonds = [] }] = (JSON.parse(json) as RDKitJson).molecules;
  const nodeTypes = atoms.map(({ z = 6, chg, nRad, isotope }) => {
    const type = ELEMENTS.findIndex(({ number }) => number === z);
    if (type < 0) throw invalid(`has an element other than C, N, O and F (atomic number ${z})`);
    if (chg || nRad || isotope) throw invalid('has a charged, radical or isotopic atom');
    return type;
  });
  const edges = bonds.map(({ bo = 1, atoms: [a, b] }) => {
    if (bo < 1 || bo > 3)
      throw invalid('has a bond that is not single, double, triple or aromatic');
    return { source_idx: Math.min(a, b), target_idx: Math.max(a, b), type: bo };
  });
  return { node_types: nodeTypes, edges };
}

/** The graph as a V2000 molblock, with every atom at the origin unless `points` places it. */
export function toMolblock(
  { node_types: atoms, edges }: TypedGraph,
  points: { x: number; y: number }[] = [],
): string {
  const field = (value: number): string => String(value).padStart(3);
  const place = ({ x, y } = { x: 0, y: 0 }): string =>
    [x, y, 0].map((value) => value.toFixed(4).padStart(10)).join('');
  return [
    '\n  Edgewise          2D\n',
    `${field(atoms.length)}${field(edges.length)}  0  0  0  0  0  0  0  0999 V2000`,
    ...atoms.map(
      (type, atom) =>
        `${place(points.at(atom))} ${ELEMENTS[type].symbol.padEnd(3)} 0  0  0  0  0  0`,
    ),
    ...edges.map((bond) =>
      [bond.source_idx + 1, bond.target_idx + 1, bond.type, 0].map(field).join(''),
    ),
    'M  END\n',
  ].join('\n');
}

/** Per atom, the bonds that it can still make: its hydrogens, or negative if it has too many. */
export function freeValences({ node_types: atoms, edges }: TypedGraph): number[] {
  const free = atoms.map((type) => ELEMENTS[type].valence);
  for (const bond of edges) {
    free[bond.source_idx] -= bond.type;
    free[bond.target_idx] -= bond.type;
  }
  return free;
}

export function judgeMolecule(chemistry: Chemistry, graph: TypedGraph): MoleculeReport {
  // RDKit would turn a five-valent nitrogen into a charged pair, which is a repair.
  const smiles = freeValences(graph).every((free) => free >= 0)
    ? chemistry.withMolecule(toMolblock(graph), flatSmiles)
    : undefined;
  return {
    valid: smiles !== undefined,
    connected: componentsOf(graph).length === 1,
    smiles: smiles ?? null,
    formula: hillFormula(graph),
  };
}

function flatSmiles(mol: Mol): string {
  return mol.get_smiles('{"doIsomericSmiles":false}');
}

/** A molblock with a 2D layout. An atom with too many bonds is left as it is. */
export function layOutMolecule(chemistry: Chemistry, graph: TypedGraph, coordGen = false): string {
  return chemistry.withMolecule(
    toMolblock(graph),
    (mol) => mol.get_new_coords(coordGen),
    parsingOptions(graph),
  )!;
}

export function parsingOptions(graph: TypedGraph): object {
  return { sanitize: freeValences(graph).every((free) => free >= 0), assignStereo: false };
}

/** One record of an SD file. */
export function toSdf(
  chemistry: Chemistry,
  graph: TypedGraph,
  fields: Record<string, string | number | boolean | null>,
): string {
  const data = Object.entries(fields).map(([name, value]) =>
    value === null ? '' : `> <${name}>\n${value}\n\n`,
  );
  return `${layOutMolecule(chemistry, graph)}${data.join('')}$$$$\n`;
}

export function ringSizes(chemistry: Chemistry, graph: TypedGraph): number[] {
  const json = chemistry.withMolecule(toMolblock(graph), (mol) => mol.get_json());
  const extensions = json ? (JSON.parse(json) as RDKitJson).molecules[0].extensions : undefined;
  return extensions?.flatMap(({ atomRings = [] }) => atomRings.map((ring) => ring.length)) ?? [];
}

function hillFormula(graph: TypedGraph): string {
  const counts: Record<string, number> = { C: 0, H: 0, F: 0, N: 0, O: 0 };
  for (const type of graph.node_types) counts[ELEMENTS[type].symbol]++;
  for (const free of freeValences(graph)) counts.H += Math.max(0, free);
  const symbols = Object.keys(counts).filter((symbol) => counts[symbol] > 0);
  if (counts.C === 0) symbols.sort();
  return symbols.map((symbol) => symbol + (counts[symbol] > 1 ? counts[symbol] : '')).join('');
}
