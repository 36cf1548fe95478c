export function formatCount(value: number): string {
  return value.toLocaleString('en');
}

export function formatShare(value: number): string {
  // Rounding must not claim certainty.
  if (value > 0.999 && value < 1) return 'over 99.9%';
  if (value < 0.001 && value > 0) return 'under 0.1%';
  return `${(100 * value).toFixed(value === 0 || value === 1 ? 0 : 1)}%`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`;
}

/** WordNet joins the words of a name with underscores. */
export function readable({ label }: { label: string }): string {
  return label.replace(/(?<=[^_])_(?=[^_])/g, ' ');
}
