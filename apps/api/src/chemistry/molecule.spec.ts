import { expect, it } from 'vitest';
import { judgeMolecule, parseSmiles, ringSizes, toSdf } from './molecule.js';
import { Chemistry } from './rdkit.js';

const chemistry = await Chemistry.load();
const star = (centre: number, bonds: [type: number, order: number][]) => ({
  node_types: [centre, ...bonds.map(([type]) => type)],
  edges: bonds.map(([, type], index) => ({ source_idx: 0, target_idx: index + 1, type })),
});

it.each([
  ['Oc1ccccc1', 'C6H6O', [6]],
  ['N#CCF', 'C2H2FN', []],
  ['N', 'H3N', []],
  ['C1CC12COC2', 'C5H8O', [3, 4]],
])('takes %s to a graph and back', (smiles, formula, rings) => {
  const graph = parseSmiles(chemistry, smiles);
  const report = judgeMolecule(chemistry, graph);
  expect(report).toMatchObject({
    valid: true,
    connected: true,
    formula,
    smiles: chemistry.withMolecule(smiles, (mol) => mol.get_smiles('{}')),
  });
  expect(ringSizes(chemistry, graph).sort()).toEqual(rings);
  expect(
    chemistry.withMolecule(toSdf(chemistry, graph, { seed: 1 }), (mol) => mol.get_smiles('{}')),
  ).toBe(report.smiles);
});

it('reports pieces, and repairs no valence', () => {
  expect(judgeMolecule(chemistry, parseSmiles(chemistry, 'CC.O'))).toMatchObject({
    valid: true,
    connected: false,
    smiles: 'CC.O',
  });
  const nitro = star(1, [
    [0, 1],
    [2, 2],
    [2, 2],
  ]);
  expect(judgeMolecule(chemistry, nitro)).toMatchObject({ valid: false, smiles: null });
  expect(toSdf(chemistry, nitro, {})).not.toContain('CHG');
});
