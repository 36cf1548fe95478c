import { pipeline, Readable } from 'node:stream';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { invalid } from '../../errors.js';
import { isQuoted, tidyLabel, unguard, unquote } from './cells.js';

export interface Dialect {
  delimiter: string;
  quotes: boolean;
}

export interface Row {
  line: number;
  /** Without the empty cells at the end. */
  cells: string[];
}

/** A cell of a tab-separated file may span this many lines. */
const MOST_JOINED_LINES = 50;

function parserOptions({ delimiter, quotes }: Dialect): Options {
  // In tab-separated files a quote is mostly just a character, so `TabQuotes` decides case by case.
  const quote = quotes && delimiter !== '\t' ? '"' : false;
  return {
    delimiter,
    quote,
    record_delimiter: '\n',
    relax_quotes: true,
    relax_column_count: true,
    ltrim: delimiter !== '\t',
    max_record_size: 4_000_000,
  };
}

function opensQuote(cell: string): boolean {
  return cell.startsWith('"') && !isQuoted(cell);
}

/** Joins the lines and cells of a quoted cell that holds tabs or line breaks, where reading them apart would leave a broken row. */
class TabQuotes {
  private readonly waiting: Row[] = [];
  private width = 3;

  *push(row: Row): Generator<Row> {
    this.waiting.push(row);
    while (
      this.waiting.length > 0 &&
      (this.waiting.length > MOST_JOINED_LINES || !this.waiting[0].cells.some(opensQuote))
    )
      yield this.take();
  }

  *flush(): Generator<Row> {
    while (this.waiting.length > 0) yield this.take();
  }

  private take(): Row {
    const [{ line, cells }] = this.waiting;
    for (let count = 1; cells.some(opensQuote) && count <= this.waiting.length; count++) {
      const rows = this.waiting.slice(0, count);
      const joined =
        rows.some((row) => row.cells.length !== this.width) &&
        strictly(rows.map((row) => row.cells.join('\t')).join('\n'));
      if (!joined || joined.length !== this.width) continue;
      this.waiting.splice(0, count);
      return { line, cells: joined };
    }
    this.waiting.shift();
    if (cells.length >= 3) this.width = cells.length;
    return { line, cells: cells.map(unquote) };
  }
}

function strictly(text: string): string[] | undefined {
  try {
    const records = parseAll(text, { delimiter: '\t', record_delimiter: '\n', relax_quotes: true });
    return records.length === 1 ? records[0] : undefined;
  } catch {
    return undefined;
  }
}

/** The rows of delimited text that are not blank, in batches, with their line numbers. */
export async function* readRows(
  name: string,
  text: AsyncIterable<string> | string[],
  dialect: Dialect,
): AsyncGenerator<Row[]> {
  const { delimiter, quotes } = dialect;
  const tabQuotes = delimiter === '\t' && quotes ? new TabQuotes() : undefined;
  let line = 1;
  const batch: Row[] = [];
  const keep = (row: Row): void => {
    const cells = row.cells.map((cell) => tidyLabel(delimiter === '\t' ? cell : unguard(cell)));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) batch.push({ line: row.line, cells });
  };
  const onRecord = (cells: string[]): string[] | null => {
    for (const row of tabQuotes?.push({ line, cells }) ?? [{ line, cells }]) keep(row);
    line++;
    for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    // Only a token goes down the stream for each batch; a promise for every row would be slow.
    return line % 2048 === 0 ? cells : null;
  };
  const parser = pipeline(
    Readable.from(text),
    parse({ ...parserOptions(dialect), on_record: onRecord }),
    () => {},
  );
  try {
    for await (const token of parser) if (token) yield batch.splice(0);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    yield batch.splice(0);
    throw invalid(
      `${name}, line ${line}: a quote is opened and not closed. If quotes are part of the labels, pass --no-quotes.`,
    );
  }
  for (const row of tabQuotes?.flush() ?? []) keep(row);
  yield batch;
}
