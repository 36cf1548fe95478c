import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import type { z } from 'zod';
import { generationEventSchemas } from '../graph-generation/graph-generation.schemas.js';
import { streamErrorSchema } from '../inference/diffusion.schemas.js';
import { correctionEventSchemas } from '../kg-anomaly/kg-anomaly.schemas.js';
import { VERSION } from '../settings.js';
import { API_PREFIX } from './protection.js';

const INTRODUCTION =
  'Link prediction and multi-hop queries (COINs), graph generation (MultiProxAn) and the correction of knowledge graphs. ' +
  'One inference runs at a time, and the server keeps nothing between requests. ' +
  'A server with `EDGEWISE_TOKEN` answers 401 without it, on every route but `/health`.';

/** Responses may gain fields, and zod's bounds for any whole number say nothing. */
function tidy(key: string, value: unknown): unknown {
  const isNoise =
    (key === 'additionalProperties' && value === false) ||
    Math.abs(value as number) === Number.MAX_SAFE_INTEGER;
  return isNoise ? undefined : value;
}

/** The OpenAPI document, from the controllers and their schemas. */
export function describeApi(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setOpenAPIVersion('3.0.3')
    .setTitle('Edgewise API')
    .setDescription(INTRODUCTION)
    .setVersion(VERSION)
    .addServer(API_PREFIX)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'EDGEWISE_TOKEN' })
    .addSecurityRequirements({})
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, base, { ignoreGlobalPrefix: true });
  // OpenAPI cannot attach schemas to the events of a stream, so they are only listed.
  for (const schema of [
    streamErrorSchema,
    ...generationEventSchemas,
    ...correctionEventSchemas,
  ] as z.ZodType[]) {
    const { definitions, ...own } = schema['~standard'].jsonSchema.output({
      target: 'openapi-3.0',
    });
    Object.assign(document.components!.schemas!, { [schema.meta()!.id!]: own }, definitions);
  }
  return JSON.parse(
    JSON.stringify(document, tidy).replaceAll('#/definitions/', '#/components/schemas/'),
  ) as OpenAPIObject;
}

export function serveApiDescription(app: INestApplication): void {
  SwaggerModule.setup(`${API_PREFIX}/docs`, app, () => describeApi(app), {
    raw: ['json'],
    jsonDocumentUrl: `${API_PREFIX}/openapi.json`,
    customSiteTitle: 'Edgewise API',
    swaggerOptions: { validatorUrl: null },
  });
}
