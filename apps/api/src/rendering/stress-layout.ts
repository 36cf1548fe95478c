import { centroid, distance, type Point } from './geometry.js';

/** Hops between all nodes. Separate components are placed a little further than the farthest pair. */
export function hopDistances(count: number, links: [number, number][]): number[][] {
  const hops = Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, j) => (i === j ? 0 : Infinity)),
  );
  for (const [i, j] of links) if (i !== j) hops[i][j] = hops[j][i] = 1;
  for (let via = 0; via < count; via++) {
    for (const row of hops)
      for (let j = 0; j < count; j++) row[j] = Math.min(row[j], row[via] + hops[via][j]);
  }
  const apart = Math.max(1, ...hops.flat().filter(Number.isFinite)) * 0.6 + 1;
  return hops.map((row) => row.map((value) => (Number.isFinite(value) ? value : apart)));
}

export function onCircle(count: number, radius: number): Point[] {
  return Array.from({ length: count }, (_, node) => {
    const angle = (2 * Math.PI * node) / count;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });
}

/**
 * Stress majorisation (Gansner et al., 2004): moves the points towards their ideal distances. It
 * stays near where it starts, so a changing graph moves smoothly.
 */
export function relax(start: Point[], ideal: number[][], sweeps: number): Point[] {
  const points = start.map((point) => ({ ...point }));
  for (let sweep = 0; sweep < sweeps && points.length > 1; sweep++) {
    points.forEach((point, i) => {
      let [x, y, total] = [0, 0, 0];
      points.forEach((other, j) => {
        if (i === j) return;
        const weight = 1 / ideal[i][j] ** 2;
        const stretch = ideal[i][j] / (distance(point, other) || 1);
        x += weight * (other.x + (point.x - other.x) * stretch);
        y += weight * (other.y + (point.y - other.y) * stretch);
        total += weight;
      });
      points[i] = { x: x / total, y: y / total };
    });
  }
  const centre = centroid(points);
  return points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
}

export function stress(points: Point[], ideal: number[][]): number {
  let sum = 0;
  points.forEach((point, i) => {
    for (let j = 0; j < i; j++) sum += (distance(point, points[j]) / ideal[i][j] - 1) ** 2;
  });
  return sum;
}
