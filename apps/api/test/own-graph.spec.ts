import { cpSync, existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../src/settings.js';
import { freshHome, offlineCatalog, scratchFile } from './support/homes.js';
import { CLI, edgewise, launch, serve, type Server } from './support/processes.js';

const PYTHON = process.env.EDGEWISE_PYTHON;
const TRIPLES = 'bolt\tfits\tnut\nnut\tfits\t<b>washer</b>\n';

let server: Server;
beforeAll(async () => void (server = await serve()));
afterAll(() => server.stop());

const run = (...args: string[]) =>
  edgewise(server.home, args, { EDGEWISE_PYTHON: 'no-such-python' });
const listed = async () => (await server.api.ok('/coins/datasets')).datasets.map(({ id }) => id);

describe('without Python', () => {
  it('imports a graph into a running server, says what to install, and removes it again', async () => {
    const { code, stderr } = await run('add', scratchFile('parts.tsv', TRIPLES), '--id', 'parts');
    expect([code, stderr]).toEqual([
      0,
      expect.stringMatching(
        /2 triples, 3 entities and 1 relation[^]*unmeasured[^]*needs Python 3\.11.*npx edgewise train parts/,
      ),
    ]);
    expect((await server.api.ok('/coins/datasets/parts/entities?q=washer')).entities).toMatchObject(
      [{ name: '<b>washer</b>' }],
    );
    expect(
      (await server.api.ok('/kg-anomaly/datasets/parts/sample-subgraphs')).subgraphs[0].num_nodes,
    ).toBe(3);
    expect(await server.api.refusal('/coins/datasets/parts/entities/0/similar')).toMatch(
      /^503 .*npx edgewise train parts/,
    );

    const other = scratchFile('other.tsv', 'a\tr\tb\n');
    expect((await run('add', other, '--id', 'parts')).stderr).toMatch(
      /^error: .*exists already.*--force/,
    );
    await run('add', other, '--id', 'parts', '--force');
    expect(await (await server.api.send('/coins/datasets/parts/export')).text()).toBe('a\tr\tb\n');

    await run('remove', 'parts');
    expect(await listed()).not.toContain('parts');
  });

  it.each(['../out', '.hidden', 'Upper', 'world', 'qm9'])(
    'stores nothing under the id %s',
    async (id) => {
      const before = await listed();
      expect(await run('add', scratchFile('a.tsv', TRIPLES), '--id', id)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^error: [^\n]+\n$/),
      });
      expect([await listed(), existsSync(join(server.home, 'out'))]).toEqual([before, false]);
    },
  );

  it.skipIf(process.platform === 'win32')(
    'keeps the old graph when the disk takes no more',
    async () => {
      const home = freshHome();
      await edgewise(home, ['add', scratchFile('a.tsv', TRIPLES), '--id', 'kept', '--no-train']);
      const large = scratchFile(
        'large.tsv',
        Array.from({ length: 3000 }, (_, index) => `a${index}\tr\tb${index}\n`).join(''),
      );
      const args = [
        '-c',
        'ulimit -f 8; exec "$@"',
        'sh',
        process.execPath,
        CLI,
        'add',
        large,
        '--id',
        'kept',
        '--force',
        '--no-train',
      ];
      expect(await launch('sh', args, { EDGEWISE_HOME: home }).ended).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('error: EFBIG'),
      });
      expect(readdirSync(join(home, 'graphs'))).toEqual(['kept']);
      expect((await offlineCatalog(home).graphs.get('kept')).graph.size).toBe(2);
    },
  );
});

describe('a graph and a model stored in format 1', () => {
  beforeAll(() =>
    cpSync(new URL('fixtures/home-format-1', import.meta.url), server.home, { recursive: true }),
  );

  it('open whole', async () => {
    const { triples } = await server.api.ok('/coins/datasets/kitchen/triples');
    expect(
      triples.map(({ head, relation, tail, split }) =>
        [head.label, relation.label, tail.label, split].join(' '),
      ),
    ).toEqual([
      'Crêpe needs egg train',
      'Crêpe needs flour train',
      'bread needs flour train',
      'omelette needs egg train',
      'bread needs egg valid',
      'omelette needs flour test',
    ]);
    const { predictions } = JSON.parse(
      (await run('predict', 'kitchen', 'crepe', 'needs', '--top', '2', '--json')).stdout,
    );
    expect(predictions.map(({ label }) => label).sort()).toEqual(['egg', 'flour']);
  });

  it('are the only thing lost when damaged', async () => {
    const copy = join(server.home, 'graphs/broken');
    cpSync(join(server.home, 'graphs/kitchen'), copy, { recursive: true });
    truncateSync(join(copy, 'triples.safetensors'), 200);
    expect(await server.api.refusal('/coins/datasets/broken/entities')).toMatch(
      "503 MODEL_UNAVAILABLE The graph 'broken' cannot be opened",
    );
    expect(await listed()).toEqual(['world', 'kitchen']);
  });
});

describe.skipIf(!PYTHON)(
  'with Python (needs EDGEWISE_PYTHON to have the trainer’s packages)',
  () => {
    it(
      'follows the tutorial, and the running server gains every method',
      { timeout: 400_000 },
      async () => {
        const tutorial = readFileSync(join(PACKAGE_ROOT, 'docs/own-graph.md'), 'utf8');
        const folder = dirname(
          scratchFile(
            'suppliers.csv',
            readFileSync(join(PACKAGE_ROOT, 'docs/examples/suppliers.csv')),
          ),
        );
        const commands = [...tutorial.matchAll(/^npx edgewise (.*)$/gm)].map(([, line]) =>
          line.replace('docs/examples/', ''),
        );
        const outputs: Record<string, string> = {};
        for (const command of commands) {
          if (command.startsWith('remove')) {
            const [subgraph] = (
              await server.api.ok('/kg-anomaly/datasets/suppliers/sample-subgraphs?noise_level=0.3')
            ).subgraphs;
            await server.api.stream('/kg-anomaly/correct', {
              dataset_id: 'suppliers',
              sampling_mode: 'standard',
              subgraph,
            });
            expect(
              (await server.api.ok('/kg-anomaly/datasets/suppliers/suspects')).suspects,
            ).toHaveLength(50);
            expect(
              (await server.api.ok('/coins/models')).models.filter((model) =>
                model.available_datasets.includes('suppliers'),
              ),
            ).toHaveLength(3);
          }
          const { code, stdout, stderr } = await launch(
            'sh',
            ['-c', `"$0" "$1" ${command}`, process.execPath, CLI],
            { EDGEWISE_HOME: server.home, EDGEWISE_PYTHON: PYTHON! },
            folder,
          ).ended;
          expect(code, stderr).toBe(0);
          outputs[command.split(' ')[0]] = stdout + stderr;
        }
        expect(outputs.add).toMatch(/Quality of complex on \d+ held-out triples: MRR/);
        expect(outputs.predict).toMatch(/│ 1 +│ Bolts/);
        expect(outputs.audit).toMatch(/Timber supplier 3 +│ sells +│ Resistors/);
        expect(await listed()).not.toContain('suppliers');
      },
    );

    it('trains on a single triple, and calls its quality unmeasured', async () => {
      const { code, stderr } = await edgewise(
        server.home,
        ['add', scratchFile('one.tsv', 'a\tr\tb\n'), '--id', 'one', '--minutes', '0.02'],
        { EDGEWISE_PYTHON: PYTHON! },
      );
      expect([code, stderr]).toEqual([
        0,
        expect.stringContaining('Quality of complex is unmeasured'),
      ]);
      expect((await server.api.ok('/kg-anomaly/datasets/one/suspects')).total).toBe(1);
    });
  },
);
