import { Random } from '../random.js';
import {
  boundsOf,
  distance,
  overlap,
  rotate,
  segmentMeetsBox,
  segmentsCross,
  type Box,
  type Point,
  type Size,
} from './geometry.js';
import { hopDistances, relax, stress } from './stress-layout.js';

type Link = [number, number];

const STARTS = 4;
const MOVES_PER_NODE = 220;
const MARGIN = 14;

/** The best of a few stress layouts, turned to lie along the canvas and stretched to fill it. */
function roughLayout(count: number, links: Link[], canvas: Size, random: Random): Point[] {
  const hops = hopDistances(count, links);
  const starts = Array.from({ length: STARTS }, () =>
    relax(
      hops.map(() => ({ x: random.normal(), y: random.normal() })),
      hops,
      25,
    ),
  );
  const best = starts.reduce((a, b) => (stress(b, hops) < stress(a, hops) ? b : a));
  const moment = (of: (point: Point) => number): number =>
    best.reduce((sum, point) => sum + of(point), 0);
  const axis =
    Math.atan2(
      2 * moment(({ x, y }) => x * y),
      moment(({ x, y }) => x * x - y * y),
    ) / 2;
  const turned = best.map((point) => rotate(point, -axis));
  const bounds = boundsOf(turned);
  return turned.map(({ x, y }) => ({
    x: canvas.width * (0.5 + (0.8 * (x - bounds.x)) / Math.max(1, bounds.width)),
    y: canvas.height * (0.5 + (0.8 * (y - bounds.y)) / Math.max(1, bounds.height)),
  }));
}

/** How much one box harms the picture where it is. */
function clutter(node: number, boxes: Box[], links: Link[]): number {
  const box = boxes[node];
  let cost = 0;
  for (const other of boxes) {
    if (other !== box)
      cost += overlap(box, other, 36) / 40 + 14_000 / (distance(box, other) ** 2 + 400);
  }
  for (const [i, j] of links) {
    if (i !== node && j !== node) {
      if (segmentMeetsBox(boxes[i], boxes[j], box, 12)) cost += 30;
      continue;
    }
    const [a, b] = [boxes[i], boxes[j]];
    // An edge needs room for its label between the boxes: more if it runs along the text.
    const room = Math.hypot((a.x - b.x) / ((a.width + b.width) / 2 + 130), (a.y - b.y) / 110);
    cost += room < 1 ? 60 * (1 - room) : 1.2 * (room - 1) ** 2;
    for (const other of boxes)
      if (other !== a && other !== b && segmentMeetsBox(a, b, other, 12)) cost += 30;
    for (const [k, l] of links) if (segmentsCross(a, b, boxes[k], boxes[l])) cost += 5;
  }
  return cost;
}

/** Places boxes so that they, and the links between them, keep clear of each other. Deterministic. */
export function layOutBoxes(sizes: Size[], links: Link[], canvas: Size): Box[] {
  const random = new Random('layout');
  const within = (value: number, extent: number, room: number): number =>
    Math.max(MARGIN + extent / 2, Math.min(room - MARGIN - extent / 2, value));
  const boxAt = ({ x, y }: Point, { width, height }: Size): Box => ({
    x: within(x, width, canvas.width),
    y: within(y, height + 40, canvas.height),
    width,
    height,
  });
  const boxes = roughLayout(sizes.length, links, canvas, random).map((point, node) =>
    boxAt(point, sizes[node]),
  );
  // A move costs more with many links, which no layout can untangle anyway.
  const moves = links.length
    ? MOVES_PER_NODE * sizes.length * Math.min(1, (40 / links.length) ** 2)
    : 20 * sizes.length;
  for (let move = 0; move < moves; move += 4) {
    const node = random.below(boxes.length);
    const heat = 1 - move / moves;
    let cost = clutter(node, boxes, links);
    for (let trial = 0; trial < 4; trial++) {
      const before = boxes[node];
      const reach = 12 + 170 * heat * random.uniform();
      boxes[node] = boxAt(
        { x: before.x + reach * random.normal(), y: before.y + reach * random.normal() },
        before,
      );
      const after = clutter(node, boxes, links);
      if (after < cost - heat * Math.log(random.uniform())) cost = after;
      else boxes[node] = before;
    }
  }
  return boxes;
}
