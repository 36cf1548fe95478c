import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';

/** Past this much unread output, progress and previews are dropped instead of kept in memory. */
const MOST_UNREAD_BYTES = 2 ** 20;
const UNREAD_FOR_MS = 30_000;

/** A response as Server-Sent Events. It never waits for the client. */
export class EventStream {
  private readonly response: ServerResponse;

  constructor(reply: FastifyReply) {
    this.response = reply.hijack().raw;
    for (const [name, value] of Object.entries(reply.getHeaders()))
      this.response.setHeader(name, value!);
    this.response.writeHead(200, {
      'Content-Type': 'text/event-stream; charset=utf-8',
      'Cache-Control': 'no-cache, no-transform',
      'X-Accel-Buffering': 'no',
    });
    this.response.flushHeaders();
  }

  progress(progress: object): void {
    this.offer('progress', JSON.stringify({ type: 'progress', ...progress }));
  }

  preview(dataUri: string): void {
    this.offer('preview', dataUri);
  }

  end(event: 'result' | 'error', payload: object): void {
    const { response } = this;
    if (response.destroyed) return;
    const giveUp = setTimeout(() => response.destroy(), UNREAD_FOR_MS).unref();
    response.once('close', () => clearTimeout(giveUp));
    response.end(frame(event, JSON.stringify(payload)));
  }

  private offer(event: string, data: string): void {
    const { response } = this;
    if (response.destroyed || response.writableEnded || response.writableLength > MOST_UNREAD_BYTES)
      return;
    response.write(frame(event, data));
  }
}

function frame(event: string, data: string): string {
  return `event: ${event}\ndata: ${data}\n\n`;
}
