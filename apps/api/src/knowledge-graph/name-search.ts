import { closest, distance } from 'fastest-levenshtein';
import type { Vocabulary } from './knowledge-graph.js';

/** Letters that Unicode does not decompose into a base and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
  ħ: 'h',
  '’': "'",
};
const SPECIAL = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Text without case and accents; underscores and line breaks count as spaces. */
export function foldText(text: string): string {
  const lower = text.toLowerCase().replace(/[_\s]+/g, ' ');
  if (/^[ -~]*$/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(SPECIAL, (letter) => PLAIN[letter]);
}

const NO_MATCH = 4;

/** 0 for an exact match, 1 for a prefix, 2 for the start of a word, 3 for anywhere. */
function matchQuality(text: string, query: string): number {
  const at = text.indexOf(query);
  if (at < 0) return NO_MATCH;
  if (at === 0) return text.length === query.length ? 0 : 1;
  return text[at - 1] === ' ' ? 2 : 3;
}

/** Substring search over names and labels. Among equal matches, the best-connected comes first. */
export class NameSearch {
  private readonly ids: number[];
  private readonly labels: string[];
  /** Empty where the name says no more than the label. */
  private readonly names: string[];
  private byText?: Map<string, number[]>;

  constructor(
    private readonly vocabulary: Vocabulary,
    weightOf: (id: number) => number = () => 0,
  ) {
    this.ids = vocabulary.names.map((_, id) => id).sort((a, b) => weightOf(b) - weightOf(a));
    this.labels = this.ids.map((id) => foldText(vocabulary.labels[id]));
    this.names = this.ids.map((id) =>
      vocabulary.names[id] === vocabulary.labels[id] ? '' : foldText(vocabulary.names[id]),
    );
  }

  search(text: string): number[] {
    const query = foldText(text);
    const byQuality: number[][] = [[], [], [], []];
    for (let index = 0; index < this.ids.length; index++) {
      let quality = matchQuality(this.labels[index], query);
      if (quality > 0) quality = Math.min(quality, matchQuality(this.names[index], query));
      if (quality < NO_MATCH) byQuality[quality].push(this.ids[index]);
    }
    return ([] as number[]).concat(...byQuality);
  }

  /** The ids whose name or label is `text`, up to case and accents. */
  resolve(text: string): number[] {
    if (!this.byText) {
      this.byText = new Map();
      for (const [index, id] of this.ids.entries()) {
        for (const key of new Set([this.labels[index], this.names[index] || this.labels[index]])) {
          if (this.byText.has(key)) this.byText.get(key)!.push(id);
          else this.byText.set(key, [id]);
        }
      }
    }
    return this.byText.get(foldText(text)) ?? [];
  }

  /** The label that a mistyped `text` most likely meant. */
  suggest(text: string): string | undefined {
    const query = foldText(text).slice(0, 100);
    const best = closest(query, this.labels);
    const isTypo = distance(query, best) <= Math.max(2, query.length / 3);
    const id = isTypo ? this.ids[this.labels.indexOf(best)] : this.search(text).at(0);
    return id === undefined ? undefined : this.vocabulary.labels[id];
  }
}
