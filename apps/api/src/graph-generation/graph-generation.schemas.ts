import { z } from 'zod';
import { COLLECTION_IDS, COLLECTIONS } from '../catalog/graph-collections.js';
import { MODEL_TYPES } from '../engine/generation/model-types.js';
import {
  checkSampling,
  multiproxFields,
  picture,
  progressFields,
  resultFields,
  SAMPLING_MODES,
  samplingSchema,
} from '../inference/diffusion.schemas.js';

export const generateRequest = z
  .object({
    dataset_id: z.enum(COLLECTION_IDS),
    model_type: z.enum(MODEL_TYPES),
    ...samplingSchema.shape,
    num_nodes: z
      .int()
      .nullish()
      .describe("Within the dataset's range. Null draws it from the training distribution."),
    scaffold: z
      .string()
      .trim()
      .max(200)
      .nullish()
      .describe('SMILES whose atoms, and the bonds among them, stay. For discrete `qm9`.'),
  })
  .superRefine((request, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    const { dataset_id, model_type, num_nodes, scaffold } = request;
    const { minNodes, maxNodes, type } = COLLECTIONS[dataset_id];
    if (typeof num_nodes === 'number' && (num_nodes < minNodes || num_nodes > maxNodes)) {
      refuse('num_nodes', `must be from ${minNodes} to ${maxNodes} for ${dataset_id}`);
    }
    if (scaffold && (type !== 'molecular' || model_type !== 'discrete'))
      refuse('scaffold', 'works only with the discrete model of qm9');
    checkSampling(request, context);
  })
  .meta({
    id: 'GraphGenGenerateRequest',
    example: { dataset_id: 'qm9', model_type: 'discrete', sampling_mode: 'standard', seed: 7 },
  });

export type GenerateRequest = z.infer<typeof generateRequest>;

const generatedFields = {
  ...resultFields,
  model_type: z.enum(MODEL_TYPES),
  graph: z
    .object({
      node_types: z.array(z.int()),
      edges: z.array(z.object({ source_idx: z.int(), target_idx: z.int(), type: z.int() })),
    })
    .describe(
      "Types index the dataset's `node_types` and `edge_types`. Each undirected edge appears once.",
    ),
  molecule: z
    .object({
      valid: z.boolean(),
      connected: z.boolean(),
      smiles: z.string().nullable(),
      formula: z.string(),
    })
    .optional()
    .describe("RDKit's verdict on the graph as it was sampled. For `qm9`."),
};

export const generationEventSchemas = [
  z.object(progressFields).meta({ id: 'GraphGenProgressEvent' }),
  z
    .object({
      ...generatedFields,
      sampling_mode: z.literal('standard'),
      image: picture('The graph'),
      chain_gif: picture('The chain from noise, played once'),
    })
    .meta({ id: 'GraphGenStandardResponse' }),
  z.object({ ...generatedFields, ...multiproxFields }).meta({ id: 'GraphGenMultiProxResponse' }),
];

export const datasetsResponse = z
  .object({
    datasets: z.array(
      z.object({
        id: z.enum(COLLECTION_IDS),
        name: z.string(),
        type: z.enum(['molecular', 'synthetic']),
        description: z.string(),
        node_types: z.array(z.string()),
        edge_types: z.array(z.string()),
        min_nodes: z.int(),
        max_nodes: z.int(),
        available_model_types: z.array(z.enum(MODEL_TYPES)),
      }),
    ),
  })
  .meta({ id: 'GraphGenDatasetsResponse' });

const parameter = z
  .object({
    name: z.string(),
    type: z.enum(['integer', 'float']),
    description: z.string(),
    default: z.number(),
    min: z.number(),
    max: z.number(),
  })
  .meta({ id: 'SamplingParameter' });

export const samplingModesResponse = z
  .object({
    sampling_modes: z.array(
      z.object({
        id: z.enum(SAMPLING_MODES),
        name: z.string(),
        description: z.string(),
        parameters: z.array(parameter),
      }),
    ),
  })
  .meta({ id: 'GraphGenSamplingModesResponse' });
