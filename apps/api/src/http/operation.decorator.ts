import { applyDecorators, HttpCode, Param } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';

export const errorSchema = z
  .object({
    error: z.object({
      code: z.string(),
      message: z.string(),
      details: z.record(z.string(), z.unknown()),
    }),
  })
  .meta({ id: 'ErrorResponse' });

const FAILURES = {
  400: '`INVALID_REQUEST`: the message names the field.',
  404: '`NOT_FOUND`: there is no such dataset.',
  422: '`INFERENCE_ERROR`: an id is out of range, or the model failed.',
  429: '`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds.',
  503: '`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data.',
};

interface OperationText {
  id: string;
  summary: string;
  description?: string;
  /** The schema of a JSON answer, or the media types of another. */
  returns: z.ZodType | string[];
  failures?: (keyof typeof FAILURES)[];
}

/** A route's entry in the API description. Every success is 200. */
export function Operation({
  id,
  summary,
  description,
  returns,
  failures = [],
}: OperationText): MethodDecorator {
  const body = Array.isArray(returns)
    ? { content: Object.fromEntries(returns.map((type) => [type, { schema: { type: 'string' } }])) }
    : { standardSchema: returns };
  const decorate = applyDecorators(
    HttpCode(200),
    ApiOperation({ operationId: id, summary, description }),
    ApiResponse({ status: 200, description: summary, ...body }),
    ...failures.map((status) =>
      ApiResponse({ status, description: FAILURES[status], standardSchema: errorSchema }),
    ),
  );
  return (target, key, descriptor) => {
    // Swagger skips the parameters of a method without this, and esbuild does not emit it.
    const parameters = (descriptor.value as () => unknown).length;
    Reflect.defineMetadata('design:paramtypes', new Array(parameters).fill(Object), target, key);
    decorate(target, key, descriptor);
  };
}

export function DatasetId(): ParameterDecorator {
  return Param('dataset_id', { schema: z.string().describe('An id from the list of datasets.') });
}
