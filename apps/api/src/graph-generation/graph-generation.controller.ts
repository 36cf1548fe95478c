import { Body, Controller, Get, Inject, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { Operation } from '../http/operation.decorator.js';
import {
  continueRequestSchema,
  streamDescription,
  type ContinueRequest,
} from '../inference/diffusion.schemas.js';
import {
  datasetsResponse,
  generateRequest,
  samplingModesResponse,
  type GenerateRequest,
} from './graph-generation.schemas.js';
import { GraphGenerationService } from './graph-generation.service.js';

@ApiTags('graph-generation')
@Controller('graph-generation')
export class GraphGenerationController {
  constructor(@Inject(GraphGenerationService) private readonly service: GraphGenerationService) {}

  @Get('datasets')
  @Operation({
    id: 'getGraphGenDatasets',
    summary: 'The kinds of graph that can be generated',
    returns: datasetsResponse,
  })
  datasets(): z.infer<typeof datasetsResponse> {
    return this.service.datasets();
  }

  @Get('sampling-modes')
  @Operation({
    id: 'getGraphGenSamplingModes',
    summary: 'The samplers and their parameters',
    returns: samplingModesResponse,
  })
  samplingModes(): z.infer<typeof samplingModesResponse> {
    return this.service.samplingModes();
  }

  @Post('generate')
  @Operation({
    id: 'graphGenGenerate',
    summary: 'Generate a graph',
    description: streamDescription(
      'GraphGenProgressEvent',
      'GraphGenStandardResponse or GraphGenMultiProxResponse',
    ),
    returns: ['text/event-stream'],
    failures: [400, 429, 503],
  })
  generate(
    @Body({ schema: generateRequest }) request: GenerateRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.service.generate(request, reply);
  }

  @Post('continue')
  @Operation({
    id: 'graphGenContinue',
    summary: 'Run the next round of a MultiProx generation',
    description: streamDescription('GraphGenProgressEvent', 'GraphGenMultiProxResponse'),
    returns: ['text/event-stream'],
    failures: [400, 429],
  })
  continue(
    @Body({ schema: continueRequestSchema }) { state }: ContinueRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.service.continue(state, reply);
  }
}
