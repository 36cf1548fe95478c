import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EdgewiseError, ERROR_STATUS, invalid, messageOf } from '../errors.js';
import { sendWebApp } from './web-app.js';

export const BODY_LIMIT = 4 * 2 ** 20;

/** Any failure in the API's terms. What was not foreseen is logged, and not shown. */
export function explain(error: unknown, request: FastifyRequest): EdgewiseError {
  if (error instanceof EdgewiseError) return error;
  const status =
    error instanceof HttpException
      ? error.getStatus()
      : ((error as { statusCode?: number }).statusCode ?? 500);
  if (status === 404)
    return new EdgewiseError(
      'NOT_FOUND',
      `There is no route ${request.method} ${request.url.split('?')[0]}`,
    );
  if (status === 413)
    return new EdgewiseError('PAYLOAD_TOO_LARGE', `body: larger than ${BODY_LIMIT / 2 ** 20} MB`);
  if (status === 415) return invalid('Content-Type: must be application/json');
  if (status < 500) return invalid(messageOf(error));
  request.log.error({ err: error }, 'unexpected error');
  return new EdgewiseError(
    'INTERNAL_ERROR',
    `Something went wrong. The server's log has it under request ${request.id}.`,
  );
}

export function sendError(reply: FastifyReply, { code, message, details }: EdgewiseError): void {
  if (code === 'INFERENCE_BUSY') reply.header('Retry-After', 1);
  if (code === 'UNAUTHORIZED') reply.header('WWW-Authenticate', 'Bearer');
  void reply
    .status(ERROR_STATUS[code])
    .type('application/json')
    .send({ error: { code, message, details } });
}

@Catch()
export class ErrorFilter implements ExceptionFilter {
  catch(thrown: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<FastifyRequest>();
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const error = explain(thrown, request);
    if (error.code !== 'NOT_FOUND' || !sendWebApp(request, reply)) sendError(reply, error);
  }
}
