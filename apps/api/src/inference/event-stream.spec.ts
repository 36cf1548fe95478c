import { once } from 'node:events';
import { get } from 'node:http';
import Fastify from 'fastify';
import { expect, it, onTestFinished } from 'vitest';
import { EventStream } from './event-stream.js';

it('keeps a bounded backlog for a client that does not read, and still delivers the result', async () => {
  const server = Fastify();
  let backlog = 0;
  server.get('/', (_, reply) => {
    const stream = new EventStream(reply);
    for (let preview = 0; preview < 2000; preview++) stream.preview('x'.repeat(50_000));
    backlog = reply.raw.writableLength;
    stream.end('result', {});
  });
  onTestFinished(() => server.close());
  const [response] = await once(
    get(await server.listen({ host: '127.0.0.1', port: 0 }), { agent: false }),
    'response',
  );
  expect(backlog).toBeLessThan(1_200_000);
  expect(
    Buffer.concat(await response.toArray())
      .toString()
      .endsWith('event: result\ndata: {}\n\n'),
  ).toBe(true);
});
