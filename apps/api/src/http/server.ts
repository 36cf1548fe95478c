import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { StandardSchemaValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Catalog } from '../catalog/catalog.js';
import { invalid } from '../errors.js';
import { HealthService } from '../health/health.service.js';
import { MetricsService } from '../health/metrics.service.js';
import { InferenceService } from '../inference/inference.service.js';
import { serveApiDescription } from './api-description.js';
import { AppModule } from './app.module.js';
import { BODY_LIMIT, ErrorFilter, explain, sendError } from './error.filter.js';
import { API_PREFIX, protect } from './protection.js';
import { invalidFields, parseJsonBody } from './validation.js';
import { serveWebApp } from './web-app.js';

export interface RunningServer {
  url: string;
  app: NestFastifyApplication;
  /** Ends a running stream with an error event, then the connections and the child processes. */
  close(): Promise<void>;
}

/** A proxy's id is kept, so that one request has one id in all logs. */
function requestId({ headers }: IncomingMessage): string {
  const given = String(headers['x-request-id'] ?? '');
  return /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
}

function readRequests(server: FastifyInstance): void {
  server.removeAllContentTypeParsers();
  server.addContentTypeParser(
    'application/json',
    { parseAs: 'string' },
    (_request: FastifyRequest, body: string) => Promise.resolve(body).then(parseJsonBody),
  );
  server.addHook('onRequest', (request, reply, done) => {
    reply.header('X-Request-Id', request.id);
    // A form sends its empty fields too.
    const query = request.query as Record<string, unknown>;
    for (const name in query) if (query[name] === '') delete query[name];
    done();
  });
}

export async function createApp(catalog: Catalog): Promise<NestFastifyApplication> {
  const { settings } = catalog;
  const adapter = new FastifyAdapter({
    logger: { level: settings.logLevel },
    genReqId: requestId,
    bodyLimit: BODY_LIMIT,
    requestTimeout: 30_000,
    trustProxy: settings.trustProxy && ((_address: string, hop: number) => hop === 0),
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      sendError(reply, explain(error, request)),
  });
  const app = await NestFactory.create<NestFastifyApplication>(AppModule.over(catalog), adapter, {
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  const server = adapter.getInstance();
  app.setGlobalPrefix(API_PREFIX);
  app.useGlobalFilters(new ErrorFilter());
  app.useGlobalPipes(new StandardSchemaValidationPipe({ exceptionFactory: invalidFields }));
  readRequests(server);
  app.get(MetricsService).watch(server);
  await protect(server, settings);
  await serveWebApp(server);
  serveApiDescription(app);
  return app;
}

export async function startServer(catalog: Catalog): Promise<RunningServer> {
  const { host, port } = catalog.settings;
  const app = await createApp(catalog);
  const inference = app.get(InferenceService);
  const close = async (): Promise<void> => {
    await inference.stop();
    await app.close();
  };
  try {
    // The first look opens the graphs and checks the models' digests.
    await Promise.all([inference.warm(), app.get(HealthService).health()]);
    await app.listen(port, host);
  } catch (error) {
    await close();
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw invalid(`Port ${port} is in use. Set PORT to another.`);
  }
  const address = app.getHttpServer().address() as AddressInfo;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`, app, close };
}
