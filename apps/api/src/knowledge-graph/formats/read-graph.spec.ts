import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../../test/support/homes.js';
import { EdgewiseError } from '../../errors.js';
import { GraphBuilder } from '../graph-builder.js';
import { tidyLabel } from './cells.js';
import { LIMITS } from './limits.js';
import { readGraph } from './read-graph.js';
import { OUTPUT_FORMAT_IDS, OUTPUT_FORMATS, writeTriples } from './write-triples.js';

const read = (contents: string | Uint8Array, options = {}, name = 'triples.txt') =>
  readGraph(scratchFile(name, contents), options);

async function triplesIn(...args: Parameters<typeof read>) {
  const { graph } = await read(...args);
  return Array.from({ length: graph.size }, (_, index) =>
    Object.values(graph.describe(graph.triple(index))).map(({ name }) => name),
  );
}

function folderOf(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

const ROWS = [
  ['Göta Stål', 'ships to', 'Fjärd AB'],
  ['Zoë & Co', 'buys from', 'Göta Stål'],
];
const table = (separator: string, rows = ROWS, end = '\n') =>
  rows.map((row) => row.join(separator) + end).join('');
const TSV = table('\t');

describe('the same graph', () => {
  it.each(
    Object.entries({
      'with a byte-order mark': `\uFEFF${TSV}`,
      ...Object.fromEntries(
        ['utf16le', 'utf16be', 'utf32le'].map((encoding) => [
          `in ${encoding}`,
          iconv.encode(TSV, encoding, { addBOM: true }),
        ]),
      ),
      'in UTF-16 without a mark': iconv.encode(TSV, 'utf16le'),
      'in Windows-1252': iconv.encode(TSV, 'windows-1252'),
      'with decomposed accents': TSV.normalize('NFD'),
      gzipped: gzipSync(TSV),
      'with CRLF': table('\t', ROWS, '\r\n'),
      'with CR': table('\t', ROWS, '\r'),
      'without a last line end': TSV.trim(),
      ...Object.fromEntries(
        [',', ';', '|', ', ', ' \t '].map((separator) => [
          `separated by "${separator}"`,
          table(separator),
        ]),
      ),
      'quoted and separated by spaces': table(
        ' ',
        ROWS.map((row) => row.map((cell) => `"${cell}"`)),
      ),
      'with quoted cells between tabs': table(
        '\t',
        ROWS.map((row) => row.map((cell) => `"${cell}"`)),
      ),
      "with Excel's separator line": `sep=;\n${table(';')}`,
      'with a title, blank rows and empty columns': `Trade 2026;;;;\n;;;;\n;From;Type;To;\n${table(
        ';',
        ROWS.map((row) => ['', ...row, '']),
      )}\n;;;;\n`,
      'with a reordered header and more columns': `ID,TAIL,Weight,Head_Name,Predicate\n${table(
        ',',
        ROWS.map(([h, r, t], index) => [`${index}`, t, '0.5', h, r]),
      )}`,
      'with unusual names around "relation"': `Supplier,Relation,Customer\n${table(',')}`,
      'with row numbers and weights but no header': table(
        ',',
        ROWS.map((row, index) => [`${index}`, ...row, '1.0']),
      ),
      'with comments, repeats and a second header': `# export\nhead\trelation\ttail\n${TSV}# again\nhead\trelation\ttail\n${TSV}`,
    }),
  )('%s', async (_, contents) => {
    expect(await triplesIn(contents)).toEqual(ROWS);
  });

  it('when a character or a line ending falls between two chunks', async () => {
    for (const padding of [65_530, 65_531, 65_532]) {
      expect(
        (await triplesIn(`${'a'.repeat(padding)}\tr\té\r\nb\tr\tc\r\n`)).map((row) => row[2]),
      ).toEqual(['é', 'c']);
    }
  });

  it('says what it skipped', async () => {
    expect(
      (await read(`Trade\nsubject,predicate,object,note\n${table(',')}${table(',')}`)).notes.join(
        '\n',
      ),
    ).toMatch(/line 1 as a title[^]*line 2 is the header[^]*1 other column[^]*2 repeated triples/);
  });
});

describe('labels', () => {
  it('stay text', async () => {
    const rows = [
      ['0042', 'NULL', '42'],
      ['2e5', 'NULL', 'NaN'],
      ['__proto__', 'toString', 'true'],
    ];
    expect(await triplesIn(table(',', rows))).toEqual(rows);
  });

  it('keep lone quotes between tabs, and quoted separators elsewhere', async () => {
    const rows = [
      ['"Untitled', 'on', 'tape'],
      ['7" nail', 'in', 'box 3"'],
    ];
    expect(await triplesIn(table('\t', rows))).toEqual(rows);
    expect(await triplesIn('"a, ""b""",r,"two\nlines"\n="007",r,c\n')).toEqual([
      ['007', 'r', 'c'],
      ['a, "b"', 'r', 'two\nlines'],
    ]);
  });
});

describe('refusals', () => {
  it.each([
    ['a short row', 'a,r,b\n\nb,r\n', /line 3: the tail \(column 3\) is missing/],
    ['a short first row', 'a\tr\nb\tr\tc\n', /line 1: the tail/],
    ['an empty cell', 'a,r,b\nb,,c\n', /line 2: the relation/],
    ['a long row', 'a,r,b\nOslo, Norway,r,c\n', /line 2: 4 columns instead of 3/],
    ['two columns', 'New York City,USA\nSan Luis Potosi,Mexico\n', /line 1: the tail/],
    ['unnamed columns', 'a,r,b,note\nc,r,d,other\n', /--columns/],
    ['two separators', 'a,b,c;d;e\n', /commas or by semicolons. Pass --delimiter/],
    ['an open quote', 'a,r,b\n"c,r,d\ne,r,f\n', /line 2: a quote is opened.*--no-quotes/],
    ['a quote over a row', 'a,r,"b\nc,r,d"\n', /line 1: a quoted label runs on/],
    ['a header below data', 'a,r,b\nhead,relation,tail\nc,r,d\n', /--skip 1 or --no-header/],
    ['another code page', iconv.encode('Москва\tстолица\tРоссия\n', 'windows-1251'), /--encoding/],
    ['a workbook', Buffer.from('504b030414000000', 'hex'), /save the sheet as CSV/],
    ['cut gzip', gzipSync(TSV).subarray(0, 30), /cannot be read as gzip/],
    ['nothing', '\n', /holds no triples/],
    ['only a header', 'head,relation,tail\n', /holds no triples/],
    ['broken Turtle', '@prefix : <urn:x:> .\n:a :b .\n', /line 2/],
  ])('of %s name the cause', async (_, contents, message) => {
    await expect(read(contents)).rejects.toThrow(message);
  });

  it('are settled by their flags', async () => {
    expect(await triplesIn('a,r,b,note\n', { columns: ['3', '2', '1'] })).toEqual([
      ['b', 'r', 'a'],
    ]);
    expect(
      await triplesIn('who,whom,how,when\na,b,r,May\n', { columns: ['who', 'How', 'whom'] }),
    ).toEqual([['a', 'r', 'b']]);
    expect(await triplesIn('x,y,z\na,r,b\n', { header: true })).toEqual([['a', 'r', 'b']]);
    expect(await triplesIn('a,b,c;d;e\n', { delimiter: ';' })).toEqual([['a,b,c', 'd', 'e']]);
    expect(await triplesIn('"a,r,b\n', { quotes: false })).toEqual([['"a', 'r', 'b']]);
    expect(
      await triplesIn(iconv.encode('да,и,нет\n', 'windows-1251'), { encoding: 'windows-1251' }),
    ).toEqual([['да', 'и', 'нет']]);
  });

  it.each([
    ['triples', /limit of 1 triples/],
    ['entities', /limit of 1 entities/],
    ['relations', /limit of 1 relations/],
    ['lineLength', /a line of more than 1 /],
    ['unpackedBytes', /larger than the limit/],
  ])('come at the limit on %s', async (limit, message) => {
    await expect(
      readGraph(scratchFile('a.tsv', TSV), {}, { ...LIMITS, [limit]: 1 }),
    ).rejects.toThrow(message);
  });

  it('come early for a small file that unpacks to one endless line', async () => {
    const bomb = Buffer.concat(new Array(5000).fill(gzipSync('a'.repeat(2 ** 22))));
    await expect(read(bomb)).rejects.toThrow(/a line of more than/);
  });

  it('are the only way that any input fails', async () => {
    const pieces = fc.constantFrom(
      '\t',
      ',',
      ';',
      '"',
      '\n',
      '\r',
      ' ',
      '#',
      'a',
      'é',
      '1',
      'head',
      'tail',
      'relation',
      '<urn:a>',
      '.',
      '@prefix',
      'sep=',
      '\0',
    );
    const files = fc.oneof(
      fc.uint8Array(),
      fc.array(pieces, { maxLength: 40, size: 'max' }).map((parts) => parts.join('')),
    );
    const property = fc.asyncProperty(
      files,
      fc.constantFrom('a.csv', 'a.ttl'),
      async (contents, name) => {
        const outcome = await read(contents, {}, name).then(
          ({ graph }) => graph.size > 0,
          (error) => error instanceof EdgewiseError || error,
        );
        expect(outcome).toBe(true);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 600 });
  });
});

describe('other layouts', () => {
  it('reads Turtle, with labels as labels and other literals as entities', async () => {
    const { graph } = await read(
      '@prefix : <http://example.org/v2.1/> .\n@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n:a rdfs:label "Ah"@de, "Ay"@en ; :knows :b.c ; :born 1990 .\n',
    );
    expect(graph.entities).toMatchObject({
      names: ['1990', 'http://example.org/v2.1/a', 'http://example.org/v2.1/b.c'],
      labels: ['1990', 'Ay', 'b.c'],
    });
    expect(graph.size).toBe(2);
  });

  it('keeps the splits of a folder', async () => {
    const { graph } = await readGraph(
      folderOf({
        'train.tsv': TSV,
        'dev.csv': 'a,r,b',
        'test.txt': 'b r c\nc r d',
        'README.md': '',
      }),
    );
    expect(graph.counts).toEqual({ train: 2, valid: 1, test: 2 });
  });

  it("reads OpenKE's head, tail, relation, and notices a cut file", async () => {
    const files = {
      'entity2id.txt': '2\r\nold town\t1\r\nriver\t0\r\n',
      'relation2id.txt': '1\nlies on\t0\n',
      'train2id.txt': '1\n1 0 0\n',
    };
    expect([...writeTriples((await readGraph(folderOf(files))).graph, 'tsv')]).toEqual([
      'old town\tlies on\triver\n',
    ]);
    await expect(readGraph(folderOf({ ...files, 'train2id.txt': '5\n1 0 0\n' }))).rejects.toThrow(
      /announces 5 rows but has 1/,
    );
  });
});

describe('export', () => {
  const awkward = fc.constantFrom(
    '"',
    "'",
    '=',
    '-',
    '@',
    ',',
    ';',
    '|',
    '\t',
    '\n',
    ' ',
    '#',
    '<b>',
    '\\',
    '%',
    'é',
    '北',
    '😀',
    'x',
    'http://',
    'urn:edgewise:',
    '_:',
  );
  const label = fc
    .array(awkward, { minLength: 1, maxLength: 4 })
    .map((parts) => tidyLabel(parts.join('')) || 'x');

  it.each(OUTPUT_FORMAT_IDS)('to %s reads back as the same graph', async (format) => {
    const property = fc.asyncProperty(
      fc.array(fc.tuple(label, label, label), { minLength: 1, maxLength: 6 }),
      async (rows) => {
        const builder = new GraphBuilder();
        for (const row of rows) builder.add(...row);
        const graph = builder.build();
        const back = (
          await read(
            [...writeTriples(graph, format)].join(''),
            {},
            `export.${OUTPUT_FORMATS[format].extension}`,
          )
        ).graph;
        expect([back.entities.names, back.relations.names, back.triples]).toEqual([
          graph.entities.names,
          graph.relations.names,
          graph.triples,
        ]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 400 });
  });

  it('keeps formulas from running in a spreadsheet, and labels in RDF', async () => {
    const builder = new GraphBuilder();
    builder.add('=1+1', '@sum', '-2');
    const graph = builder.build({ entityLabel: (name) => `"> . <x> ${name}` });
    expect([...writeTriples(graph, 'csv')]).toEqual(["head,relation,tail\n'=1+1,'@sum,'-2\n"]);
    expect(
      (await read([...writeTriples(graph, 'turtle')].join(''), {}, 'a.ttl')).graph.entities,
    ).toEqual(graph.entities);
  });
});
