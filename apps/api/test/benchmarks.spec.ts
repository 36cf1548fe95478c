import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { serve, type Server } from './support/processes.js';

const MIRROR = process.env.EDGEWISE_DATA_MIRROR;

describe.skipIf(!MIRROR || /^https?:/.test(MIRROR))(
  'the benchmark graphs (needs EDGEWISE_DATA_MIRROR to be a folder)',
  () => {
    let server: Server;
    beforeAll(async () => {
      server = await serve({ EDGEWISE_DATA_MIRROR: MIRROR! });
      await vi.waitFor(
        async () => expect((await server.api.ok('/health')).unavailable).toEqual([]),
        { timeout: 100_000, interval: 200 },
      );
    });
    afterAll(() => server.stop());

    it('arrive in the background, whole', async () => {
      expect((await server.api.ok('/coins/datasets')).datasets.slice(1)).toMatchObject([
        { id: 'freebase', num_entities: 14_541, num_relations: 237, num_triples: 310_116 },
        { id: 'wordnet', num_entities: 41_105, num_relations: 11, num_triples: 93_003 },
        { id: 'nell', num_entities: 75_492, num_relations: 200, num_triples: 154_213 },
      ]);
    });

    it('number their names by code point, and show Freebase by its readable ones', async () => {
      expect(await server.api.idOf('entities', "dog's_breakfast.n.01", 'wordnet')).toBe(11754);
      expect(await server.api.idOf('relations', '_hypernym', 'wordnet')).toBe(3);
      expect(
        (await server.api.ok('/coins/datasets/freebase/entities?q=switzerland')).entities[0],
      ).toMatchObject({ label: 'Switzerland', name: expect.stringMatching(/^\/m\//) });
    });

    it.each(['freebase', 'wordnet', 'nell'])(
      '%s is answered by all six algorithms, and repaired',
      async (dataset_id) => {
        const { triples } = await server.api.ok(
          `/coins/datasets/${dataset_id}/sample-triples?count=20&seed=test`,
        );
        for (const algorithm of ['transe', 'distmult', 'complex', 'rotate', 'kbgat', 'q2b']) {
          let answered = 0;
          for (const { head, relation } of triples) {
            const { predictions } = await server.api.ok('/coins/predict', {
              dataset_id,
              algorithm,
              query_structure: '1p',
              anchors: { a: head.id },
              relations: { r1: relation.id },
              search: 'open',
            });
            answered += Number(predictions.some(({ is_valid_answer }) => is_valid_answer));
          }
          expect(answered, algorithm).toBeGreaterThanOrEqual(14);
        }
        const [subgraph] = (
          await server.api.ok(`/kg-anomaly/datasets/${dataset_id}/sample-subgraphs`)
        ).subgraphs;
        const { result } = await server.api.stream('/kg-anomaly/correct', {
          dataset_id,
          sampling_mode: 'standard',
          subgraph,
          seed: 1,
          diffusion_steps: 50,
        });
        expect(result.changes.summary.unchanged).toBeGreaterThan(0.8 * subgraph.num_edges);
        expect(await server.api.refusal(`/kg-anomaly/datasets/${dataset_id}/suspects`)).toMatch(
          `npx edgewise audit ${dataset_id}`,
        );
      },
    );

    it('answers multi-hop queries on WordNet ids, and corrects a small subgraph with both samplers', async () => {
      const anchors = { a1: 11754, a2: 5142 };
      for (const query of [
        { query_structure: '2i', relations: { r1: 3, r2: 1 } },
        { query_structure: 'ip', relations: { r1: 3, r2: 1, r3: 2 } },
      ]) {
        expect(
          await server.api.ok('/coins/predict', {
            dataset_id: 'wordnet',
            algorithm: 'q2b',
            anchors,
            ...query,
          }),
        ).toMatchObject({ query_structure: query.query_structure });
      }
      const subgraph = {
        nodes: Object.values(anchors).map((entity_id) => ({ entity_id, type_id: 3 })),
        edges: [{ source_idx: 0, target_idx: 1, relation_id: 3 }],
      };
      for (const sampling_mode of ['standard', 'multiprox']) {
        const { result } = await server.api.stream('/kg-anomaly/correct', {
          dataset_id: 'wordnet',
          sampling_mode,
          subgraph,
          multiprox_params: { m: 10, t: 0.5, t_prime: 0.1 },
        });
        expect(result.changes.edges).toMatchObject([
          { relation_name: '_hypernym', status: 'unchanged' },
        ]);
      }
    });
  },
);
