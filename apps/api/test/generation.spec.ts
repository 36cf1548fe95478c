import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bytesOf, MOLECULE, MULTIPROX } from './support/client.js';
import { edgewise, serve, type Server } from './support/processes.js';

let server: Server;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.stop());

const generate = (fields: object) =>
  server.api.stream('/graph-generation/generate', { ...MOLECULE, ...fields });
const proceed = (state: string) => server.api.stream('/graph-generation/continue', { state });
const GENERATORS = ['qm9', 'comm20'].flatMap((dataset_id) =>
  ['discrete', 'continuous'].map((model_type) => ({ dataset_id, model_type })),
);

describe('standard sampling', () => {
  it('streams 500 steps and 20 frames by default, and a GIF that plays once', async () => {
    const { headers, events, progress, previews, result } = await generate({
      diffusion_steps: undefined,
      num_nodes: null,
      multiprox_params: null,
    });
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    });
    expect(events[0].data).toEqual({ type: 'progress', stage: 'denoise', step: 0, total: 500 });
    expect(progress.at(-1).step).toBe(500);
    expect(previews).toHaveLength(20);
    for (const image of [previews[0], result.image])
      expect((await sharp(bytesOf(image)).stats()).channels[0].stdev).toBeGreaterThan(5);
    expect(await sharp(bytesOf(result.chain_gif)).metadata()).toMatchObject({
      format: 'gif',
      pages: 20,
      loop: 1,
    });
  });

  it.each([10, 30])('makes %i frames', async (chain_frames) => {
    expect(
      (await sharp(bytesOf((await generate({ chain_frames })).result.chain_gif)).metadata()).pages,
    ).toBe(chain_frames);
  });

  it.each(GENERATORS)(
    'repeats $dataset_id $model_type from its seed, with or without pictures',
    async (generator) => {
      const { result } = await generate(generator);
      const again = await generate({ ...generator, seed: result.seed, render: false });
      expect(again.result.graph).toEqual(result.graph);
      expect([again.previews, again.result.image, again.result.chain_gif]).toEqual([
        [],
        undefined,
        undefined,
      ]);
      expect(
        (await generate({ ...generator, seed: result.seed + 1, render: false })).result.graph,
      ).not.toEqual(result.graph);
    },
  );

  it.each([
    ['qm9', 1],
    ['qm9', 2],
    ['qm9', 9],
    ['comm20', 12],
    ['comm20', 13],
    ['comm20', 20],
  ])('gives %s %i nodes', async (dataset_id, num_nodes) => {
    const { graph } = (await generate({ dataset_id, num_nodes, chain_frames: 10 })).result;
    expect(graph.node_types).toHaveLength(num_nodes);
    for (const edge of graph.edges)
      expect(
        edge.source_idx < edge.target_idx && edge.target_idx < num_nodes && edge.type > 0,
      ).toBe(true);
  });

  it('runs 1000 steps', async () => {
    expect(
      (await generate({ diffusion_steps: 1000, render: false })).progress.at(-1),
    ).toMatchObject({ step: 1000, total: 1000 });
  });

  it('keeps a scaffold, and bonds no two of its atoms anew', async () => {
    for (const sampler of [{}, MULTIPROX]) {
      const { graph } = (await generate({ ...sampler, scaffold: 'NC=O', render: false })).result;
      expect(graph.node_types.slice(0, 3)).toEqual([1, 0, 2]);
      expect(graph.edges.filter((edge) => edge.target_idx < 3)).toEqual([
        { source_idx: 0, target_idx: 1, type: 1 },
        { source_idx: 1, target_idx: 2, type: 2 },
      ]);
    }
  });

  it('gives in batches on the command line what single requests give, mostly valid molecules', async () => {
    const { samples } = JSON.parse(
      (
        await edgewise(server.home, [
          'generate',
          '--count',
          '40',
          '--seed',
          '5',
          '--steps',
          '50',
          '--json',
        ])
      ).stdout,
    );
    expect(
      samples.filter(({ molecule }) => molecule.valid && molecule.connected).length,
    ).toBeGreaterThanOrEqual(34);
    expect((await generate({ seed: 8, render: false })).result).toMatchObject(samples[3]);
  });
});

describe('MultiProx', () => {
  it.each(GENERATORS)(
    'continues $dataset_id $model_type as if it had been one request',
    async (generator) => {
      const request = { ...generator, ...MULTIPROX, seed: 3, render: false };
      const first = (await generate(request)).result;
      const third = (await proceed((await proceed(first.state)).result.state)).result;
      const atOnce = (
        await generate({ ...request, multiprox_params: { ...MULTIPROX.multiprox_params, n: 3 } })
      ).result;
      expect([first.step, third.step, atOnce.step]).toEqual([0, 2, 2]);
      expect(third.graph).toEqual(atOnce.graph);
    },
  );

  it.each([
    [2, 0, 0],
    [2, 1, 1],
    [100, 1, 0],
    [3, 0.3, 0.3],
    [3, 0.001, 0],
  ])('works at m %i, t %d, t_prime %d', async (m, t, t_prime) => {
    for (const model_type of ['discrete', 'continuous']) {
      const { result } = await generate({
        ...MULTIPROX,
        model_type,
        num_nodes: 9,
        multiprox_params: { m, t, t_prime, gibbs_chain_freq: 0 },
      });
      expect((await proceed(result.state)).result).toMatchObject({
        step: 1,
        image: expect.stringMatching(/^data:image\/png/),
        graph: { node_types: { length: 9 } },
      });
    }
  });

  it('takes whole numbers as steps', async () => {
    const graphAt = async (t: number, t_prime: number) =>
      (
        await generate({
          ...MULTIPROX,
          seed: 1,
          render: false,
          multiprox_params: { m: 4, t, t_prime },
        })
      ).result.graph;
    expect(await graphAt(25, 5)).toEqual(await graphAt(0.5, 0.1));
  });

  it('previews the asked share of Gibbs updates', async () => {
    const count = async (gibbs_chain_freq: number) =>
      (
        await generate({
          ...MULTIPROX,
          multiprox_params: { m: 8, t: 0.5, t_prime: 0.1, gibbs_chain_freq },
        })
      ).previews.length;
    const without = await count(0);
    expect([(await count(0.25)) - without, (await count(1)) - without]).toEqual([2, 8]);
  });
});

describe('refusals', () => {
  const multiprox = (fields: object) => ({
    ...MULTIPROX,
    multiprox_params: { ...MULTIPROX.multiprox_params, ...fields },
  });

  it.each([
    ...['dataset_id', 'model_type', 'sampling_mode'].flatMap((field) =>
      [undefined, 'other'].map((value) => [{ [field]: value }, field]),
    ),
    ...[49, 1001, 50.5].map((diffusion_steps) => [{ diffusion_steps }, 'diffusion_steps']),
    ...[9, 31].map((chain_frames) => [{ chain_frames }, 'chain_frames']),
    ...Object.entries({
      m: [undefined, 1, 101],
      t: [undefined, -0.1, 1.5, 51],
      t_prime: [undefined, -0.1, 0.6],
      n: [0, 21],
      gibbs_chain_freq: [-1, 2],
    }).flatMap(([field, values]) =>
      values.map((value) => [multiprox({ [field]: value }), `multiprox_params.${field}`]),
    ),
    [{ sampling_mode: 'multiprox' }, 'multiprox_params: is required'],
    [{ num_nodes: 19 }, 'num_nodes: must be from 1 to 9'],
    [{ dataset_id: 'comm20', num_nodes: 11 }, 'num_nodes: must be from 12 to 20'],
    [{ seed: 0.5 }, 'seed'],
    [{ scaffold: 'C1CC' }, 'scaffold: is not valid SMILES'],
    [{ scaffold: 'CCS' }, 'scaffold: has an element other than'],
    [{ scaffold: 'C[NH3+]' }, 'scaffold: has a charged'],
    [{ scaffold: 'CCCCCCCCCC' }, 'scaffold: has 10 heavy atoms'],
    [{ scaffold: 'CCC', num_nodes: 2 }, 'scaffold: has 3 heavy atoms, but num_nodes is 2'],
    [{ scaffold: 'CC', model_type: 'continuous' }, 'scaffold: works only with'],
  ])('%j names %s', async (fields, message) => {
    expect(
      await server.api.refusal('/graph-generation/generate', {
        ...MOLECULE,
        ...(fields as object),
      }),
    ).toMatch(`400 INVALID_REQUEST ${message}`);
  });
});
