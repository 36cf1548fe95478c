import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphOf } from '../../test/support/homes.js';
import { Random } from '../random.js';
import { ExactAnswers } from './exact-answers.js';
import { SPLITS } from './knowledge-graph.js';
import { sampleQueries } from './query-sampling.js';
import { STRUCTURE_IDS, STRUCTURES } from './query-structures.js';
import { toChains } from './query.js';

const line = fc
  .tuple(fc.nat(4), fc.nat(1), fc.nat(4), fc.constantFrom('train', ...SPLITS))
  .map((parts) => parts.join(' '));
const graphs = fc
  .array(line, { minLength: 8, maxLength: 30 })
  .map((lines) => graphOf('0 0 1', ...lines));

/** Tries every entity at every node. */
function bruteForce(graph, { structure, entities, relations }, through) {
  const facts = new Set(
    Array.from({ length: graph.range(through)[1] }, (_, index) => graph.triple(index).join()),
  );
  const { anchors, variables, edges } = STRUCTURES[structure];
  const count = graph.relations.size;
  let bindings = [{}];
  for (const node of [...anchors, ...variables, 't']) {
    const choices = node in entities ? [entities[node]] : [...graph.entities.names.keys()];
    bindings = bindings.flatMap((binding) =>
      choices.map((entity) => ({ ...binding, [node]: entity })),
    );
  }
  const holds = (binding, { id, source, target }) =>
    facts.has(
      (relations[id] < count
        ? [binding[source], relations[id], binding[target]]
        : [binding[target], relations[id] - count, binding[source]]
      ).join(),
    );
  return bindings.filter((binding) => edges.every((edge) => holds(binding, edge)));
}

const canonical = (bindings: object[]) =>
  bindings.map((binding) => JSON.stringify(Object.entries(binding).sort())).sort();

describe.each(STRUCTURE_IDS)('%s', (structure) => {
  it('has the answers and bindings of brute force, with pins, inverses and splits', () => {
    let nonEmpty = 0;
    const property = fc.property(
      graphs,
      fc.nat(),
      fc.constantFrom(...SPLITS),
      (graph, seed, through) => {
        const random = new Random(seed);
        const { anchors, variables, edges } = STRUCTURES[structure];
        const given = [...anchors, ...variables.filter(() => random.below(3) === 0)];
        const query = {
          structure,
          entities: Object.fromEntries(
            given.map((node) => [node, random.below(graph.entities.size)]),
          ),
          relations: Object.fromEntries(
            edges.map(({ id }) => [id, random.below(2 * graph.relations.size)]),
          ),
        };
        const [exact, expected] = [
          new ExactAnswers(graph, query, through),
          bruteForce(graph, query, through),
        ];
        expect(exact.answers).toEqual(new Set(expected.map(({ t }) => t)));
        expect(
          canonical([...exact.answers].flatMap((answer) => [...exact.bindings(answer)])),
        ).toEqual(canonical(expected));
        nonEmpty += Number(expected.length > 0);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 300 });
    expect(nonEmpty).toBeGreaterThan(10);
  });

  it('samples only queries that the training split answers', () => {
    const samples = fc
      .sample(graphs, { seed: 5, numRuns: 30 })
      .flatMap((graph) =>
        sampleQueries(graph, structure, 3, new Random(1)).map((sample) => ({ graph, ...sample })),
      );
    expect(samples.length).toBeGreaterThan(10);
    for (const { graph, query, target } of samples)
      expect(bruteForce(graph, query, 'train').map(({ t }) => t)).toContain(target);
  });
});

it('hands the models chains, cut at a pinned variable', () => {
  const relations = { r1: 1, r2: 2, r3: 3 };
  expect(toChains({ structure: 'ip', entities: { a1: 7, a2: 8 }, relations })).toEqual({
    anchors: [7, 8],
    paths: [[1], [2]],
    onward: 3,
  });
  expect(toChains({ structure: 'pi', entities: { a1: 7, a2: 8 }, relations })).toEqual({
    anchors: [7, 8],
    paths: [[1, 2], [3]],
  });
  expect(toChains({ structure: '3p', entities: { a: 7, v1: 9 }, relations })).toEqual({
    anchors: [9],
    paths: [[2, 3]],
  });
});
