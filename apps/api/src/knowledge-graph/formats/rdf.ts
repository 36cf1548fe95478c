import { EventEmitter } from 'node:events';
import { Parser, type Quad, type Term } from 'n3';
import { invalid } from '../../errors.js';
import { tidyLabel } from './cells.js';
import { nameOf, RDFS_LABEL } from './rdf-terms.js';
import type { TextFile } from './text-file.js';

export type Labels = Map<string, { text: string; preference: number }>;

function termName(term: Term): string {
  if (term.termType === 'BlankNode') return `_:${term.value}`;
  if (term.termType === 'Literal') return tidyLabel(term.value) || '""';
  if (term.termType !== 'NamedNode') throw new Error('quoted triples are not supported');
  return nameOf(term.value) || '<>';
}

/** Reads N-Triples or Turtle, and returns what it understood. `rdfs:label` goes into `labels`, English first. */
export async function readRdf(
  file: TextFile,
  labels: Labels,
  add: (head: string, relation: string, tail: string) => void,
): Promise<string[]> {
  const counts = { labels: 0, literals: 0 };
  const take = ({ subject, predicate, object }: Quad): void => {
    if (predicate.value !== RDFS_LABEL || object.termType !== 'Literal') {
      counts.literals += Number(object.termType === 'Literal');
      return add(termName(subject), termName(predicate), termName(object));
    }
    counts.labels++;
    const preference = /^en\b/.test(object.language) ? 2 : Number(!object.language);
    if (preference > (labels.get(termName(subject))?.preference ?? -1))
      labels.set(termName(subject), { text: tidyLabel(object.value), preference });
  };

  // The parser reports within `emit`, so feeding it by hand keeps one chunk in memory at a time.
  const input = new EventEmitter();
  new Parser({ format: 'Turtle', blankNodePrefix: '' }).parse(
    input as never,
    (error: Error | null, quad: Quad | null) => {
      if (error) throw error;
      if (quad) take(quad);
    },
  );
  const feed = (event: string, chunk?: string): void => {
    try {
      input.emit(event, chunk);
    } catch (error) {
      throw invalid(
        `${file.name}: ${(error as Error).message.replace(/^(.{100}).+( on line \d+\.)$/s, '$1…$2')}`,
      );
    }
  };
  for await (const chunk of file.text()) feed('data', chunk);
  feed('data', '\n');
  feed('end');
  return [
    `${file.encoding} RDF`,
    ...(counts.labels
      ? [`${counts.labels} rdfs:label statement(s) became labels, not triples`]
      : []),
    ...(counts.literals
      ? [`${counts.literals} other literal(s) became entities, named by their text`]
      : []),
  ];
}
