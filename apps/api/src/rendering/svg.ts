import type { Box, Point, Size } from './geometry.js';
import { PAPER } from './inks.js';

export interface Picture extends Size {
  svg: string;
}

export function xy({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

export function rectangle({ x, y, width, height }: Box, attributes: string): string {
  return `<rect x="${(x - width / 2).toFixed(1)}" y="${(y - height / 2).toFixed(1)}" width="${width.toFixed(1)}" height="${height}" ${attributes}/>`;
}

export function circle({ x, y }: Point, radius: number, attributes: string): string {
  return `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius}" ${attributes}/>`;
}

export function stroke(path: string, colour: string, width: number, dashes?: string): string {
  const dashing = dashes ? ` stroke-dasharray="${dashes}"` : '';
  return (
    path && `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${dashing}/>`
  );
}

/** A drawing of `size`, on white, to be rasterised at `scale` pixels per unit. */
export function picture(size: Size, parts: string[], scale = 1): Picture {
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
    `<rect width="${width}" height="${height}" fill="${PAPER}"/><g transform="scale(${scale})">${parts.join('')}</g></svg>`;
  return { width, height, svg };
}
