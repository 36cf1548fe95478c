import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';

export interface Point {
  x: number;
  y: number;
}

/** Places nodes in the unit square. The same graph always gets the same places. */
export function layOut(count: number, edges: { source: number; target: number }[]): Point[] {
  const nodes = Array.from({ length: count }, (): SimulationNodeDatum => ({}));
  const pairs = new Map(
    edges.map(({ source, target }) => [[source, target].sort().join(), { source, target }]),
  );
  forceSimulation(nodes)
    .force(
      'links',
      forceLink([...pairs.values()].filter(({ source, target }) => source !== target)).distance(60),
    )
    .force('charge', forceManyBody().strength(-420))
    .force('room', forceCollide(36))
    .force('x', forceX().strength(0.08))
    .force('y', forceY().strength(0.08))
    .stop()
    .tick(250);
  const scaled = (axis: 'x' | 'y'): number[] => {
    const values = nodes.map((node) => node[axis]!);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (high - low > 1 ? (value - low) / (high - low) : 0.5));
  };
  const ys = scaled('y');
  return scaled('x').map((x, node) => ({ x, y: ys[node] }));
}
