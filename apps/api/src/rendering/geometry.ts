export interface Point {
  x: number;
  y: number;
}

/** A rectangle by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export interface Size {
  width: number;
  height: number;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along =
    ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
  return distance(point, between(a, b, Math.max(0, Math.min(1, along))));
}

/** The point `length` to the left of `at`, when looking from `from` to `to`. */
export function beside(at: Point, from: Point, to: Point, length: number): Point {
  const scale = length / (distance(from, to) || 1);
  return { x: at.x + (to.y - from.y) * scale, y: at.y - (to.x - from.x) * scale };
}

export function centroid(points: Point[]): Point {
  const mean = (axis: 'x' | 'y'): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

export function boundsOf(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right, top, bottom] = [
    Math.min(...xs),
    Math.max(...xs),
    Math.min(...ys),
    Math.max(...ys),
  ];
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

export function rotate({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function contains(box: Box, point: Point, margin = 0): boolean {
  return (
    Math.abs(point.x - box.x) < box.width / 2 + margin &&
    Math.abs(point.y - box.y) < box.height / 2 + margin
  );
}

/** The area that two boxes share, once each is grown by half the gap. */
export function overlap(a: Box, b: Box, gap = 0): number {
  const across = (a.width + b.width) / 2 + gap - Math.abs(a.x - b.x);
  const down = (a.height + b.height) / 2 + gap - Math.abs(a.y - b.y);
  return across > 0 && down > 0 ? across * down : 0;
}

function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** By separating axes: the box's two, and the segment's normal. */
export function segmentMeetsBox(a: Point, b: Point, box: Box, margin: number): boolean {
  const across = box.width / 2 + margin;
  const down = box.height / 2 + margin;
  if (Math.min(a.x, b.x) > box.x + across || Math.max(a.x, b.x) < box.x - across) return false;
  if (Math.min(a.y, b.y) > box.y + down || Math.max(a.y, b.y) < box.y - down) return false;
  return Math.abs(turn(a, b, box)) < across * Math.abs(b.y - a.y) + down * Math.abs(b.x - a.x);
}
