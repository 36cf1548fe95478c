import { Inject, Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { InferenceService } from '../inference/inference.service.js';

@Injectable()
export class MetricsService {
  readonly registry = new Registry();

  private readonly durations = new Histogram({
    name: 'edgewise_http_request_duration_seconds',
    help: 'Time from a request to the end of its response or stream.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.002, 0.01, 0.05, 0.25, 1, 5, 30],
    registers: [this.registry],
  });

  constructor(@Inject(InferenceService) inference: InferenceService) {
    collectDefaultMetrics({ register: this.registry });
    new Gauge({
      name: 'edgewise_inference_lock_held',
      help: '1 while an inference runs.',
      registers: [this.registry],
      collect() {
        this.set(Number(inference.lock.status.held));
      },
    });
  }

  watch(server: FastifyInstance): void {
    server.addHook('onResponse', (request, reply, done) => {
      // The route's pattern, not the path, so that clients cannot add series.
      const labels = {
        method: request.method,
        route: request.routeOptions.url ?? 'other',
        status: reply.statusCode,
      };
      this.durations.observe(labels, reply.elapsedTime / 1000);
      done();
    });
  }
}
