import {
  ELEMENTS,
  freeValences,
  layOutMolecule,
  parsingOptions,
  toMolblock,
} from '../chemistry/molecule.js';
import type { Chemistry } from '../chemistry/rdkit.js';
import type { TypedGraph } from '../engine/generation/typed-graph.js';
import { beside, centroid, distance, distanceToSegment, rotate, type Point } from './geometry.js';
import { channels, INK, PAPER } from './inks.js';
import { drawText, letter } from './lettering.js';
import { circle, stroke, xy } from './svg.js';

const ELEMENT_INKS = [INK.dark, INK.blue, INK.red, INK.green];
/** RDKit's bond length, in its own coordinates. */
const BOND_LENGTH = 1.5;
const ENOUGH_CLEARANCE = 0.3;

/** A quick skeletal sketch, for graphs that are not molecules yet. Atoms with too many bonds are ringed. */
export function sketchMolecule(graph: TypedGraph, points: Point[]): string[] {
  const bonds = graph.edges.flatMap(({ source_idx, target_idx, type }) => {
    const [a, b] = [points[source_idx], points[target_idx]];
    return Array.from({ length: type }, (_, line) => {
      const offset = (line - (type - 1) / 2) * 6;
      return `M${xy(beside(a, a, b, offset))}L${xy(beside(b, a, b, offset))}`;
    });
  });
  const free = freeValences(graph);
  const atoms = graph.node_types.map((type, atom) => {
    const ring =
      free[atom] < 0
        ? circle(points[atom], 14, `fill="none" stroke="${INK.orange}" stroke-width="2"`)
        : '';
    if (type === 0) return circle(points[atom], 3, `fill="${INK.dark}"`) + ring;
    return (
      circle(points[atom], 13, `fill="${PAPER}"`) +
      drawText(letter(ELEMENTS[type].symbol, 21), points[atom], ELEMENT_INKS[type]) +
      ring
    );
  });
  return [stroke(bonds.join(''), INK.dark, 2), ...atoms];
}

/** Turns `points` by a multiple of 30°, and mirrors them if that helps, to lie closest to `target`. */
function align(points: Point[], target: Point[]): Point[] {
  const centre = centroid(points);
  const poses = [1, -1].flatMap((mirror) =>
    Array.from({ length: 12 }, (_, turn) =>
      points.map(({ x, y }) =>
        rotate({ x: (x - centre.x) * mirror, y: y - centre.y }, (turn * Math.PI) / 6),
      ),
    ),
  );
  const misfit = (pose: Point[]): number =>
    pose.reduce((sum, point, atom) => sum + distance(point, target[atom]) ** 2, 0);
  return poses.reduce((best, pose) => (misfit(pose) < misfit(best) ? pose : best));
}

/** How close any atom comes to a bond that it is no part of, in bond lengths. */
function clearance({ edges }: TypedGraph, points: Point[]): number {
  const bonds = edges.map((edge) => [points[edge.source_idx], points[edge.target_idx]]);
  const gaps = bonds.flatMap(([a, b]) =>
    points
      .filter((point) => point !== a && point !== b)
      .map((point) => distanceToSegment(point, a, b) / Math.min(BOND_LENGTH, distance(a, b))),
  );
  return Math.min(...gaps);
}

/** RDKit may lay a cage's bond across an atom, which reads as another molecule. Then other layouts get a try. */
function clearestLayout(chemistry: Chemistry, graph: TypedGraph, sketch: Point[]): Point[] {
  const byRdkit = (coordGen: boolean): Point[] =>
    layOutMolecule(chemistry, graph, coordGen)
      .split('\n')
      .slice(4, 4 + sketch.length)
      .map((line) => ({ x: Number(line.slice(0, 10)), y: Number(line.slice(10, 20)) }));
  const usual = byRdkit(false);
  if (clearance(graph, usual) >= ENOUGH_CLEARANCE) return usual;
  return [usual, byRdkit(true), sketch].reduce((best, other) =>
    clearance(graph, other) > clearance(graph, best) ? other : best,
  );
}

/**
 * RDKit's drawing, posed like `sketch` (in bond lengths) so that the film does not jump at its end.
 * An invalid molecule is drawn as it is, with the offending atoms marked.
 */
export function drawMolecule(
  chemistry: Chemistry,
  graph: TypedGraph,
  sketch: Point[],
  side: number,
): string[] {
  const overfull = freeValences(graph).flatMap((free, atom) => (free < 0 ? [atom] : []));
  // A molblock's y axis points up.
  const target = sketch.map(({ x, y }) => ({ x: x * BOND_LENGTH, y: -y * BOND_LENGTH }));
  const posed = align(clearestLayout(chemistry, graph, target), target);
  const unit = (ink: string): number[] => channels(ink).map((value) => value / 255);
  const options = {
    width: side,
    height: side,
    padding: 0.12,
    fixedBondLength: 46,
    bondLineWidth: 2,
    maxFontSize: 26,
    clearBackground: false,
    addChiralHs: false,
    wedgeBonds: false,
    atoms: overfull,
    highlightColour: [1, 0.8, 0.65],
    atomColourPalette: Object.fromEntries(
      ELEMENTS.map(({ number }, type) => [number, unit(ELEMENT_INKS[type])]),
    ),
  };
  const svg = chemistry.withMolecule(
    toMolblock(graph, posed),
    (mol) => mol.get_svg_with_highlights(JSON.stringify(options)),
    parsingOptions(graph),
  )!;
  const drawing = svg.slice(svg.indexOf('<!-- END OF HEADER -->'), svg.lastIndexOf('</svg>'));
  if (overfull.length === 0) return [drawing];
  return [
    drawing,
    drawText(
      letter('Invalid: an atom has too many bonds', 14),
      { x: side / 2, y: side - 18 },
      INK.red,
    ),
  ];
}
