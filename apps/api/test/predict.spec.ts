import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PREDICTION } from './support/client.js';
import { serve, type Server } from './support/processes.js';

let server: Server;
let entityCount: number;
beforeAll(async () => {
  server = await serve();
  entityCount = (await server.api.ok('/coins/datasets')).datasets[0].num_entities;
});
afterAll(() => server.stop());

const idsOf = (named: object) =>
  Object.fromEntries(Object.entries(named).map(([key, { id }]) => [key, id]));
const entitiesOf = ({ predictions }) => predictions.map(({ entity_id }) => entity_id);
const predict = (fields: object) => server.api.ok('/coins/predict', { ...PREDICTION, ...fields });

async function ask(entity: string, relation: string, fields: object = {}) {
  return predict({
    anchors: { a: await server.api.idOf('entities', entity) },
    relations: { r1: await server.api.idOf('relations', relation) },
    ...fields,
  });
}

describe('one hop', () => {
  it.each(['transe', 'distmult', 'complex', 'rotate', 'kbgat', 'q2b'])(
    '%s knows where Lyon lies',
    async (algorithm) => {
      const { predictions, query_description } = await ask('Lyon', 'lies in', {
        algorithm,
        search: 'open',
      });
      expect(query_description).toBe('Lyon --[lies in]--> ?');
      expect(predictions).toHaveLength(10);
      expect(predictions[0]).toMatchObject({
        rank: 1,
        entity_name: 'France',
        label: 'France',
        is_valid_answer: true,
      });
      expect(predictions.map(({ score }) => score)).toEqual(
        predictions.map(({ score }) => score).sort((a, b) => b - a),
      );
    },
  );

  it('walks an edge backwards', async () => {
    expect((await ask('Lima', 'capital', { inverse: ['r1'], top_k: 1 })).predictions).toMatchObject(
      [{ name: 'Peru', is_valid_answer: true }],
    );
  });

  it.each(['complex', 'rotate', 'q2b'])(
    '%s gives an entity the same score in every mode',
    async (algorithm) => {
      const [hit, open, exhaustive] = [
        await ask('Lyon', 'lies in', { algorithm }),
        await ask('Lyon', 'lies in', { algorithm, search: 'open' }),
        await ask('Lyon', 'lies in', { algorithm, search: 'exhaustive' }),
      ];
      for (const other of [hit, open])
        expect(other.predictions[0].score).toBeCloseTo(exhaustive.predictions[0].score, 3);
      expect(exhaustive.timing).toMatchObject({ entities_scored: entityCount, speedup: 1 });
      expect(open.timing.speedup).toBeCloseTo(
        entityCount / (open.community_rank.total + open.timing.entities_scored),
      );
      expect(open.timing.entities_scored).toBeLessThan(entityCount / 5);
    },
  );

  it('follows the formulas of hit search, also past the first community', async () => {
    const { triples } = await server.api.ok(
      `/coins/datasets/world/triples?relation=${await server.api.idOf('relations', 'speaks')}&page_size=200&page=3`,
    );
    const depths = [];
    for (const { head, relation } of triples.filter(({ split }) => split !== 'train')) {
      const { predictions, timing, community_rank, search } = await predict({
        anchors: { a: head.id },
        relations: { r1: relation.id },
        exclude: 'train',
      });
      const passed = predictions[0].rank - 1;
      expect(search).toBe('hit');
      expect(passed > 0).toBe(timing.rank_c > 1);
      expect(
        predictions.map(({ rank, intra_community_rank }) => [rank - passed, intra_community_rank]),
      ).toEqual(predictions.map((_, index) => [index + 1, index + 1]));
      expect(community_rank.searched).toEqual([predictions[0].community_id]);
      expect(timing.speedup).toBeCloseTo(
        entityCount / (community_rank.total + passed + timing.entities_scored),
      );
      expect(timing.total_ms).toBeCloseTo(timing.step1_ms + timing.step2_ms, 2);
      depths.push(timing.rank_c);
    }
    expect(Math.max(...depths)).toBeGreaterThan(1);
  });

  it('has nothing to hit when the graph has no answer, but can still guess', async () => {
    expect(await ask('Japan', 'borders')).toMatchObject({ predictions: [], timing: { rank_c: 0 } });
    expect((await ask('Japan', 'borders', { search: 'open' })).predictions).toHaveLength(10);
  });

  it('marks and leaves out answers by their split', async () => {
    const borders = await server.api.idOf('relations', 'borders');
    const { triples } = await server.api.ok(
      `/coins/datasets/world/triples?relation=${borders}&page_size=200&page=4`,
    );
    const marks = new Set();
    for (const { head } of triples.slice(-8)) {
      const known = (
        await server.api.ok(`/coins/datasets/world/triples?relation=${borders}&head=${head.id}`)
      ).triples;
      const query = { anchors: { a: head.id }, relations: { r1: borders }, search: 'open' };
      for (const exclude of ['none', 'train', 'known']) {
        for (const { entity_id, is_valid_answer, held_out } of (
          await predict({ ...query, exclude })
        ).predictions) {
          const split = known.find(({ tail }) => tail.id === entity_id)?.split;
          expect([is_valid_answer, held_out]).toEqual([
            split !== undefined,
            split === 'valid' || split === 'test',
          ]);
          marks.add(`${exclude} ${held_out ? 'held out' : is_valid_answer ? 'known' : 'new'}`);
        }
      }
    }
    expect([...marks].sort()).toEqual([
      'known new',
      'none held out',
      'none known',
      'none new',
      'train held out',
      'train new',
    ]);
  });

  it('explains a new answer by paths in the training graph, best first', async () => {
    const [{ evidence, entity_id }] = (
      await ask('Germany', 'borders', { search: 'open', exclude: 'known', explain: true })
    ).predictions.filter(({ name }) => name !== 'Germany');
    expect(evidence.length).toBeGreaterThan(0);
    expect(evidence.map(({ confidence }) => confidence)).toEqual(
      evidence.map(({ confidence }) => confidence).sort((a, b) => b - a),
    );
    for (const { triples } of evidence) {
      expect([triples.at(-1).head.id, triples.at(-1).tail.id]).toContain(entity_id);
      for (const { head, relation, tail } of triples) {
        expect(
          (
            await server.api.ok(
              `/coins/datasets/world/triples?head=${head.id}&relation=${relation.id}&tail=${tail.id}`,
            )
          ).triples,
        ).toMatchObject([{ split: 'train' }]);
      }
    }
  });
});

describe('Query2Box', () => {
  it.each(['1p', '2p', '3p', '2i', '3i', 'ip', 'pi'])(
    'answers sampled %s queries, with the triples that satisfy them',
    async (query_structure) => {
      const { queries } = await server.api.ok(
        `/coins/datasets/world/sample-query?query_structure=${query_structure}&count=10&seed=test`,
      );
      let answered = 0;
      for (const { anchors, relations } of queries) {
        const request = {
          algorithm: 'q2b',
          query_structure,
          anchors: idsOf(anchors),
          relations: idsOf(relations),
          search: 'open',
          explain: true,
        };
        const valid = (await predict(request)).predictions
          .slice(0, 3)
          .find(({ is_valid_answer }) => is_valid_answer);
        if (!valid) continue;
        answered++;
        expect(valid.evidence[0].triples.map(({ relation }) => relation.id)).toEqual(
          Object.values(request.relations),
        );
        expect(valid.evidence[0].triples.at(-1).tail.id).toBe(valid.entity_id);
      }
      expect(answered).toBeGreaterThanOrEqual(7);
    },
  );

  it('binds an omitted variable, and takes a pinned one as an anchor', async () => {
    const [portugal, spain, france] = [
      await server.api.idOf('entities', 'Portugal'),
      await server.api.idOf('entities', 'Spain'),
      await server.api.idOf('entities', 'France'),
    ];
    const relations = {
      r1: await server.api.idOf('relations', 'borders'),
      r2: await server.api.idOf('relations', 'capital'),
    };
    const twoHops = { algorithm: 'q2b', query_structure: '2p', relations, search: 'open' };
    expect((await predict({ ...twoHops, anchors: { a: portugal } })).variables).toEqual({
      v1: spain,
    });

    const pinned = await predict({ ...twoHops, anchors: { a: france }, variables: { v1: spain } });
    expect(entitiesOf(pinned)).toEqual(
      entitiesOf(await ask('Spain', 'capital', { algorithm: 'q2b', search: 'open' })),
    );
    expect(pinned.predictions.filter(({ is_valid_answer }) => is_valid_answer)).toMatchObject([
      { name: 'Madrid' },
    ]);
  });
});

describe('refusals', () => {
  it.each([
    ...['dataset_id', 'algorithm', 'query_structure', 'anchors', 'relations'].map((field) => [
      { [field]: undefined },
      `400 INVALID_REQUEST ${field}: `,
    ]),
    [{ top_k: 0 }, '400 INVALID_REQUEST top_k: '],
    [{ top_k: 11 }, '400 INVALID_REQUEST top_k: '],
    [{ algorithm: 'word2vec' }, '400 INVALID_REQUEST algorithm: '],
    [{ search: 'deep' }, '400 INVALID_REQUEST search: '],
    [{ anchors: { a1: 7 } }, '400 INVALID_REQUEST anchors: 1p takes exactly {a}, not {a1}'],
    [{ anchors: { a: '7' } }, '400 INVALID_REQUEST anchors.a: '],
    [{ relations: {} }, '400 INVALID_REQUEST relations: '],
    [{ variables: { v1: 7 } }, '400 INVALID_REQUEST variables: '],
    [{ inverse: ['r2'] }, '400 INVALID_REQUEST inverse: '],
    [
      { query_structure: '2p', relations: { r1: 1, r2: 2 } },
      '400 INVALID_REQUEST query_structure: complex answers only 1p',
    ],
    [{ dataset_id: 'atlantis' }, '404 NOT_FOUND '],
    [
      { anchors: { a: 99999 } },
      '422 INFERENCE_ERROR anchors.a: entity id 99999 is out of range (0 to ',
    ],
    [{ relations: { r1: -1 } }, '422 INFERENCE_ERROR relations.r1: '],
    [{ dataset_id: 'wordnet' }, '503 MODEL_UNAVAILABLE '],
  ])('%j is %s', async (fields, refusal) => {
    expect(
      await server.api.refusal('/coins/predict', { ...PREDICTION, ...(fields as object) }),
    ).toMatch(refusal as string);
  });
});
