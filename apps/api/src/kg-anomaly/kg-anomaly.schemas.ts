import { z } from 'zod';
import { tripleFields } from '../coins/datasets.schemas.js';
import { CHANGE_STATUSES } from '../engine/correction/changes.js';
import { TASKS } from '../engine/correction/correction.js';
import { pageFields, wholeParameter } from '../http/paging.schemas.js';
import {
  checkSampling,
  multiproxFields,
  picture,
  progressFields,
  resultFields,
  samplingSchema,
} from '../inference/diffusion.schemas.js';
import { MAX_SUBGRAPH_NODES } from '../knowledge-graph/subgraph-sampling.js';

const MOST_EDGES = 2000;
const MOST_SCORED = 10_000;

const edgeFields = { source_idx: z.int(), target_idx: z.int(), relation_id: z.int() };
const pairs = z.array(z.array(z.int()).length(2));

const subgraph = z.object({
  nodes: z
    .array(
      z.object({
        entity_id: z.int(),
        type_id: z.int().optional().describe('Accepted as given; the server uses its own types.'),
      }),
    )
    .min(1)
    .max(MAX_SUBGRAPH_NODES, `may have at most ${MAX_SUBGRAPH_NODES} nodes`),
  edges: z
    .array(z.object(edgeFields))
    .max(MOST_EDGES)
    .describe('`source_idx` and `target_idx` index `nodes`.'),
  is_bip: z
    .boolean()
    .default(false)
    .describe('The first `row_size` nodes are rows, and the rest columns.'),
  row_size: z.int().nullish(),
});

export const correctRequest = z
  .object({
    dataset_id: z.string().max(200),
    task: z
      .enum(TASKS)
      .default('correct')
      .describe('`generate` ignores the edges and the mask, and draws all edges anew.'),
    subgraph,
    mask: z
      .union(
        [z.enum(['half', 'all', 'auto']), pairs.max(MOST_EDGES)],
        'must be "half", "all", "auto" or a list of [source_idx, target_idx]',
      )
      .default('half')
      .describe(
        'The ordered pairs that may change: those among the later half of the nodes, all, those whose edge the ranker doubts, or a list.',
      ),
    ...samplingSchema.shape,
  })
  .superRefine((request, context) => {
    const refuse = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: 'custom', path, message });
    const { nodes, edges, is_bip, row_size } = request.subgraph;
    const checkIndex = (index: number, ...path: (string | number)[]): void => {
      if (index < 0 || index >= nodes.length)
        refuse(`${index} is not a node index (0 to ${nodes.length - 1})`, ...path);
    };
    nodes.slice(0, MAX_SUBGRAPH_NODES).forEach(({ entity_id }, index) => {
      if (nodes.findIndex((node) => node.entity_id === entity_id) < index)
        refuse(`entity ${entity_id} appears twice`, 'subgraph', 'nodes', index, 'entity_id');
    });
    edges.forEach((edge, index) => {
      for (const end of ['source_idx', 'target_idx'] as const)
        checkIndex(edge[end], 'subgraph', 'edges', index, end);
    });
    if (Array.isArray(request.mask))
      request.mask.forEach((pair, index) => pair.forEach((end) => checkIndex(end, 'mask', index)));
    if (is_bip && !(row_size && row_size >= 1 && row_size < nodes.length)) {
      refuse(`must be from 1 to ${nodes.length - 1} when is_bip is set`, 'subgraph', 'row_size');
    }
    checkSampling(request, context);
  })
  .meta({ id: 'KgAnomalyCorrectRequest' });

export type CorrectRequest = z.infer<typeof correctRequest>;

const changedEdge = z
  .object({
    ...edgeFields,
    relation_name: z.string(),
    relation_label: z.string(),
    status: z.enum(CHANGE_STATUSES),
    original_relation_id: z.int().optional().describe('For a modified edge.'),
    original_relation_label: z.string().optional(),
    confidence: z
      .number()
      .optional()
      .describe("For a changed edge: the denoiser's probability for the change, given the input."),
  })
  .meta({ id: 'CorrectedEdge' });

const correctedFields = {
  ...resultFields,
  task: z.enum(TASKS),
  changes: z.object({
    edges: z
      .array(changedEdge)
      .describe('Every input edge once and in order, then the added ones.'),
    summary: z.object({ unchanged: z.int(), modified: z.int(), added: z.int(), removed: z.int() }),
  }),
  editable_pairs: pairs,
  original_image: picture('The input'),
  corrected_image: picture('The result with its changes marked, in the same layout'),
};

const likelihood = z.number().nullable().optional();

export const correctionEventSchemas = [
  z
    .object({
      ...progressFields,
      kg_log_likelihood: likelihood.describe(
        "At frames: the ranker's mean log-sigmoid over the edges of the likeliest clean graph. Null without edges.",
      ),
      kg_log_likelihood_step: z.int().optional(),
      kg_state_log_likelihood: likelihood.describe(
        "The same over the edges of the chain's noisy graph.",
      ),
    })
    .meta({ id: 'KgAnomalyProgressEvent' }),
  z
    .object({
      ...correctedFields,
      sampling_mode: z.literal('standard'),
      chain_gif: picture('The chain, played once'),
    })
    .meta({ id: 'KgAnomalyStandardResponse' }),
  z.object({ ...correctedFields, ...multiproxFields }).meta({ id: 'KgAnomalyMultiProxResponse' }),
];

export const datasetsResponse = z
  .object({
    datasets: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        description: z.string(),
        tasks: z.array(z.enum(TASKS)),
        audited: z.boolean(),
      }),
    ),
  })
  .meta({ id: 'KgAnomalyDatasetsResponse' });

export const sampleSubgraphsQuery = z.object({
  count: wholeParameter.min(1).max(10).default(5),
  page: wholeParameter
    .min(1)
    .max(1_000_000)
    .default(1)
    .describe('The subgraphs are a fixed sequence; this picks the next `count`.'),
  noise_level: z.coerce
    .number('Expected a number')
    .gt(0)
    .max(1)
    .optional()
    .describe("Applies the model's forward process at this level."),
  task: z
    .enum(TASKS)
    .default('correct')
    .describe('`correct` noises the later half of the nodes, and `generate` all.'),
  seed: wholeParameter.optional().describe('The same seed gives the same noise.'),
});

const sampleSubgraph = z
  .object({
    id: z.string(),
    num_nodes: z.int(),
    num_edges: z.int(),
    nodes: z.array(
      z.object({
        entity_id: z.int(),
        entity_name: z.string(),
        label: z.string(),
        type_id: z.int(),
      }),
    ),
    edges: z.array(
      z.object({
        ...edgeFields,
        entity_name_source: z.string(),
        entity_name_target: z.string(),
        relation_name: z.string(),
        relation_label: z.string(),
      }),
    ),
  })
  .meta({ id: 'KgAnomalySampleSubgraph' });

export const sampleSubgraphsResponse = z
  .object({ dataset_id: z.string(), subgraphs: z.array(sampleSubgraph) })
  .meta({ id: 'KgAnomalySampleSubgraphsResponse' });

const idOrName = z.union([z.int(), z.string()], 'must be an id or a name');

export const scoreRequest = z
  .object({
    dataset_id: z.string().max(200),
    triples: z
      .array(z.object({ head: idOrName, relation: idOrName, tail: idOrName }))
      .max(MOST_SCORED),
  })
  .meta({
    id: 'KgAnomalyScoreRequest',
    example: {
      dataset_id: 'world',
      triples: [{ head: 'Lyon', relation: 'lies in', tail: 'Peru' }],
    },
  });

export const scoreResponse = z
  .object({ scores: z.array(z.object({ plausibility: z.number().min(0).max(1) })) })
  .meta({ id: 'KgAnomalyScoreResponse' });

export const suspectsResponse = z
  .object({
    ...pageFields,
    suspects: z.array(
      z.object({
        ...tripleFields,
        plausibility: z.number(),
        suggestion: z
          .object(tripleFields)
          .nullable()
          .describe('The triple with a likelier tail, if there is one.'),
      }),
    ),
  })
  .meta({ id: 'KgAnomalySuspectsResponse' });
