export type Metrics = Record<string, number>;

/** Hears what share of an evaluation is done. */
export type OnProgress = (share: number) => void;

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return values.length ? sum(values) / values.length : 0;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** A share with its 95% Wilson interval, as `name`, `name_low` and `name_high`. */
export function share(name: string, hits: number, count: number): Metrics {
  if (count === 0) return {};
  const z = 1.96;
  const centre = (hits + z ** 2 / 2) / (count + z ** 2);
  const radius = (z * Math.sqrt((hits * (count - hits)) / count + z ** 2 / 4)) / (count + z ** 2);
  return {
    [name]: hits / count,
    [`${name}_low`]: centre - radius,
    [`${name}_high`]: centre + radius,
  };
}

/** The share of each whole number among `values`. */
export function histogram(values: number[]): number[] {
  const shares = new Array<number>(
    values.reduce((most, value) => Math.max(most, value), 0) + 1,
  ).fill(0);
  for (const value of values) shares[value] += 1 / values.length;
  return shares;
}

export function totalVariation(a: number[], b: number[]): number {
  let distance = 0;
  for (let bin = 0; bin < Math.max(a.length, b.length); bin++)
    distance += Math.abs((a[bin] ?? 0) - (b[bin] ?? 0));
  return distance / 2;
}

/** The squared maximum mean discrepancy of two sets of histograms, with a Gaussian kernel on total variation. */
export function discrepancy(a: number[][], b: number[][], sigma: number): number {
  const closeness = (xs: number[][], ys: number[][]): number =>
    mean(
      xs.map((x) => mean(ys.map((y) => Math.exp(-(totalVariation(x, y) ** 2) / (2 * sigma ** 2))))),
    );
  return closeness(a, a) + closeness(b, b) - 2 * closeness(a, b);
}

/** The chance that a random positive scores above a random negative; ties count half. */
export function areaUnderRoc(positives: number[], negatives: number[]): number {
  return mean(positives.map((p) => mean(negatives.map((n) => (p === n ? 0.5 : Number(p > n))))));
}

export function rounded(metrics: Metrics): Metrics {
  return Object.fromEntries(
    Object.entries(metrics).map(([name, value]) => [
      name,
      Number.isInteger(value) ? value : Number(value.toPrecision(4)),
    ]),
  );
}

/** At most `count` items, evenly spaced. */
export function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  return Array.from(
    { length: count },
    (_, index) => items[Math.floor((index * items.length) / count)],
  );
}
