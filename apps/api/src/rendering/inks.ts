/** Every colour in a picture. All read on white, and none carries a meaning alone. */
export const INK = {
  dark: '#22252b',
  grey: '#6d737d',
  blue: '#2b56c9',
  red: '#c4302b',
  green: '#13794a',
  amber: '#a85f00',
  teal: '#0f8b8d',
  orange: '#e0702b',
} as const;

export const PAPER = '#ffffff';

export function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** An ink thinned with white, from 0 (paper) to 1. */
export function tint(colour: string, strength: number): string {
  const hex = channels(colour).map((value) =>
    Math.round(255 + (value - 255) * strength)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${hex.join('')}`;
}
