import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../src/settings.js';
import { freshHome, scratchFile, scratchFolder } from './support/homes.js';
import { edgewise } from './support/processes.js';

const home = freshHome();
const run = (...args: string[]) => edgewise(home, args);
const json = async (...args: string[]) => JSON.parse((await run(...args, '--json')).stdout);

it('has help for every command', async () => {
  const commands = [...(await run('--help')).stdout.matchAll(/^ {2}([a-z]+) /gm)].map(
    ([, name]) => name,
  );
  expect(commands).toEqual([
    'serve',
    'datasets',
    'add',
    'remove',
    'train',
    'convert',
    'predict',
    'generate',
    'audit',
    'evaluate',
    'bench',
    'help',
  ]);
  expect(await run('train', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--minutes'),
  });
});

it.each([
  [['predict', 'world', 'Portgual', 'borders'], "Did you mean 'Portugal'?"],
  [['predict', 'atlantis', 'a', 'b'], "Dataset 'atlantis' not found"],
  [['datasets', 'fetch', 'nell'], 'Cannot fetch nell: EDGEWISE_OFFLINE'],
  [['convert', 'absent.csv', '--to', 'tsv'], 'There is no file or folder absent.csv'],
  [['generate', '--count', '0'], '--count'],
  [['generate', '--scaffold', 'CCl'], 'scaffold: has an element'],
  [['remove', 'world'], 'built in'],
])('fails %j with one line', async (args, message) => {
  const { code, stdout, stderr } = await run(...args);
  expect([code, stdout, stderr.split('\n')]).toEqual([
    1,
    '',
    [expect.stringContaining(message), ''],
  ]);
});

it('predicts by name, as a table or as JSON', async () => {
  expect((await run('predict', 'world', 'portugal', 'borders', '--top', '3')).stdout).toMatch(
    /Spain .*(known|held out)/,
  );
  expect((await json('predict', 'world', 'Lima', 'capital', '--inverse')).predictions[0].name).toBe(
    'Peru',
  );
});

it('lists datasets and suspects', async () => {
  expect((await json('datasets', 'list')).datasets.map(({ id }) => id)).toEqual([
    'world',
    'qm9',
    'comm20',
  ]);
  expect((await json('audit', 'world', '--top', '3')).suspects).toHaveLength(3);
});

it('converts to standard output, with its remarks apart', async () => {
  expect(
    await run('convert', scratchFile('a.csv', 'tail;head;relation\nb;a;r\n'), '--to', 'tsv'),
  ).toMatchObject({ stdout: 'a\tr\tb\n', stderr: expect.stringContaining('semicolons') });
});

it('writes molecules as SMILES and as SDF', async () => {
  const sampling = ['generate', '--count', '3', '--seed', '1', '--steps', '50'];
  const file = join(scratchFolder(), 'out.sdf');
  const [{ stdout }] = await Promise.all([run(...sampling), run(...sampling, '--out', file)]);
  const sdf = readFileSync(file, 'utf8');
  expect(sdf.match(/\$\$\$\$/g)).toHaveLength(3);
  expect([...sdf.matchAll(/> <smiles>\n(.*\n)/g)].map(([, line]) => line).join('')).toBe(stdout);
});

it('evaluates a denoiser beside its baselines', async () => {
  const [{ metrics }] = (
    await json(
      'evaluate',
      'world',
      '--algorithm',
      'denoiser',
      '--split',
      'valid',
      '--count',
      '12',
      '--steps',
      '50',
    )
  ).results;
  expect(metrics.f1).toBeGreaterThan(Math.max(metrics.input_f1, metrics.ranker_f1));
});

it('benchmarks', async () => {
  expect((await json('bench', 'names')).names).toMatchObject([
    { graph: 'world', one_word_ms: expect.any(Number) },
  ]);
});

it("ships with the API's own dependencies", () => {
  const [root, api] = ['.', 'apps/api'].map((folder) =>
    JSON.parse(readFileSync(join(PACKAGE_ROOT, folder, 'package.json'), 'utf8')),
  );
  expect(root.dependencies).toEqual(api.dependencies);
});
