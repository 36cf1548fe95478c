import type { Change } from '../engine/correction/changes.js';
import { beside, between, contains, distance, type Box, type Point } from './geometry.js';
import { stroke, xy } from './svg.js';

/** One edge, or an edge and its mirror image drawn as one, along a quadratic curve. */
export interface Arrow {
  change: Change;
  twoWay: boolean;
  start: Point;
  control: Point;
  end: Point;
}

export interface ArrowStyle {
  ink: string;
  width: number;
  dashes?: string;
}

const LANE_WIDTH = 46;
const HEAD_LENGTH = 11;

export function pointOn(
  { start, control, end }: Pick<Arrow, 'start' | 'control' | 'end'>,
  share: number,
): Point {
  return between(between(start, control, share), between(control, end, share), share);
}

/** Where the way from the box's centre towards `point` leaves it. */
function exit(box: Box, point: Point): Point {
  let [inside, outside] = [0, 1];
  for (let halving = 0; halving < 10; halving++) {
    const middle = (inside + outside) / 2;
    if (contains(box, between(box, point, middle), 3)) inside = middle;
    else outside = middle;
  }
  return between(box, point, outside);
}

function loop(box: Box, lane: number): Pick<Arrow, 'start' | 'control' | 'end'> {
  const top = box.y - box.height / 2 - 2;
  const half = 12 + 7 * lane;
  return {
    start: { x: box.x - half, y: top },
    control: { x: box.x, y: top - 52 - 36 * lane },
    end: { x: box.x + half, y: top },
  };
}

/** Edges between the same two nodes get lanes of their own. */
export function routeArrows(changes: Change[], boxes: Box[]): Arrow[] {
  const bundles = new Map<string, { change: Change; twoWay: boolean }[]>();
  for (const change of changes) {
    const key = [change.source_idx, change.target_idx].sort().join();
    const bundle = bundles.get(key) ?? [];
    const twin = bundle.find(
      ({ change: other }) =>
        other.relation_id === change.relation_id &&
        other.status === change.status &&
        other.original_relation_id === change.original_relation_id,
    );
    if (twin) twin.twoWay ||= twin.change.source_idx !== change.source_idx;
    else bundles.set(key, [...bundle, { change, twoWay: false }]);
  }
  return [...bundles.values()].flatMap((bundle) =>
    bundle.map((member, lane): Arrow => {
      const { source_idx, target_idx } = member.change;
      const [from, to] = [boxes[source_idx], boxes[target_idx]];
      if (from === to) return { ...member, ...loop(from, lane) };
      const bend =
        (lane - (bundle.length - 1) / 2) * LANE_WIDTH * (source_idx < target_idx ? 1 : -1);
      const control = beside(between(from, to, 0.5), from, to, bend);
      if (bend !== 0)
        return { ...member, start: exit(from, control), control, end: exit(to, control) };
      const [start, end] = [exit(from, to), exit(to, from)];
      return { ...member, start, control: between(start, end, 0.5), end };
    }),
  );
}

function headBase(tip: Point, from: Point): Point {
  return between(tip, from, HEAD_LENGTH / Math.max(HEAD_LENGTH, distance(tip, from)));
}

function head(tip: Point, from: Point): string {
  const base = headBase(tip, from);
  return `M${xy(tip)}L${xy(beside(base, from, tip, 4.5))}L${xy(beside(base, from, tip, -4.5))}Z`;
}

export function drawArrows(
  arrows: Omit<Arrow, 'change'>[],
  { ink, width, dashes }: ArrowStyle,
): string {
  const shafts = arrows.map(
    ({ start, control, end, twoWay }) =>
      `M${xy(twoWay ? headBase(start, control) : start)}Q${xy(control)} ${xy(headBase(end, control))}`,
  );
  const heads = arrows.map(
    ({ start, control, end, twoWay }) => head(end, control) + (twoWay ? head(start, control) : ''),
  );
  return arrows.length
    ? `${stroke(shafts.join(''), ink, width, dashes)}<path d="${heads.join('')}" fill="${ink}"/>`
    : '';
}
