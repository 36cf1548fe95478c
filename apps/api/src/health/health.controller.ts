import { Controller, Get, Header, Inject, Post, Req, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { Catalog } from '../catalog/catalog.js';
import { Operation } from '../http/operation.decorator.js';
import { API_PREFIX } from '../http/protection.js';
import { InferenceService } from '../inference/inference.service.js';
import * as schemas from './health.schemas.js';
import { HealthService } from './health.service.js';
import { METHODS } from './methods.js';
import { MetricsService } from './metrics.service.js';

const SECTIONS = {
  health: 'health',
  methods: 'methods',
  coins: 'coins/datasets',
  graph_generation: 'graph-generation/datasets',
  kg_anomaly: 'kg-anomaly/datasets',
  models: 'models',
  docs: 'docs',
  openapi: 'openapi.json',
  metrics: 'metrics',
};

@ApiTags('health')
@Controller()
export class HealthController {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(HealthService) private readonly service: HealthService,
    @Inject(InferenceService) private readonly inference: InferenceService,
    @Inject(MetricsService) private readonly metrics: MetricsService,
  ) {}

  @Get()
  @Operation({ id: 'getRoot', summary: 'The address of each section', returns: schemas.rootSchema })
  root(@Req() { protocol, host }: FastifyRequest): z.infer<typeof schemas.rootSchema> {
    return Object.fromEntries(
      Object.entries(SECTIONS).map(([name, path]) => [
        name,
        `${protocol}://${host}${API_PREFIX}/${path}`,
      ]),
    );
  }

  @Get('health')
  @Operation({
    id: 'getHealth',
    summary: 'What is usable, and who holds the lock',
    returns: schemas.healthSchema,
  })
  health(): Promise<z.infer<typeof schemas.healthSchema>> {
    return this.service.health();
  }

  @Get('methods')
  @Operation({ id: 'getMethods', summary: 'The three methods', returns: schemas.methodsSchema })
  methods(): z.infer<typeof schemas.methodsSchema> {
    return { methods: METHODS };
  }

  @Get('models')
  @Operation({ id: 'getModels', summary: "Every model's card", returns: schemas.modelsSchema })
  models(): z.infer<typeof schemas.modelsSchema> {
    const { models } = this.catalog;
    return { models: models.keys().flatMap((key) => models.find(key)?.card ?? []) };
  }

  @Get('resume')
  @Operation({
    id: 'getResume',
    summary: "The site owner's CV, if there is one",
    returns: schemas.resumeSchema,
  })
  resume(): z.infer<typeof schemas.resumeSchema> {
    return this.service.resume;
  }

  @Get('metrics')
  @Header('Content-Type', 'text/plain; version=0.0.4; charset=utf-8')
  @Operation({ id: 'getMetrics', summary: 'Metrics for Prometheus', returns: ['text/plain'] })
  prometheus(): Promise<string> {
    return this.metrics.registry.metrics();
  }

  @Post('debug/force-unlock')
  @ApiResponse({
    status: 403,
    description: '`EDGEWISE_DEBUG` is not set.',
    standardSchema: schemas.forbiddenSchema,
  })
  @Operation({
    id: 'forceUnlockInferenceLock',
    summary: 'Cancel the running inference',
    description: 'Answers once the run has stopped, so two runs never overlap.',
    returns: schemas.unlockSchema,
  })
  async forceUnlock(
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<z.infer<typeof schemas.unlockSchema | typeof schemas.forbiddenSchema>> {
    if (this.catalog.settings.debug)
      return { released: await this.inference.lock.cancel('the lock was forced open') };
    reply.status(403);
    return { error: 'only available in debug mode' };
  }
}
