import type { Chemistry } from '../chemistry/rdkit.js';
import { bisect } from '../engine/generation/two-communities.js';
import { componentsOf, type TypedGraph } from '../engine/generation/typed-graph.js';
import { between, boundsOf, type Point } from './geometry.js';
import { INK, PAPER, tint } from './inks.js';
import { drawText, letter } from './lettering.js';
import { drawMolecule, sketchMolecule } from './molecule-picture.js';
import { hopDistances, onCircle, relax } from './stress-layout.js';
import { circle, picture, stroke, xy, type Picture } from './svg.js';

const SIDE = 384;
const MARGIN = 36;
const RESULT_SCALE = 2;
/** The share of the way to its new place that a node goes in one frame. */
const EASING = 0.55;
const SIDE_INKS = [INK.teal, INK.orange];

/** A generated graph over time. Each frame starts from the last one's layout and colours. */
export class GraphScene {
  private points: Point[] = [];
  private sides: number[] = [];

  /** With `chemistry`, the graph is a molecule. */
  constructor(private readonly chemistry?: Chemistry) {}

  frame(graph: TypedGraph): Picture {
    this.follow(graph, 30, EASING);
    return picture(
      { width: SIDE, height: SIDE },
      this.chemistry ? sketchMolecule(graph, this.fitted(66)) : this.communities(graph),
    );
  }

  /** The finished graph, as the film's last frame and as the result. */
  finale(graph: TypedGraph): { frame: Picture; result: Picture } {
    this.follow(graph, 100, 1);
    const parts = this.chemistry
      ? drawMolecule(this.chemistry, graph, this.points, SIDE)
      : this.communities(graph);
    const pieces = componentsOf(graph).length;
    if (pieces > 1)
      parts.push(
        drawText(letter(`${pieces} separate pieces`, 14), { x: SIDE / 2, y: 18 }, INK.red),
      );
    const size = { width: SIDE, height: SIDE };
    return { frame: picture(size, parts), result: picture(size, parts, RESULT_SCALE) };
  }

  private follow(graph: TypedGraph, sweeps: number, easing: number): void {
    const count = graph.node_types.length;
    const hops = hopDistances(
      count,
      graph.edges.map((edge) => [edge.source_idx, edge.target_idx]),
    );
    if (!this.chemistry) this.colour(graph);
    // Noise has far more bonds than a molecule, and needs the room.
    const crowding = Math.min(3, Math.max(1, graph.edges.length / count));
    const ideal = hops.map((row, i) =>
      row.map((length, j) => {
        // A chain of bonds zigzags at 120°. Communities are held a little apart.
        if (this.chemistry) return crowding * (length > 1 ? length * 0.87 : length);
        return length ** 0.7 + (this.sides[i] === this.sides[j] ? 0 : 0.7);
      }),
    );
    const start = this.points.length ? this.points : onCircle(count, 1.5);
    this.points = relax(start, ideal, sweeps).map((point, node) =>
      between(start[node], point, easing),
    );
  }

  private colour(graph: TypedGraph): void {
    const { sides } = bisect(graph);
    const kept = sides.filter((side, node) => side === this.sides[node]).length;
    this.sides = 2 * kept >= sides.length ? sides : sides.map((side) => 1 - side);
  }

  private fitted(largestUnit: number): Point[] {
    const bounds = boundsOf(this.points);
    const unit = Math.min(largestUnit, (SIDE - 2 * MARGIN) / Math.max(bounds.width, bounds.height));
    return this.points.map(({ x, y }) => ({
      x: SIDE / 2 + (x - bounds.x) * unit,
      y: SIDE / 2 + (y - bounds.y) * unit,
    }));
  }

  private communities({ edges }: TypedGraph): string[] {
    const { sides } = this;
    const points = this.fitted(120);
    const lines = (inside: number): string =>
      edges
        .filter((edge) => sides[edge.source_idx] + sides[edge.target_idx] === inside)
        .map((edge) => `M${xy(points[edge.source_idx])}L${xy(points[edge.target_idx])}`)
        .join('');
    return [
      ...SIDE_INKS.map((ink, side) => stroke(lines(2 * side), tint(ink, 0.55), 1.5)),
      stroke(lines(1), INK.dark, 1.5),
      ...points.map((point, node) =>
        circle(point, 8, `fill="${SIDE_INKS[sides[node]]}" stroke="${PAPER}" stroke-width="2"`),
      ),
    ];
  }
}
