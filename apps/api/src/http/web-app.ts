import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { PACKAGE_ROOT } from '../settings.js';

const WEB_ROOT = join(PACKAGE_ROOT, 'apps', 'web', 'dist');

export async function serveWebApp(server: FastifyInstance): Promise<void> {
  if (!existsSync(WEB_ROOT)) return;
  await server.register(fastifyStatic, {
    root: WEB_ROOT,
    wildcard: false,
    preCompressed: true,
    cacheControl: false,
    setHeaders(reply, path) {
      // The names under assets/ carry a hash of their contents.
      const hashed = path.startsWith(join(WEB_ROOT, 'assets') + sep);
      reply.header('Cache-Control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });
}

/** Answers a deep link with the app, whose router takes over. False for API paths and files. */
export function sendWebApp(request: FastifyRequest, reply: FastifyReply): boolean {
  const path = request.url.split('?')[0];
  const isPage =
    ['GET', 'HEAD'].includes(request.method) && !/^\/(api|assets)(\/|$)|\.\w+$/.test(path);
  if (!isPage || !request.server.hasReplyDecorator('sendFile')) return false;
  void reply.sendFile('index.html');
  return true;
}
