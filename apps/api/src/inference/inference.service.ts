import { Inject, Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Catalog } from '../catalog/catalog.js';
import { COLLECTION_IDS } from '../catalog/graph-collections.js';
import type { Engine } from '../engine/engine.js';
import { explain } from '../http/error.filter.js';
import { ChildService } from '../processes/child-service.js';
import type { Renderer } from '../rendering/renderer.js';
import { EventStream } from './event-stream.js';
import { cancellation, InferenceLock } from './inference-lock.js';
import { Run } from './run.js';

/** The engine and the renderer, each in its own process, and the lock in front of them. */
@Injectable()
export class InferenceService {
  readonly engine = new ChildService<Engine>(
    'engine',
    new URL('../engine/engine.process.js', import.meta.url),
  );
  readonly renderer = new ChildService<Renderer>(
    'renderer',
    new URL('../rendering/renderer.process.js', import.meta.url),
  );
  readonly lock: InferenceLock;

  constructor(@Inject(Catalog) private readonly catalog: Catalog) {
    this.lock = new InferenceLock(catalog.settings.deadlineMs);
  }

  /** Streams `work`'s events and then its result. Only a busy lock is thrown; later failures are events. */
  stream(holder: string, reply: FastifyReply, work: (run: Run) => Promise<object>): Promise<void> {
    return this.lock.hold(holder, async (abort) => {
      const started = performance.now();
      const stream = new EventStream(reply);
      // A POST's request closes as soon as its body is read; only the response tells of a hang-up.
      const hangUp = (): void => abort.abort(cancellation('the client hung up'));
      reply.raw.once('close', hangUp);
      if (reply.raw.destroyed) hangUp();
      try {
        const result = await work(new Run(stream, abort));
        stream.end('result', {
          ...result,
          inference_time_ms: Math.round(performance.now() - started),
        });
      } catch (error) {
        const { code, message } = explain(error, reply.request);
        stream.end('error', { type: 'error', code, message });
        // Drops the frames that are still waiting to be drawn.
        abort.abort(error);
      }
    });
  }

  /** Starts both processes ahead of the first request. A failure here shows again on that request. */
  async warm(): Promise<void> {
    const generators = COLLECTION_IDS.flatMap((id) =>
      this.catalog.modelTypes(id).map((type) => this.catalog.generator(id, type)),
    );
    await Promise.allSettled([
      this.engine.call('warm', generators),
      this.renderer.call('warm', undefined),
    ]);
  }

  async stop(): Promise<void> {
    await this.lock.cancel('the server is shutting down');
    await Promise.all([this.engine.stop(), this.renderer.stop()]);
  }
}
