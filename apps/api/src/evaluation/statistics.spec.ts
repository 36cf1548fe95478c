import { expect, it } from 'vitest';
import { graphOf } from '../../test/support/homes.js';
import { oneHop } from '../knowledge-graph/query.js';
import { FrequencyBaseline } from './frequency-baseline.js';
import { hasTwoCommunities } from './generation.js';
import { areaUnderRoc, discrepancy, share } from './statistics.js';

it("gives Wilson's interval", () => {
  expect(share('x', 81, 263)).toEqual({
    x: 81 / 263,
    x_low: expect.closeTo(0.2553, 4),
    x_high: expect.closeTo(0.3662, 4),
  });
});

it('counts ties half in the area under the ROC curve', () => {
  expect(areaUnderRoc([2, 3], [1, 2])).toBe(0.875);
});

it('gives the discrepancy of two single histograms in closed form', () => {
  expect(discrepancy([[1, 0]], [[0, 1]], 1)).toBeCloseTo(2 - 2 * Math.exp(-0.5));
});

it('ranks by frequency, filtered, with ties against the guess', () => {
  const graph = graphOf('a r x', 'b r x', 'c r x', 'a r y', 'b r z');
  const [a, x, y, c] = ['a', 'x', 'y', 'c'].map((name) => graph.entities.idOf(name)!);
  expect(new FrequencyBaseline(graph).ranks(oneHop(a, 0), [y, c], new Set([x, y, c]))).toEqual([
    2, 4,
  ]);
});

it('tells two joined cliques from separate ones and from one', () => {
  const graphWhere = (linked: (i: number, j: number) => boolean) => {
    const nodes = [...Array(12).keys()];
    const edges = nodes.flatMap((i) =>
      nodes
        .filter((j) => j > i && linked(i, j))
        .map((j) => ({ source_idx: i, target_idx: j, type: 1 })),
    );
    return { node_types: nodes.map(() => 0), edges };
  };
  const graphs = [
    graphWhere((i, j) => i % 2 === j % 2 || i + j === 1),
    graphWhere((i, j) => i % 2 === j % 2),
    graphWhere(() => true),
  ];
  expect(graphs.map(hasTwoCommunities)).toEqual([true, false, false]);
});
