export type Pair = [source: number, target: number];

export type MaskSpec = 'half' | 'all' | 'auto' | Pair[];

function block(sources: Pair, targets: Pair): Pair[] {
  const pairs: Pair[] = [];
  for (let i = sources[0]; i < sources[1]; i++)
    for (let j = targets[0]; j < targets[1]; j++) pairs.push([i, j]);
  return pairs;
}

export function allPairs(size: number): Pair[] {
  return block([0, size], [0, size]);
}

/**
 * The pairs among the later half of the nodes. With `rowSize`, the first nodes are rows and the rest
 * columns, and it is the later half of the rows against the later half of the columns, both ways.
 */
export function halfMask(size: number, rowSize?: number): Pair[] {
  const laterHalf = (from: number, to: number): Pair => [from + Math.floor((to - from) / 2), to];
  if (rowSize === undefined) return block(laterHalf(0, size), laterHalf(0, size));
  const [rows, columns] = [laterHalf(0, rowSize), laterHalf(rowSize, size)];
  return [...block(rows, columns), ...block(columns, rows)];
}
