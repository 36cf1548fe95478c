/** Works out, from a file's first rows, which rows are data and which columns hold the triple. */
import { invalid } from '../../errors.js';
import type { Row } from './rows.js';

export const ROLES = ['head', 'relation', 'tail'] as const;

export interface LayoutHints {
  /** Undefined leaves it to the column names. */
  header?: boolean;
  /** Names or positions from 1, for head, relation and tail. */
  columns?: string[];
  /** Lines to ignore at the top. */
  skip?: number;
}

export interface TableLayout {
  columns: number[];
  /** The first line that may hold data. */
  from: number;
  /** A row with more cells has been split in the wrong place. */
  width: number;
  header?: string[];
  notes: string[];
}

/** For each role, its usual column names, the surest first. */
const COLUMN_NAMES = [
  'head subject source src from start subj sub entity1 node1 e1 h s',
  'relation predicate relationship rel property edge pred link verb type label r p',
  'tail object target dst destination dest to end obj entity2 node2 e2 t o',
].map((names) => names.split(' '));

const AFFIXES = ['', 'id', 'name', 'entity', 'node', 'type', 'label', 'uri', 'iri'];
const HEADER_WITHIN_ROWS = 15;
const NUMBER = /^[-+]?[\d.,]+(e[-+]?\d+)?%?$/i;

function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** For each role, the column that is named for it, or -1. */
function namedColumns(cells: string[]): number[] {
  const names = cells.map(plain);
  return COLUMN_NAMES.map((known) => {
    const spellings = known.flatMap((name) =>
      name.length > 2 ? AFFIXES.map((affix) => name + affix) : [name],
    );
    return spellings.map((spelling) => names.indexOf(spelling)).find((column) => column >= 0) ?? -1;
  });
}

function filled({ cells }: Row): number[] {
  return [...cells.keys()].filter((column) => cells[column] !== '');
}

/** The columns, if this row is a header. Of three columns, two names tell the third; so does "relation" in the middle. */
function headerColumns(row: Row, isFirst: boolean): number[] | undefined {
  const named = namedColumns(row.cells);
  if (!named.includes(-1) && (isFirst || named.every((column) => row.cells[column].length > 1)))
    return named;
  const used = filled(row);
  if (!isFirst || used.length !== 3) return undefined;
  const sure = named.filter(
    (column) =>
      column >= 0 &&
      row.cells[column].length > 3 &&
      !/^(type|label|link|start)$/i.test(row.cells[column]),
  );
  if (sure.length === 2)
    return named.map((column) =>
      sure.includes(column) ? column : used.find((other) => !sure.includes(other))!,
    );
  return /^(relation|relationship|predicate)$/i.test(row.cells[used[1]]) ? used : undefined;
}

export function isHeader({ cells }: Row): boolean {
  return !namedColumns(cells).includes(-1);
}

function chosenColumns(name: string, wanted: string[], header?: Row): number[] {
  const columns = wanted.map((column) =>
    /^[1-9]\d*$/.test(column)
      ? Number(column) - 1
      : (header?.cells.map(plain).indexOf(plain(column)) ?? -1),
  );
  const unknown = wanted[columns.indexOf(-1)] as string | undefined;
  if (unknown !== undefined)
    throw invalid(
      `--columns: ${name} has no column '${unknown}'${header ? `; it has ${header.cells.join(', ')}` : ''}`,
    );
  if (new Set(columns).size !== 3)
    throw invalid('--columns: expected three different columns, for head, relation and tail');
  return columns;
}

/** Without names: the three columns that the first row fills, or the only three that are not numbers. */
function guessedColumns(name: string, data: Row[]): number[] {
  const used = filled(data[0]);
  if (data[0].cells.length <= 3) return [0, 1, 2];
  const textual = used.filter((column) =>
    data.some(({ cells }) => cells[column] && !NUMBER.test(cells[column])),
  );
  if (used.length === 3 || textual.length === 3) return used.length === 3 ? used : textual;
  throw invalid(
    `${name} has ${used.length} columns, and line ${data[0].line} (${data[0].cells.join(', ').slice(0, 120)}) does not say which are head, ` +
      'relation and tail. Pass --columns with their names or positions, such as --columns 1,2,3.',
  );
}

function findHeader(rows: Row[], first: Row, { header, columns }: LayoutHints): Row | undefined {
  if (header !== undefined) return header ? first : undefined;
  const names = columns?.filter((column) => !/^\d+$/.test(column)).map(plain) ?? [];
  const top = rows.slice(0, HEADER_WITHIN_ROWS);
  if (names.length > 0)
    return (
      top.find(({ cells }) => names.every((column) => cells.map(plain).includes(column))) ?? first
    );
  return top.find((row) => headerColumns(row, row === first));
}

/** A first row whose labels never come again, above rows whose relations all do, may be a header with unusual names. */
function looksLikeHeader([first, ...rest]: Row[], columns: number[]): boolean {
  const later = new Set(rest.flatMap(({ cells }) => cells));
  const relations = new Set(rest.map(({ cells }) => cells[columns[1]]));
  return (
    rest.length >= 3 * relations.size &&
    rest.length > 0 &&
    columns.every((column) => !later.has(first.cells[column]))
  );
}

export function findLayout(name: string, sample: Row[], hints: LayoutHints): TableLayout {
  const rows = sample.filter(({ line }) => line > (hints.skip ?? 0));
  // A title or a comment fills one cell. A row that fills two is a triple with a part missing.
  const first =
    rows.find((row) => filled(row).length >= 3) ?? rows.find((row) => filled(row).length === 2);
  if (!first)
    throw invalid(
      `${name} has no row with a head, a relation and a tail. If its columns are separated unusually, pass --delimiter.`,
    );
  const header = findHeader(rows, first, hints);
  const start =
    header ??
    rows.find(
      (row) => filled(row).length >= 2 && !(row.cells[0].startsWith('#') && row !== first),
    )!;
  const above = rows.filter(({ line }) => line < start.line);
  const triple = above.find(
    (row) => filled(row).length >= filled(start).length && !row.cells[0].startsWith('#'),
  );
  if (triple) {
    throw invalid(
      `${name}: line ${start.line} looks like a header, but line ${triple.line} above it like data. Pass --skip ${start.line - 1} or --no-header.`,
    );
  }

  const data = rows.filter(({ line }) => line >= start.line + (header ? 1 : 0));
  const columns = hints.columns
    ? chosenColumns(name, hints.columns, header)
    : ((header && headerColumns(header, true)) ?? guessedColumns(name, header ? [header] : data));
  const width = Math.max(...columns.map((column) => column + 1), start.cells.length);
  const notes = above.map(
    ({ line, cells }) => `skipped line ${line} as a title: ${cells.join(' ').trim().slice(0, 60)}`,
  );
  if (header)
    notes.push(
      `line ${header.line} is the header; ${ROLES.map((role, at) => `${role} is '${header.cells[columns[at]] ?? ''}'`).join(', ')}`,
    );
  else
    notes.push(
      `no header; head, relation and tail are columns ${columns.map((column) => column + 1).join(', ')}`,
    );
  if (!header && hints.header === undefined && looksLikeHeader(data, columns)) {
    notes.push(
      `line ${start.line} (${start.cells.join(', ').slice(0, 80)}) was read as a triple; pass --header if it names the columns`,
    );
  }
  const ignored = filled(start).length - 3;
  if (ignored > 0) notes.push(`ignored ${ignored} other column${ignored > 1 ? 's' : ''}`);
  return {
    columns,
    from: start.line + (header ? 1 : 0),
    width: hints.columns && !header ? Infinity : width,
    header: header?.cells,
    notes,
  };
}
