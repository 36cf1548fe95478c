import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DESCRIPTION } from './support/client.js';
import { serve, type Server } from './support/processes.js';

let server: Server;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.stop());

const WORLD = '/coins/datasets/world';

describe('without benchmark data', () => {
  it('says so in one line, and has all three methods', async () => {
    await expect
      .poll(() => server.output.stderr)
      .toMatch(/^Running without freebase, wordnet, nell: [^\n]*\n$/);
    expect(await server.api.ok('/health')).toMatchObject({
      status: 'ok',
      models_loaded: { coins: true, multiproxan: true, kg_anomaly: true },
      inference_lock: { held: false, holder: null },
      unavailable: [{ id: 'freebase' }, { id: 'wordnet' }, { id: 'nell' }],
    });
  });

  it('lists only usable graphs, and names the command for the others', async () => {
    for (const path of ['/coins/datasets', '/kg-anomaly/datasets']) {
      expect((await server.api.ok(path)).datasets).toMatchObject([{ id: 'world' }]);
    }
    expect(await server.api.refusal('/coins/datasets/nell/entities')).toMatch(
      /^503 MODEL_UNAVAILABLE .*npx edgewise datasets fetch nell/,
    );
  });
});

describe('discovery', () => {
  it('links each section by an absolute address that answers', async () => {
    for (const address of Object.values<string>(await server.api.ok('/'))) {
      expect(address.startsWith(`${server.url}/api/v1/`)).toBe(true);
      expect((await fetch(address)).status, address).toBe(200);
    }
  });

  it('serves the description that is committed', async () => {
    expect(await (await server.api.send('/openapi.json')).json()).toEqual(DESCRIPTION);
  });

  it('browses it without another host', async () => {
    const page = await (await server.api.send('/docs')).text();
    const assets = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(
      ([, path]) => new URL(path, `${server.url}/api/v1/docs`),
    );
    expect(assets.length).toBeGreaterThan(2);
    for (const asset of assets) {
      expect(asset.origin).toBe(server.url);
      expect((await fetch(asset)).status, asset.href).toBe(200);
    }
  });

  it('lists the methods, algorithms and samplers', async () => {
    expect((await server.api.ok('/methods')).methods).toMatchObject([
      { id: 'coins', thesis_section: '3.1' },
      { id: 'multiproxan' },
      { id: 'kg_anomaly' },
    ]);
    const { models } = await server.api.ok('/coins/models');
    expect(
      models.map((model) =>
        [
          model.algorithm,
          model.supported_query_structures.length,
          ...model.available_datasets,
        ].join(),
      ),
    ).toEqual(
      ['transe,1', 'distmult,1', 'complex,1', 'rotate,1', 'q2b,7', 'kbgat,1'].map(
        (row) => `${row},world`,
      ),
    );
    const { sampling_modes } = await server.api.ok('/graph-generation/sampling-modes');
    expect(
      sampling_modes.map(({ parameters }) => parameters.map(({ name }) => name).join()),
    ).toEqual(['diffusion_steps,chain_frames', 'diffusion_steps,m,t,t_prime,n,gibbs_chain_freq']);
    expect((await server.api.ok('/graph-generation/datasets')).datasets).toMatchObject([
      {
        id: 'qm9',
        type: 'molecular',
        node_types: ['C', 'N', 'O', 'F'],
        max_nodes: 9,
        available_model_types: ['discrete', 'continuous'],
      },
      {
        id: 'comm20',
        type: 'synthetic',
        max_nodes: 20,
        available_model_types: ['discrete', 'continuous'],
      },
    ]);
  });

  it('describes the seven structures', async () => {
    const { query_structures } = await server.api.ok('/coins/query-structures');
    expect(
      Object.fromEntries(
        query_structures.map(({ id, edges }) => [
          id,
          edges.map((edge) => `${edge.source}-${edge.id}-${edge.target}`).join(' '),
        ]),
      ),
    ).toEqual({
      '1p': 'a-r1-t',
      '2p': 'a-r1-v1 v1-r2-t',
      '3p': 'a-r1-v1 v1-r2-v2 v2-r3-t',
      '2i': 'a1-r1-t a2-r2-t',
      '3i': 'a1-r1-t a2-r2-t a3-r3-t',
      ip: 'a1-r1-v1 a2-r2-v1 v1-r3-t',
      pi: 'a1-r1-v1 v1-r2-t a2-r3-t',
    });
  });

  it('refuses force-unlock outside debug mode', async () => {
    expect(await server.api.json('/debug/force-unlock', {})).toMatchObject({
      status: 403,
      body: { error: 'only available in debug mode' },
    });
  });
});

describe('browsing a graph', () => {
  it('pages by id, fifty at a time', async () => {
    const first = await server.api.ok(`${WORLD}/entities`);
    expect(first).toMatchObject({ page: 1, page_size: 50, entities: { length: 50 } });
    expect((await server.api.ok(`${WORLD}/entities?page=3&page_size=200`)).entities[0].id).toBe(
      400,
    );
    expect(await server.api.ok(`${WORLD}/relations?page=9`)).toMatchObject({
      total: 10,
      relations: [],
    });
  });

  it('finds names without their case and accents, and ids by number', async () => {
    const [city] = (await server.api.ok(`${WORLD}/entities?q=SAO%20paulo`)).entities;
    expect(city.label).toBe('São Paulo');
    expect((await server.api.ok(`${WORLD}/entities?ids=${city.id},0`)).entities).toMatchObject([
      city,
      { id: 0 },
    ]);
  });

  it.each([
    ['sample-triples?', 'triples', 10],
    ['sample-triples?count=50&', 'triples', 50],
    ['sample-query?query_structure=pi&', 'queries', 1],
    ['sample-query?query_structure=3i&count=10&', 'queries', 10],
  ])('repeats %s for a seed, and only then', async (path, field, count) => {
    const sample = async (seed: string) =>
      (await server.api.ok(`${WORLD}/${path}seed=${seed}`))[field];
    expect(await sample('2026-04-15')).toHaveLength(count);
    expect(await sample('2026-04-15')).toEqual(await sample('2026-04-15'));
    expect(await sample('2026-04-15')).not.toEqual(await sample('2026-04-16'));
    expect([await sample(''), await sample('')]).not.toEqual([await sample(''), await sample('')]);
  });

  it('looks triples up by any part', async () => {
    const [portugal, spain] = [
      await server.api.idOf('entities', 'Portugal'),
      await server.api.idOf('entities', 'Spain'),
    ];
    const borders = await server.api.idOf('relations', 'borders');
    expect(
      (await server.api.ok(`${WORLD}/triples?head=${portugal}&relation=${borders}&tail=`)).triples,
    ).toMatchObject([{ tail: { id: spain } }]);
    expect(
      (await server.api.ok(`${WORLD}/triples?tail=${portugal}&relation=${borders}`)).triples,
    ).toMatchObject([{ head: { id: spain } }]);
    expect((await server.api.ok(`${WORLD}/triples`)).total).toBe(
      (await server.api.ok('/coins/datasets')).datasets[0].num_triples,
    );
  });

  it('finds a city among the cities of its country', async () => {
    const { similar } = await server.api.ok(
      `${WORLD}/entities/${await server.api.idOf('entities', 'Lyon')}/similar?count=3`,
    );
    expect(similar).toHaveLength(3);
    const { triples } = await server.api.ok(
      `${WORLD}/triples?head=${similar[0].id}&relation=${await server.api.idOf('relations', 'lies in')}`,
    );
    expect(triples[0].tail.name).toBe('France');
  });

  it.each([
    ['tsv', 'Portugal\tborders\tSpain\n'],
    ['csv', 'Portugal,borders,Spain\n'],
    ['ntriples', '<urn:edgewise:Portugal> <urn:edgewise:borders> <urn:edgewise:Spain> .\n'],
    ['turtle', '<urn:edgewise:Portugal> <urn:edgewise:borders> <urn:edgewise:Spain>'],
  ])('exports %s', async (format, line) => {
    const response = await server.api.send(`${WORLD}/export?format=${format}`);
    expect(response.headers.get('content-disposition')).toMatch(
      /^attachment; filename="world\.\w+"$/,
    );
    expect((await response.text()).includes(line)).toBe(true);
  });

  it.each([
    'entities?page=0',
    'entities?page=x',
    'entities?page_size=0',
    'entities?page_size=201',
    'relations?page_size=201',
    'relations?page=1.5',
    'sample-triples?count=0',
    'sample-triples?count=51',
    'sample-query?query_structure=4p',
    'sample-query?query_structure=',
    'sample-query?count=11&query_structure=1p',
    'sample-query?count=0&query_structure=1p',
    'export?format=xml',
    'entities/1/similar?algorithm=word2vec',
  ])('refuses %s by its field', async (path) => {
    expect(await server.api.refusal(`${WORLD}/${path}`)).toMatch(
      `400 INVALID_REQUEST ${/\?(\w+)/.exec(path)![1]}: `,
    );
  });

  it.each([
    'entities',
    'relations',
    'sample-triples',
    'sample-query?query_structure=1p',
    'triples',
    'export',
    'entities/1/similar',
  ])('has no %s of an unknown graph', async (path) => {
    expect(await server.api.refusal(`/coins/datasets/atlantis/${path}`)).toMatch(
      "404 NOT_FOUND Dataset 'atlantis' not found",
    );
  });

  it('names an id that is out of range, and the range', async () => {
    expect(await server.api.refusal(`${WORLD}/triples?relation=10`)).toBe(
      '422 INFERENCE_ERROR relation: relation id 10 is out of range (0 to 9)',
    );
  });
});
