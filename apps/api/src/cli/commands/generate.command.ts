import { Command, Option } from 'commander';
import { COLLECTION_IDS, COLLECTIONS } from '../../catalog/graph-collections.js';
import { judgeMolecule, parseSmiles, toSdf } from '../../chemistry/molecule.js';
import { Chemistry } from '../../chemistry/rdkit.js';
import { MODEL_TYPES } from '../../engine/generation/model-types.js';
import { invalid } from '../../errors.js';
import { generateRequest } from '../../graph-generation/graph-generation.schemas.js';
import { scaffoldOf } from '../../graph-generation/scaffold.js';
import { invalidFields } from '../../http/validation.js';
import { PARAMETERS, planOf, SAMPLING_MODES } from '../../inference/diffusion.schemas.js';
import { freshSeed } from '../../random.js';
import { writeFileAtomically } from '../../storage/atomic.js';
import { jsonOption, openCatalog, whole } from '../options.js';
import { count, printChunks, ProgressBar, say } from '../terminal.js';

const FORMATS = ['smiles', 'sdf', 'json'] as const;

interface Options {
  count: number;
  dataset: string;
  modelType: string;
  samplingMode: string;
  steps: number;
  numNodes?: number;
  scaffold?: string;
  seed?: number;
  format?: (typeof FORMATS)[number];
  json?: boolean;
  out?: string;
}

async function generate(options: Options): Promise<void> {
  const { data: request, error } = generateRequest.safeParse({
    dataset_id: options.dataset,
    model_type: options.modelType,
    sampling_mode: options.samplingMode,
    diffusion_steps: options.steps,
    num_nodes: options.numNodes,
    scaffold: options.scaffold,
    multiprox_params: {
      m: PARAMETERS.m.default,
      t: PARAMETERS.t.default,
      t_prime: PARAMETERS.t_prime.default,
    },
  });
  if (error) throw invalidFields(error.issues);
  const molecular = COLLECTIONS[request.dataset_id].type === 'molecular';
  const byName = FORMATS.find((format) => options.out?.toLowerCase().endsWith(`.${format}`));
  const format = options.json
    ? 'json'
    : (options.format ?? byName ?? (molecular ? 'smiles' : 'json'));
  if (!molecular && format !== 'json')
    throw invalid(
      `--format: ${request.dataset_id} has no molecules, so it can only be written as json`,
    );

  const chemistry = await Chemistry.load();
  const scaffold = await scaffoldOf(request, (smiles) => parseSmiles(chemistry, smiles));
  const checkpoint = openCatalog().generator(request.dataset_id, request.model_type);
  const firstSeed = options.seed ?? freshSeed();
  const seeds = Array.from({ length: options.count }, (_, index) => firstSeed + index);
  const { generateMany } = await import('../../engine/generation/batch.js');
  const graphs = await ProgressBar.during('Sampling', (bar) =>
    generateMany(
      checkpoint,
      { ...planOf(request), seeds, size: options.numNodes, scaffold },
      (done) => bar.update(done / seeds.length),
    ),
  );

  const samples = graphs.map((graph, index) => ({
    seed: seeds[index],
    graph,
    molecule: molecular ? judgeMolecule(chemistry, graph) : undefined,
  }));
  const writers = {
    json: () =>
      `${JSON.stringify({ dataset_id: request.dataset_id, model_type: request.model_type, samples })}\n`,
    sdf: () =>
      samples
        .map(({ seed, graph, molecule }) => toSdf(chemistry, graph, { seed, ...molecule }))
        .join(''),
    smiles: () =>
      samples.map(({ molecule }) => (molecule?.smiles ? `${molecule.smiles}\n` : '')).join(''),
  };
  await (options.out
    ? writeFileAtomically(options.out, writers[format]())
    : printChunks([writers[format]()]));
  if (!molecular) return;
  const broken = samples.filter(({ molecule }) => !molecule!.valid).length;
  const split = samples.filter(({ molecule }) => !molecule!.connected).length;
  const omitted =
    format === 'smiles' && broken > 0 ? ' (these have no SMILES; sdf and json keep them)' : '';
  say(
    `${count(samples.length, 'sample')} from seed ${firstSeed}: ${split} disconnected, ${broken} invalid${omitted}.`,
  );
}

export const generateCommand = new Command('generate')
  .description('sample molecules or graphs in batches')
  .option('--count <number>', 'how many', whole(1, 1_000_000), 10)
  .addOption(new Option('--dataset <id>', 'what to imitate').choices(COLLECTION_IDS).default('qm9'))
  .addOption(
    new Option('--model-type <type>', 'the kind of noise').choices(MODEL_TYPES).default('discrete'),
  )
  .addOption(
    new Option('--sampling-mode <mode>', 'multiprox runs one round at its defaults')
      .choices(SAMPLING_MODES)
      .default('standard'),
  )
  .option('--steps <number>', 'diffusion steps', whole(50, 1000), 500)
  .option('--num-nodes <number>', 'default: drawn from the training distribution', whole(1))
  .option('--scaffold <smiles>', 'atoms and bonds to keep')
  .option('--seed <number>', 'of the first sample; the next ones count up', whole(0, 2 ** 48))
  .addOption(
    new Option(
      '--format <format>',
      'default: by the name of --out, else smiles for molecules',
    ).choices(FORMATS),
  )
  .option('--out <file>', 'default: standard output')
  .addOption(jsonOption())
  .action(generate);
