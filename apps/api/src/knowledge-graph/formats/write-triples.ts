import { DataFactory, Writer, type Quad } from 'n3';
import type { KnowledgeGraph } from '../knowledge-graph.js';
import { csvCell, needsQuotesInTsv, tsvCell } from './cells.js';
import { defaultLabel, iriOf, RDFS_LABEL } from './rdf-terms.js';

export const OUTPUT_FORMATS = {
  tsv: { mediaType: 'text/tab-separated-values', extension: 'tsv' },
  csv: { mediaType: 'text/csv', extension: 'csv' },
  ntriples: { mediaType: 'application/n-triples', extension: 'nt' },
  turtle: { mediaType: 'text/turtle', extension: 'ttl' },
};

export type OutputFormat = keyof typeof OUTPUT_FORMATS;
export const OUTPUT_FORMAT_IDS = Object.keys(OUTPUT_FORMATS) as [OutputFormat, ...OutputFormat[]];

const CHUNK_LENGTH = 2 ** 16;

function* namedTriples(graph: KnowledgeGraph): Generator<string[]> {
  for (let index = 0; index < graph.size; index++) {
    const [head, relation, tail] = graph.triple(index);
    yield [graph.entities.names[head], graph.relations.names[relation], graph.entities.names[tail]];
  }
}

function* quads(graph: KnowledgeGraph): Generator<Quad> {
  const term = (name: string): ReturnType<typeof DataFactory.namedNode<string>> =>
    DataFactory.namedNode(iriOf(name));
  for (const [head, relation, tail] of namedTriples(graph))
    yield DataFactory.quad(term(head), term(relation), term(tail));
  for (const { names, labels } of [graph.entities, graph.relations]) {
    for (const [id, name] of names.entries()) {
      if (labels[id] !== defaultLabel(name))
        yield DataFactory.quad(
          term(name),
          DataFactory.namedNode(RDFS_LABEL),
          DataFactory.literal(labels[id]),
        );
    }
  }
}

function* pieces(graph: KnowledgeGraph, format: OutputFormat): Generator<string> {
  const anyName = (test: (name: string) => boolean): boolean =>
    graph.entities.names.some(test) || graph.relations.names.some(test);
  if (format === 'tsv') {
    const amongQuoted = anyName(needsQuotesInTsv);
    for (const triple of namedTriples(graph))
      yield `${triple.map((name) => tsvCell(name, amongQuoted)).join('\t')}\n`;
  } else if (format === 'csv') {
    // Without the mark, Excel reads accents in the system's code page.
    const needsMark = anyName((name) => /\P{ASCII}/u.test(name));
    yield `${needsMark ? '\uFEFF' : ''}head,relation,tail\n`;
    for (const triple of namedTriples(graph)) yield `${triple.map(csvCell).join(',')}\n`;
  } else {
    const written: string[] = [];
    const writer = new Writer(
      { write: (text: string) => written.push(text) },
      { format: format === 'turtle' ? 'Turtle' : 'N-Triples', end: false },
    );
    for (const quad of quads(graph)) {
      writer.addQuad(quad);
      yield* written.splice(0);
    }
    writer.end();
    yield* written;
  }
}

/** The whole graph as text, in chunks. Only the RDF formats can carry labels. */
export function* writeTriples(graph: KnowledgeGraph, format: OutputFormat): Generator<string> {
  let chunk = '';
  for (const piece of pieces(graph, format)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
