import fc from 'fast-check';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bytesOf, MULTIPROX } from './support/client.js';
import { serve, type Server } from './support/processes.js';

let server: Server;
let facts: { nodes: object[]; edges: object[] };
let lie: object;

beforeAll(async () => {
  server = await serve();
  const nodes = [];
  for (const name of ['Lyon', 'France', 'Paris', 'Peru', 'Lima', 'Chile'])
    nodes.push({ entity_id: await server.api.idOf('entities', name), type_id: 99 });
  const edge = async (source_idx: number, relation: string, target_idx: number) => ({
    source_idx,
    target_idx,
    relation_id: await server.api.idOf('relations', relation),
  });
  const edges = [
    await edge(0, 'lies in', 1),
    await edge(2, 'lies in', 1),
    await edge(1, 'capital', 2),
    await edge(4, 'lies in', 3),
    await edge(3, 'capital', 4),
    await edge(3, 'borders', 5),
    await edge(5, 'borders', 3),
  ];
  facts = { nodes, edges };
  lie = await edge(0, 'lies in', 3);
});
afterAll(() => server.stop());

const REQUEST = {
  dataset_id: 'world',
  sampling_mode: 'standard',
  diffusion_steps: 50,
  seed: 1,
  render: false,
};
const correct = (fields: object) =>
  server.api.stream('/kg-anomaly/correct', { ...REQUEST, subgraph: facts, ...fields });
const samples = async (query = '') =>
  (await server.api.ok(`/kg-anomaly/datasets/world/sample-subgraphs?${query}`)).subgraphs;
const keyOf = (edge) => `${edge.source_idx} ${edge.target_idx} ${edge.relation_id}`;
const inMask = (subgraph) => (edge) =>
  Math.min(edge.source_idx, edge.target_idx) >= Math.floor(subgraph.num_nodes / 2);

describe('samples', () => {
  it('are five connected subgraphs of 6 to 20 entities, with edges inside the mask', async () => {
    expect(await samples()).toHaveLength(5);
    for (const subgraph of await samples('count=10')) {
      const reached = new Set([0]);
      for (const node of reached) {
        for (const { source_idx, target_idx } of subgraph.edges)
          if (source_idx === node || target_idx === node) reached.add(source_idx).add(target_idx);
      }
      expect(reached.size).toBe(subgraph.num_nodes);
      expect(subgraph.num_nodes >= 6 && subgraph.num_nodes <= 20).toBe(true);
      expect(subgraph.edges.filter(inMask(subgraph)).length).toBeGreaterThan(0);
    }
  });

  it('are noised by their seed, inside the mask for correct and everywhere for generate', async () => {
    const outside = (subgraphs) =>
      subgraphs.map((subgraph) =>
        subgraph.edges
          .filter((edge) => !inMask(subgraph)(edge))
          .map(keyOf)
          .sort(),
      );
    const inside = (subgraphs) =>
      subgraphs.map((subgraph) => subgraph.edges.filter(inMask(subgraph)).map(keyOf).sort());
    const [clean, noised] = [await samples(), await samples('noise_level=0.4&seed=1')];
    expect(outside(noised)).toEqual(outside(clean));
    expect(inside(noised)).not.toEqual(inside(clean));
    expect(await samples('noise_level=0.4&seed=1')).toEqual(noised);
    expect(await samples('noise_level=0.4&seed=2')).not.toEqual(noised);
    expect(outside(await samples('noise_level=1&task=generate'))).not.toEqual(outside(clean));
  });

  it.each(['count=0', 'count=11', 'noise_level=0', 'noise_level=1.1', 'task=fix', 'seed=x'])(
    'refuse %s',
    async (query) => {
      expect(
        await server.api.refusal(`/kg-anomaly/datasets/world/sample-subgraphs?${query}`),
      ).toMatch(`400 INVALID_REQUEST ${query.split('=')[0]}: `);
    },
  );
});

describe('correction', () => {
  it('takes a sample as it is, with the defaults, and draws it', async () => {
    const [subgraph] = await samples('noise_level=0.4&seed=1');
    const { result, progress, previews } = await server.api.stream('/kg-anomaly/correct', {
      dataset_id: 'world',
      sampling_mode: 'standard',
      subgraph,
    });
    const [before, after, gif] = await Promise.all(
      [result.original_image, result.corrected_image, result.chain_gif].map((image) =>
        sharp(bytesOf(image)).metadata(),
      ),
    );
    expect([before.width, before.height]).toEqual([after.width, after.height]);
    expect([gif.pages, gif.loop, previews.length, progress.at(-1).total]).toEqual([20, 1, 20, 500]);
    expect(result.editable_pairs).toHaveLength(Math.ceil(subgraph.num_nodes / 2) ** 2);
    const framed = progress.filter((event) => 'kg_log_likelihood' in event);
    expect(framed).toHaveLength(20);
    for (const event of framed)
      expect(event.kg_log_likelihood <= 0 && event.kg_log_likelihood_step === event.step).toBe(
        true,
      );
  });

  it.each([{}, MULTIPROX])(
    'finds and removes a planted lie, and nothing else (%j)',
    async (sampler) => {
      const { result, progress } = await correct({
        ...sampler,
        mask: 'auto',
        subgraph: { ...facts, edges: [...facts.edges, lie] },
      });
      expect(result.changes.summary).toEqual({ unchanged: 7, modified: 0, added: 0, removed: 1 });
      expect(result.changes.edges.at(-1)).toMatchObject({
        ...lie,
        status: 'removed',
        confidence: expect.closeTo(1, 0),
      });
      expect(progress.at(-1).kg_log_likelihood).toBeGreaterThan(-0.5);
    },
  );

  it('judges a second relation on a pair, and a self-loop, on their own', async () => {
    const extra = [
      { ...facts.edges[2], relation_id: await server.api.idOf('relations', 'largest city') },
      { ...facts.edges[2], relation_id: await server.api.idOf('relations', 'pays with') },
      { ...facts.edges[5], target_idx: 3 },
    ];
    const { changes } = (
      await correct({ mask: 'all', subgraph: { ...facts, edges: [...facts.edges, ...extra] } })
    ).result;
    expect([2, 7, 8, 9].map((index) => changes.edges[index].status)).toEqual([
      'unchanged',
      'unchanged',
      'removed',
      'removed',
    ]);
  });

  it('ignores the edges when it generates', async () => {
    const generated = async (edges: object[]) =>
      (await correct({ task: 'generate', subgraph: { ...facts, edges } })).result.changes.edges
        .filter(({ status }) => status !== 'removed')
        .map(keyOf)
        .sort();
    expect(await generated([lie])).toEqual(await generated([]));
    expect(await generated([])).toContain(keyOf(facts.edges[0]));
  });

  it('masks later rows against later columns of a bipartite subgraph', async () => {
    const { editable_pairs } = (
      await correct({ subgraph: { ...facts, is_bip: true, row_size: 2 } })
    ).result;
    expect(editable_pairs).toEqual([
      [1, 4],
      [1, 5],
      [4, 1],
      [5, 1],
    ]);
  });

  it.each([1, 2])('draws %i nodes without edges', async (count) => {
    const { result } = await correct({
      subgraph: { nodes: facts.nodes.slice(0, count), edges: [] },
      render: true,
      chain_frames: 10,
    });
    expect((await sharp(bytesOf(result.corrected_image)).metadata()).format).toBe('png');
  });

  it('continues a MultiProx chain as if it had been one request', async () => {
    const request = { ...MULTIPROX, task: 'generate', render: true };
    const next = (
      await server.api.stream('/kg-anomaly/continue', {
        state: (await correct(request)).result.state,
      })
    ).result;
    const atOnce = (
      await correct({ ...request, multiprox_params: { ...MULTIPROX.multiprox_params, n: 2 } })
    ).result;
    expect(next).toMatchObject({ step: 1, changes: atOnce.changes, image: atOnce.image });
  });

  it('accounts for every input edge once, and changes nothing outside the mask', async () => {
    const inputs = fc.integer({ min: 1, max: 6 }).chain((size) => {
      const index = fc.nat(size - 1);
      return fc.record({
        size: fc.constant(size),
        edges: fc.array(
          fc.record({ source_idx: index, target_idx: index, relation_id: fc.nat(9) }),
          { maxLength: 25 },
        ),
        mask: fc.oneof(fc.constantFrom('half', 'all', 'auto'), fc.array(fc.tuple(index, index))),
        sampler: fc.constantFrom({}, MULTIPROX),
      });
    });
    const property = fc.asyncProperty(inputs, async ({ size, edges, mask, sampler }) => {
      const { changes, editable_pairs } = (
        await correct({ ...sampler, mask, subgraph: { nodes: facts.nodes.slice(0, size), edges } })
      ).result;
      const given = changes.edges.filter(({ status }) => status !== 'added');
      expect(
        given.map((edge) =>
          keyOf({ ...edge, relation_id: edge.original_relation_id ?? edge.relation_id }),
        ),
      ).toEqual(edges.map(keyOf));
      for (const [status, count] of Object.entries(changes.summary))
        expect(changes.edges.filter((edge) => edge.status === status)).toHaveLength(
          count as number,
        );
      for (const edge of changes.edges.filter(({ status }) => status !== 'unchanged')) {
        expect(Array.isArray(mask) ? mask : editable_pairs).toContainEqual([
          edge.source_idx,
          edge.target_idx,
        ]);
        expect(edge.confidence >= 0 && edge.confidence <= 1).toBe(true);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  const node = (entity_id: number) => ({ entity_id, type_id: 0 });
  const withEdge = (edge: object) => ({
    subgraph: {
      nodes: [node(1), node(2)],
      edges: [{ source_idx: 0, target_idx: 1, relation_id: 0, ...edge }],
    },
  });

  it.each([
    ...['dataset_id', 'sampling_mode', 'subgraph'].map((field) => [
      { [field]: undefined },
      `400 INVALID_REQUEST ${field}: `,
    ]),
    ...['source_idx', 'target_idx', 'relation_id'].map((field) => [
      withEdge({ [field]: undefined }),
      `400 INVALID_REQUEST subgraph.edges.0.${field}: `,
    ]),
    [{ subgraph: { nodes: [node(1)] } }, '400 INVALID_REQUEST subgraph.edges: '],
    [{ subgraph: { nodes: [], edges: [] } }, '400 INVALID_REQUEST subgraph.nodes: '],
    [
      { subgraph: { nodes: [...Array(21).keys()].map(node), edges: [] } },
      '400 INVALID_REQUEST subgraph.nodes: may have at most 20',
    ],
    [
      { subgraph: { nodes: [node(1), node(1)], edges: [] } },
      '400 INVALID_REQUEST subgraph.nodes.1.entity_id: entity 1 appears twice',
    ],
    [
      { subgraph: { nodes: [node(1), node(2)], edges: [], is_bip: true } },
      '400 INVALID_REQUEST subgraph.row_size: ',
    ],
    [
      withEdge({ target_idx: 2 }),
      '400 INVALID_REQUEST subgraph.edges.0.target_idx: 2 is not a node index',
    ],
    [{ mask: [[0, 6]] }, '400 INVALID_REQUEST mask.0: '],
    [{ mask: 'some' }, '400 INVALID_REQUEST mask: '],
    [{ task: 'fix' }, '400 INVALID_REQUEST task: '],
    [{ diffusion_steps: 49 }, '400 INVALID_REQUEST diffusion_steps: '],
    [{ chain_frames: 31 }, '400 INVALID_REQUEST chain_frames: '],
    [{ sampling_mode: 'multiprox' }, '400 INVALID_REQUEST multiprox_params: '],
    [{ dataset_id: 'atlantis' }, '404 NOT_FOUND '],
    [
      withEdge({ relation_id: 10 }),
      '422 INFERENCE_ERROR subgraph.edges.0.relation_id: relation id 10 is out of range',
    ],
    [
      { subgraph: { nodes: [node(99999)], edges: [] } },
      '422 INFERENCE_ERROR subgraph.nodes.0.entity_id: ',
    ],
    [{ dataset_id: 'nell' }, '503 MODEL_UNAVAILABLE '],
  ])('refuses %j', async (fields, refusal) => {
    expect(
      await server.api.refusal('/kg-anomaly/correct', {
        ...REQUEST,
        subgraph: facts,
        ...(fields as object),
      }),
    ).toMatch(refusal as string);
  });
});

describe('scores and suspects', () => {
  const score = (triples: object[]) => ({ dataset_id: 'world', triples });
  const lyon = { head: 'lyon', relation: 'lies in' };

  it('scores names and ids alike, in order', async () => {
    const france = await server.api.idOf('entities', 'France');
    const { scores } = await server.api.ok(
      '/kg-anomaly/score',
      score([
        { ...lyon, tail: 'Peru' },
        { ...lyon, tail: 'France' },
        { ...lyon, tail: france },
      ]),
    );
    expect(scores[0].plausibility).toBeLessThan(0.2);
    expect(scores[1].plausibility).toBeGreaterThan(0.8);
    expect(scores[2].plausibility).toBeCloseTo(scores[1].plausibility, 5);
  });

  it('takes from none to ten thousand, and suggests a name after a typo', async () => {
    const many = (count: number) => score(new Array(count).fill({ ...lyon, tail: 'Peru' }));
    for (const count of [0, 10_000])
      expect((await server.api.ok('/kg-anomaly/score', many(count))).scores).toHaveLength(count);
    expect(await server.api.refusal('/kg-anomaly/score', many(10_001))).toMatch(
      '400 INVALID_REQUEST triples: ',
    );
    expect(
      await server.api.refusal('/kg-anomaly/score', score([{ ...lyon, tail: 'Frnace' }])),
    ).toBe(
      "422 INFERENCE_ERROR triples.0.tail: there is no entity 'Frnace'. Did you mean 'France'?",
    );
  });

  it("lists the graph's own triples, least plausible first, with replacements that it lacks", async () => {
    const pages = [
      await server.api.ok('/kg-anomaly/datasets/world/suspects?page_size=10'),
      await server.api.ok('/kg-anomaly/datasets/world/suspects?page_size=10&page=2'),
    ];
    const suspects = pages.flatMap((page) => page.suspects);
    expect(suspects.map(({ plausibility }) => plausibility)).toEqual(
      suspects.map(({ plausibility }) => plausibility).sort((a, b) => a - b),
    );
    const count = async ({ head, relation, tail }) =>
      (
        await server.api.ok(
          `/coins/datasets/world/triples?head=${head.id}&relation=${relation.id}&tail=${tail.id}`,
        )
      ).total;
    const suspect = suspects.find(({ suggestion }) => suggestion);
    expect([await count(suspect), await count(suspect.suggestion)]).toEqual([1, 0]);
  });

  it.each(['suspects', 'sample-subgraphs'])('has no %s of an unknown graph', async (path) => {
    expect(await server.api.refusal(`/kg-anomaly/datasets/atlantis/${path}`)).toMatch(
      '404 NOT_FOUND ',
    );
  });
});
