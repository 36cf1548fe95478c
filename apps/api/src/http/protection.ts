import { timingSafeEqual } from 'node:crypto';
import cors from '@fastify/cors';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { EdgewiseError } from '../errors.js';
import type { Settings } from '../settings.js';
import { sha256 } from '../storage/digest.js';

export const API_PREFIX = '/api/v1';

/** Goes by the matched route, which no spelling of the path can disguise. */
function isGuarded(request: FastifyRequest): boolean {
  const route = request.routeOptions.url ?? request.url;
  return route.startsWith(API_PREFIX) && route !== `${API_PREFIX}/health`;
}

function bears(request: FastifyRequest, token: string): boolean {
  const given = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  // Digests have one length, so the comparison leaks neither the token nor its size.
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(token)));
}

/** Security headers, CORS, the rate limit and the bearer token, in that order. */
export async function protect(server: FastifyInstance, settings: Settings): Promise<void> {
  await server.register(helmet, {
    // TLS is the business of the proxy in front.
    strictTransportSecurity: false,
    contentSecurityPolicy: {
      directives: {
        upgradeInsecureRequests: null,
        fontSrc: ["'self'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
      },
    },
  });
  if (settings.corsOrigins.length > 0) {
    await server.register(cors, {
      origin: settings.corsOrigins,
      exposedHeaders: ['Retry-After', 'X-Request-Id'],
    });
  }
  if (settings.rateLimit > 0) {
    await server.register(rateLimit, { global: false });
    const check = server.createRateLimit({ max: settings.rateLimit, timeWindow: 60_000 });
    server.addHook('onRequest', async (request, reply) => {
      const verdict = isGuarded(request) && (await check(request));
      if (!verdict || verdict.isAllowed || !verdict.isExceeded) return;
      reply.header('Retry-After', verdict.ttlInSeconds);
      throw new EdgewiseError(
        'RATE_LIMITED',
        `More than ${settings.rateLimit} requests in a minute. Try again in ${verdict.ttlInSeconds} s.`,
      );
    });
  }
  const { token } = settings;
  if (token) {
    server.addHook('onRequest', (request, _reply, done) => {
      if (!isGuarded(request) || bears(request, token)) return done();
      done(new EdgewiseError('UNAUTHORIZED', 'Authorization: this server needs its bearer token'));
    });
  }
}
