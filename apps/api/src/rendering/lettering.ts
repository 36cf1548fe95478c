/**
 * Text as outlines from a bundled font. Pictures then look the same on a machine without fonts, and
 * no name ever reaches the SVG as markup.
 */
import { createRequire } from 'node:module';
import { openSync, type Font } from 'fontkit';
import type { Point } from './geometry.js';
import { xy } from './svg.js';

const SUBSETS = [
  'latin',
  'latin-ext',
  'vietnamese',
  'cyrillic',
  'cyrillic-ext',
  'greek',
  'greek-ext',
];
/** Outlines are kept in thousandths of the font size. */
const EM = 1000;
const CAP_HEIGHT = 0.73;

interface Glyph {
  advance: number;
  commands: { letter: string; coordinates: number[] }[];
}

export interface Lettering {
  width: number;
  size: number;
  path: string;
}

const COMMAND_LETTERS = {
  moveTo: 'M',
  lineTo: 'L',
  quadraticCurveTo: 'Q',
  bezierCurveTo: 'C',
  closePath: 'Z',
};
const fonts = new Map<string, Font>();
const glyphs = new Map<string, Glyph>();

function fontOf(subset: string): Font {
  if (!fonts.has(subset)) {
    const file = createRequire(import.meta.url).resolve(
      `@fontsource/inter/files/inter-${subset}-500-normal.woff`,
    );
    fonts.set(subset, openSync(file) as Font);
  }
  return fonts.get(subset)!;
}

function glyphOf(character: string): Glyph | undefined {
  if (!glyphs.has(character)) {
    const code = character.codePointAt(0)!;
    const subset = SUBSETS.find((name) => fontOf(name).hasGlyphForCodePoint(code));
    if (!subset) return undefined;
    const { path, advanceWidth } = fontOf(subset).glyphForCodePoint(code);
    const unit = EM / fontOf(subset).unitsPerEm;
    glyphs.set(character, {
      advance: advanceWidth * unit,
      commands: path.commands.map(({ command, args }) => ({
        letter: COMMAND_LETTERS[command],
        coordinates: args.map((value) => value * unit),
      })),
    });
  }
  return glyphs.get(character);
}

/** `text` cut to `limit` characters, or `fallback` if the font lacks any of them. */
export function legible(text: string, limit: number, fallback: string): string {
  // Accents that have no composed letter are dropped, since nothing here places them.
  const characters = [
    ...text
      .slice(0, 8 * limit)
      .normalize('NFC')
      .replace(/\p{M}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  ];
  const shown = characters.length > limit ? [...characters.slice(0, limit - 1), '…'] : characters;
  return shown.length > 0 && shown.every(glyphOf) ? shown.join('') : fallback;
}

/** The last words of `text` that fit in `limit` characters. A long relation's name says most at its end. */
export function lastWords(text: string, limit: number): string {
  const space = text.length > limit ? text.indexOf(' ', text.length - limit) : -1;
  return space < 0 ? text : `…${text.slice(space + 1)}`;
}

export function letter(text: string, size: number): Lettering {
  let pen = 0;
  let path = '';
  for (const { advance, commands } of [...text].flatMap((character) => glyphOf(character) ?? [])) {
    for (const { letter, coordinates } of commands) {
      path +=
        letter +
        coordinates.map((value, at) => Math.round(at % 2 ? -value : value + pen)).join(' ');
    }
    pen += advance;
  }
  return { width: (pen * size) / EM, size, path };
}

export function drawText({ width, size, path }: Lettering, centre: Point, colour: string): string {
  const origin = { x: centre.x - width / 2, y: centre.y + (size * CAP_HEIGHT) / 2 };
  return `<path transform="translate(${xy(origin)}) scale(${size / EM})" fill="${colour}" d="${path}"/>`;
}
