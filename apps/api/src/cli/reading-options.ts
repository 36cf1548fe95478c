import { InvalidArgumentError, Option, type Command } from 'commander';
import { INPUT_FORMATS } from '../knowledge-graph/formats/read-graph.js';
import { whole } from './options.js';

const DELIMITER_NAMES = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', space: ' ', bar: '|' }),
);

function delimiter(text: string): string {
  if (text === '' || /["\n\r]/.test(text))
    throw new InvalidArgumentError('Expected a separator such as ";" or tab.');
  return DELIMITER_NAMES.get(text) ?? text;
}

function columns(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.length !== 3)
    throw new InvalidArgumentError('Expected three columns: head,relation,tail.');
  return names;
}

/** The flags that settle what a file leaves ambiguous. */
export function withReadingOptions(command: Command): Command {
  return command
    .argument(
      '<file>',
      'delimited text, N-Triples or Turtle, gzipped or not; or a folder of splits',
    )
    .addOption(new Option('--format <kind>', 'how to read the file').choices(INPUT_FORMATS))
    .option('--encoding <name>', 'such as utf-8, windows-1251 or shift_jis')
    .option(
      '--delimiter <text>',
      'the separator, or one of tab, comma, semicolon, space and bar',
      delimiter,
    )
    .option('--columns <head,relation,tail>', 'the columns, by name or by position from 1', columns)
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is a triple')
    .option('--skip <lines>', 'ignore this many lines at the top', whole(0))
    .option('--no-quotes', 'quotation marks are part of the labels');
}
