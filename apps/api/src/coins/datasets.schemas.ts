import { z } from 'zod';
import { ALGORITHM_IDS } from '../engine/coins/algorithms.js';
import { pageFields, pageQuerySchema, wholeParameter } from '../http/paging.schemas.js';
import { OUTPUT_FORMAT_IDS } from '../knowledge-graph/formats/write-triples.js';
import { SPLITS } from '../knowledge-graph/knowledge-graph.js';
import { STRUCTURE_IDS } from '../knowledge-graph/query-structures.js';

export const namedSchema = z
  .object({
    id: z.int(),
    name: z.string(),
    label: z.string().describe('The readable form of the name.'),
  })
  .meta({ id: 'Named' });

export const tripleFields = { head: namedSchema, relation: namedSchema, tail: namedSchema };
export const tripleSchema = z.object(tripleFields).meta({ id: 'Triple' });

const seed = z
  .string()
  .max(200)
  .optional()
  .describe('Any text, such as a date. The same seed gives the same sample.');

export const searchQuery = pageQuerySchema.extend({
  q: z
    .string()
    .max(500)
    .optional()
    .describe('Part of a name or label, in any case and with or without accents.'),
  ids: z
    .string()
    .regex(/^\d{1,9}(,\d{1,9}){0,199}$/, 'Expected up to 200 ids, separated by commas')
    .optional()
    .describe('Lists these ids, separated by commas, instead of searching.'),
});

export const sampleTriplesQuery = z.object({
  count: wholeParameter.min(1).max(50).default(10),
  seed,
});

export const sampleQueriesQuery = z.object({
  query_structure: z.enum(STRUCTURE_IDS),
  count: wholeParameter.min(1).max(10).default(1),
  seed,
});

export const patternQuery = pageQuerySchema.extend({
  head: wholeParameter.optional(),
  relation: wholeParameter.optional(),
  tail: wholeParameter.optional(),
});

export const similarQuery = z.object({
  algorithm: z.enum(ALGORITHM_IDS).default('complex'),
  count: wholeParameter.min(1).max(100).default(10),
});

export const exportQuery = z.object({ format: z.enum(OUTPUT_FORMAT_IDS).default('tsv') });

export const datasetsResponse = z
  .object({
    datasets: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        description: z.string(),
        num_entities: z.int(),
        num_relations: z.int(),
        num_triples: z.int(),
      }),
    ),
  })
  .meta({ id: 'CoinsDatasetsResponse' });

export const entitiesResponse = z
  .object({ ...pageFields, entities: z.array(namedSchema) })
  .meta({ id: 'CoinsEntitiesResponse' });

export const relationsResponse = z
  .object({ ...pageFields, relations: z.array(namedSchema) })
  .meta({ id: 'CoinsRelationsResponse' });

export const sampleTriplesResponse = z
  .object({ dataset_id: z.string(), triples: z.array(tripleSchema) })
  .meta({ id: 'CoinsSampleTriplesResponse' });

export const sampleQueriesResponse = z
  .object({
    dataset_id: z.string(),
    query_structure: z.enum(STRUCTURE_IDS),
    queries: z
      .array(
        z.object({
          anchors: z.record(z.string(), namedSchema),
          relations: z.record(z.string(), namedSchema),
          target: namedSchema,
        }),
      )
      .describe('Fewer than `count` if the graph is too sparse for the structure.'),
  })
  .meta({ id: 'CoinsSampleQueryResponse' });

export const triplesResponse = z
  .object({ ...pageFields, triples: z.array(z.object({ ...tripleFields, split: z.enum(SPLITS) })) })
  .meta({ id: 'CoinsTriplesResponse' });

export const similarResponse = z
  .object({
    dataset_id: z.string(),
    algorithm: z.enum(ALGORITHM_IDS),
    entity: namedSchema,
    similar: z.array(
      z.object({
        ...namedSchema.shape,
        similarity: z.number().describe('The cosine of the two embeddings.'),
      }),
    ),
  })
  .meta({ id: 'CoinsSimilarResponse' });
