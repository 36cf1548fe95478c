import { describe, expect, it } from 'vitest';
import { graphOf } from '../../test/support/homes.js';
import { Vocabulary } from './knowledge-graph.js';
import { NameSearch } from './name-search.js';
import { PathEvidence } from './path-evidence.js';
import { withHeldOutSplits } from './split.js';

describe('building', () => {
  it('numbers names by code point, whatever the order of the triples', () => {
    const lines = ['😀 r a', 'B r \uFFFD', 'a s B'];
    expect(graphOf(...lines).entities.names).toEqual(['B', 'a', '\uFFFD', '😀']);
    expect(graphOf(...lines.toReversed()).fingerprint).toBe(graphOf(...lines).fingerprint);
  });

  it('keeps a repeated triple in its earliest split', () => {
    expect(graphOf('a r b test', 'a r b train', 'a r c test', 'a r c valid').counts).toEqual({
      train: 1,
      valid: 1,
      test: 0,
    });
  });
});

describe('splitting', () => {
  it('holds mirror images out together, and leaves every entity in training', () => {
    const ring = [...Array(300).keys()].flatMap((i) =>
      [1, 2].flatMap((step) => [`${i} near ${(i + step) % 300}`, `${(i + step) % 300} near ${i}`]),
    );
    const graph = withHeldOutSplits(
      graphOf(...ring, ...[...Array(50).keys()].map((i) => `leaf${i} on ${i}`)),
    );
    expect(graph.counts).toEqual({ train: 1126, valid: 62, test: 62 });
    for (let index = graph.counts.train; index < graph.size; index++) {
      const [head, relation, tail] = graph.triple(index);
      expect(graph.find([tail, relation, head])).toBeGreaterThanOrEqual(graph.counts.train);
    }
  });

  it('holds nothing out of separate pairs', () => {
    expect(
      withHeldOutSplits(graphOf(...[...Array(400).keys()].map((i) => `part${i} by maker${i}`)))
        .counts,
    ).toEqual({ train: 400, valid: 0, test: 0 });
  });
});

describe('name search', () => {
  const labels = ['Newark', 'Renew', 'Papua_New_Guinea', 'NÉW', 'Łódź'];
  const search = new NameSearch(new Vocabulary(['/1', '/2', '/3', '/4', '/5'], labels));

  it('puts exact matches first, then prefixes, words and the rest', () => {
    expect(search.search('new').map((id) => labels[id])).toEqual([
      'NÉW',
      'Newark',
      'Papua_New_Guinea',
      'Renew',
    ]);
  });

  it('matches names too, and letters that do not decompose', () => {
    expect([search.search('/2'), search.search('lodz'), search.search('.*')]).toEqual([
      [1],
      [4],
      [],
    ]);
  });
});

it('ranks a path by how often its relations imply the asked one, from training triples alone', () => {
  const people = [...Array(20).keys()].flatMap((i) => [
    `p${i} born c${i}`,
    `c${i} in n${i}`,
    `p${i} visited n${i % 4 ? 'ever' : i}`,
    `p${i} citizen n${i}`,
  ]);
  const graph = graphOf(...people, 'x born c0', 'x visited n0', 'x hidden n0 test', 'p1 hidden n1');
  const [x, n0] = ['x', 'n0'].map((name) => graph.entities.idOf(name)!);
  const evidence = new PathEvidence(graph).find(x, graph.relations.idOf('citizen')!, n0, 10);
  const chains = evidence.map(({ triples }) =>
    triples.map(([, relation]) => graph.relations.names[relation]).join(),
  );
  expect(chains[0]).toBe('born,in');
  expect(chains).toContain('visited');
  expect(chains).not.toContain('hidden');
  expect(evidence[0].confidence).toBeCloseTo(20 / 24, 1);
});
