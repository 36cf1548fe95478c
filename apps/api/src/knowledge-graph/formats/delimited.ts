import { invalid } from '../../errors.js';
import { readRows, type Dialect, type Row } from './rows.js';
import { findLayout, isHeader, ROLES, type LayoutHints, type TableLayout } from './table-layout.js';
import type { TextFile } from './text-file.js';

export interface DelimitedOptions extends LayoutHints {
  delimiter?: string;
  quotes?: boolean;
}

const DELIMITERS: Record<string, string> = {
  '\t': 'tabs',
  ',': 'commas',
  ';': 'semicolons',
  '|': 'bars',
  ' ': 'spaces',
};
const SAMPLE_LENGTH = 30_000;

async function sampleRows(sample: string, dialect: Dialect): Promise<Row[]> {
  const rows: Row[] = [];
  try {
    for await (const batch of readRows('', [sample], dialect)) rows.push(...batch);
  } catch {
    // The sample may end inside a quoted cell. A real fault shows when the whole file is read.
  }
  return rows;
}

/** The share of the rows that have three cells or more. */
function fit(rows: Row[]): number {
  return rows.filter(({ cells }) => cells.length >= 3).length / (rows.length || 1);
}

async function findDelimiter(file: TextFile, sample: string, quotes: boolean): Promise<string> {
  const declared = /^"?sep=(.)"?\n/i.exec(sample);
  if (declared) return declared[1];
  const fits: [string, number][] = [];
  for (const delimiter of '\t,;|') {
    const rows = await sampleRows(sample, { delimiter, quotes });
    if (rows.length > 0 && isHeader(rows[0])) return delimiter;
    // An unclosed quote must not hide the separator.
    fits.push([
      delimiter,
      fit(rows) || fit(await sampleRows(sample, { delimiter, quotes: false })) / 2,
    ]);
  }
  const best = Math.max(...fits.map(([, share]) => share));
  if (best === 0) {
    // Two columns are an error to report, not a reason to split labels at their spaces.
    const lines = sample.trim().split('\n');
    return (
      [...'\t,;|'].find(
        (delimiter) => 2 * lines.filter((line) => line.includes(delimiter)).length > lines.length,
      ) ?? ' '
    );
  }
  const tied = fits.filter(([, share]) => share === best).map(([delimiter]) => delimiter);
  // Labels hold commas often, and tabs hardly ever.
  if (fits[0][1] >= Math.min(0.5, best)) return '\t';
  if (tied.length === 1) return tied[0];
  throw invalid(
    `${file.name} could be separated by ${tied.map((delimiter) => DELIMITERS[delimiter]).join(' or by ')}. Pass --delimiter.`,
  );
}

/** The reason why a row is no triple, if there is one. */
function faultOf(
  { cells }: Row,
  { columns, width }: TableLayout,
  { delimiter }: Dialect,
): string | undefined {
  const missing = columns.findIndex((column) => !cells[column]);
  if (missing >= 0) return `the ${ROLES[missing]} (column ${columns[missing] + 1}) is missing`;
  if (cells.length > width)
    return `${cells.length} columns instead of ${width}. Quote a label that contains the separator, or choose with --columns.`;
  const swallowed = cells.some(
    (cell) =>
      cell.includes('\n') &&
      cell
        .split('\n')
        .slice(1)
        .some((part) => part.split(delimiter).length >= width && delimiter !== ' '),
  );
  return swallowed
    ? 'a quoted label runs on over what looks like another row. If quotes are part of the labels, pass --no-quotes.'
    : undefined;
}

/** Reads a table of triples, and returns what it understood. A row that is no triple stops it. */
export async function readDelimited(
  file: TextFile,
  options: DelimitedOptions,
  add: (head: string, relation: string, tail: string) => void,
): Promise<string[]> {
  const sample = await file.start(SAMPLE_LENGTH);
  if (!sample.trim()) return [];
  const quotes = options.quotes ?? true;
  const dialect = {
    delimiter: options.delimiter ?? (await findDelimiter(file, sample, quotes)),
    quotes,
  };
  const rows = await sampleRows(sample, dialect);
  const skip = options.skip ?? Number(/^"?sep=."?\n/i.test(sample));
  let layout = rows.some(({ cells }) => cells.length > 1)
    ? findLayout(file.name, rows, { ...options, skip })
    : undefined;

  const skipped = { comment: 0, 'repeated header': 0 };
  for await (const batch of readRows(file.name, file.text(), dialect)) {
    if (batch.length === 0) continue;
    layout ??= findLayout(file.name, batch, { ...options, skip });
    const { columns, from, header } = layout;
    for (const row of batch) {
      const { line, cells } = row;
      if (line < from) continue;
      const fault = faultOf(row, layout, dialect);
      if (fault && cells[0].startsWith('#') && (cells.length === 1 || /^#( |$)/.test(cells[0])))
        skipped.comment++;
      else if (fault) throw invalid(`${file.name}, line ${line}: ${fault}`);
      else if (header?.every((cell, column) => cell === cells[column]))
        skipped['repeated header']++;
      else add(cells[columns[0]], cells[columns[1]], cells[columns[2]]);
    }
  }
  return [
    `${file.encoding} text, separated by ${DELIMITERS[dialect.delimiter] ?? `'${dialect.delimiter}'`}`,
    ...(layout?.notes ?? []),
    ...Object.entries(skipped).flatMap(([what, count]) =>
      count ? [`skipped ${count} ${what} line${count > 1 ? 's' : ''}`] : [],
    ),
  ];
}
