import { z } from 'zod';
import { ALGORITHM_IDS, ALGORITHMS } from '../engine/coins/algorithms.js';
import { SEARCH_MODES } from '../engine/coins/search.js';
import { STRUCTURE_IDS, STRUCTURES } from '../knowledge-graph/query-structures.js';
import { namedSchema, tripleSchema } from './datasets.schemas.js';

const ids = z.record(z.string(), z.int());

export const predictRequest = z
  .object({
    dataset_id: z.string().max(200),
    algorithm: z.enum(ALGORITHM_IDS),
    query_structure: z.enum(STRUCTURE_IDS),
    anchors: ids.describe("An entity id for each of the structure's anchors."),
    relations: ids.describe("A relation id for each of the structure's edges."),
    variables: ids
      .default({})
      .describe('Entity ids for the variables to pin. A pinned variable acts as an anchor.'),
    inverse: z
      .array(z.string())
      .max(3)
      .default([])
      .describe('The edges to walk from tail to head.'),
    top_k: z.int().min(1).max(10).default(10),
    search: z
      .enum(SEARCH_MODES)
      .default('hit')
      .describe(
        '`hit` scores the best-ranked community that holds a known answer. `open` scores the best communities up to a budget, without looking at answers. `exhaustive` scores every entity.',
      ),
    exclude: z
      .enum(['none', 'train', 'known'])
      .default('none')
      .describe('Leaves out the answers that follow from the training split, or from any split.'),
    explain: z.boolean().default(false).describe('Adds `evidence` to each prediction.'),
  })
  .superRefine((request, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    const { query_structure: id, algorithm } = request;
    const { anchors, variables, edges } = STRUCTURES[id];
    if (id !== '1p' && !ALGORITHMS[algorithm].multiHop)
      refuse('query_structure', `${algorithm} answers only 1p; ${id} needs q2b`);
    const edgeIds = edges.map((edge) => edge.id);
    const slots: [field: string, given: string[], known: string[], all: boolean][] = [
      ['anchors', Object.keys(request.anchors), anchors, true],
      ['relations', Object.keys(request.relations), edgeIds, true],
      ['variables', Object.keys(request.variables), variables, false],
      ['inverse', request.inverse, edgeIds, false],
    ];
    for (const [field, given, known, all] of slots) {
      if (given.every((key) => known.includes(key)) && (!all || given.length === known.length))
        continue;
      refuse(
        field,
        `${id} takes ${all ? 'exactly' : 'at most'} {${known.join(', ')}}, not {${given.join(', ').slice(0, 100)}}`,
      );
    }
  })
  .meta({
    id: 'CoinsPredictRequest',
    example: {
      dataset_id: 'world',
      algorithm: 'complex',
      query_structure: '1p',
      anchors: { a: 1305 },
      relations: { r1: 0 },
      search: 'open',
    },
  });

const prediction = z
  .object({
    rank: z
      .int()
      .min(1)
      .describe(
        'For `hit`, the entities of all better-ranked communities plus `intra_community_rank`. Otherwise the place in the list.',
      ),
    intra_community_rank: z.int().min(1),
    community_id: z.int(),
    entity_id: z.int(),
    entity_name: z.string(),
    name: z.string(),
    label: z.string(),
    score: z
      .number()
      .describe('Higher is more plausible. Comparable only within one query and model.'),
    is_valid_answer: z
      .boolean()
      .describe('Whether the graph, with all its splits, has this answer.'),
    held_out: z.boolean().describe('A valid answer that does not follow from the training split.'),
    evidence: z
      .array(z.object({ triples: z.array(tripleSchema), confidence: z.number() }))
      .optional()
      .describe("Supporting facts from the graph. They are not the model's reasoning."),
  })
  .meta({ id: 'CoinsPrediction' });

export const predictResponse = z
  .object({
    dataset_id: z.string(),
    algorithm: z.enum(ALGORITHM_IDS),
    query_structure: z.enum(STRUCTURE_IDS),
    search: z.enum(SEARCH_MODES),
    query_description: z.string(),
    anchors: z.record(z.string(), namedSchema),
    relations: z.record(z.string(), namedSchema),
    variables: ids.describe(
      'The pinned variables, and one binding of the others if the graph has any.',
    ),
    variable_entities: z.record(z.string(), namedSchema).describe('`variables` with their names.'),
    predictions: z.array(prediction),
    community_rank: z.object({
      ranked_community_id: z.int().nullable().describe("The top prediction's community."),
      rank: z.int().min(0),
      total: z.int(),
      searched: z.array(z.int()).describe('The communities whose entities were scored.'),
    }),
    timing: z.object({
      step1_ms: z.number(),
      step1_label: z.string(),
      step2_ms: z.number(),
      step2_label: z.string(),
      total_ms: z.number(),
      rank_c: z
        .int()
        .min(0)
        .describe("Step 1's rank of the top prediction's community; 0 without predictions."),
      entities_scored: z.int(),
      baseline_estimate_ms: z
        .number()
        .describe('A timed exhaustive search with this model on this machine.'),
      baseline_label: z.string(),
      speedup: z
        .number()
        .describe(
          'V / (K + c_err + entities scored): a count of work, not of time. c_err is 0 unless `search` is `hit`.',
        ),
    }),
    timing_ms: z.object({ total: z.number(), embedder: z.number(), ranker: z.number() }),
  })
  .meta({ id: 'CoinsPredictResponse' });

export const modelsResponse = z
  .object({
    models: z.array(
      z.object({
        algorithm: z.enum(ALGORITHM_IDS),
        name: z.string(),
        description: z.string(),
        supported_query_structures: z.array(z.enum(STRUCTURE_IDS)),
        available_datasets: z.array(z.string()),
      }),
    ),
  })
  .meta({ id: 'CoinsModelsResponse' });

export const structuresResponse = z
  .object({
    query_structures: z.array(
      z.object({
        id: z.enum(STRUCTURE_IDS),
        name: z.string(),
        description: z.string(),
        nodes: z.array(
          z.object({
            id: z.string(),
            type: z.enum(['anchor', 'variable', 'target']),
            label: z.string(),
          }),
        ),
        edges: z.array(
          z.object({ id: z.string(), source: z.string(), target: z.string(), label: z.string() }),
        ),
      }),
    ),
  })
  .meta({ id: 'CoinsQueryStructuresResponse' });

export type PredictRequest = z.infer<typeof predictRequest>;
export type PredictResponse = z.infer<typeof predictResponse>;
