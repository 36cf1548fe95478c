/** Stably reorders `items` by a key in [0, bound), in linear time. `starts[k]` is key k's first place. */
export function countingSort(
  items: Int32Array,
  bound: number,
  keyOf: (item: number) => number,
): { sorted: Int32Array; starts: Int32Array } {
  // On a large graph each key is a cache miss, so it is read once.
  const keys = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++) keys[index] = keyOf(items[index]);
  const starts = new Int32Array(bound + 1);
  for (let index = 0; index < items.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < bound; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const sorted = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++) sorted[next[keys[index]]++] = items[index];
  return { sorted, starts };
}

export function sequence(length: number): Int32Array {
  const items = new Int32Array(length);
  for (let index = 0; index < length; index++) items[index] = index;
  return items;
}
