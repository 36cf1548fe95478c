import { Command, Option } from 'commander';
import { readGraph, type ReadOptions } from '../../knowledge-graph/formats/read-graph.js';
import {
  OUTPUT_FORMAT_IDS,
  writeTriples,
  type OutputFormat,
} from '../../knowledge-graph/formats/write-triples.js';
import { withReadingOptions } from '../reading-options.js';
import { printChunks, say } from '../terminal.js';

export const convertCommand = withReadingOptions(new Command('convert'))
  .description('write a file of triples to standard output in another format')
  .addOption(
    new Option('--to <format>', 'the output format')
      .choices(OUTPUT_FORMAT_IDS)
      .makeOptionMandatory(),
  )
  .action(async (file: string, options: ReadOptions & { to: OutputFormat }) => {
    const { graph, notes } = await readGraph(file, options);
    notes.forEach(say);
    await printChunks(writeTriples(graph, options.to));
  });
