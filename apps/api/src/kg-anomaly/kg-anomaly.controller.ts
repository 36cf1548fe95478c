import { Body, Controller, Get, Inject, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { DatasetId, Operation } from '../http/operation.decorator.js';
import { pageQuerySchema, type PageQuery } from '../http/paging.schemas.js';
import {
  continueRequestSchema,
  streamDescription,
  type ContinueRequest,
} from '../inference/diffusion.schemas.js';
import { CorrectionService } from './correction.service.js';
import * as schemas from './kg-anomaly.schemas.js';
import { KgAnomalyService } from './kg-anomaly.service.js';

@ApiTags('kg-anomaly')
@Controller('kg-anomaly')
export class KgAnomalyController {
  constructor(
    @Inject(KgAnomalyService) private readonly service: KgAnomalyService,
    @Inject(CorrectionService) private readonly correction: CorrectionService,
  ) {}

  @Get('datasets')
  @Operation({
    id: 'getKgAnomalyDatasets',
    summary: 'The graphs that have a denoiser',
    returns: schemas.datasetsResponse,
  })
  datasets(): Promise<z.infer<typeof schemas.datasetsResponse>> {
    return this.service.datasets();
  }

  @Get('datasets/:dataset_id/sample-subgraphs')
  @Operation({
    id: 'getKgAnomalySampleSubgraphs',
    summary: 'Subgraphs grown around test triples, clean or noised',
    description: 'Each can be posted to `correct` as it is.',
    returns: schemas.sampleSubgraphsResponse,
    failures: [400, 404, 503],
  })
  sampleSubgraphs(
    @DatasetId() id: string,
    @Query({ schema: schemas.sampleSubgraphsQuery })
    query: z.infer<typeof schemas.sampleSubgraphsQuery>,
  ): Promise<z.infer<typeof schemas.sampleSubgraphsResponse>> {
    return this.service.sampleSubgraphs(id, query);
  }

  @Get('datasets/:dataset_id/suspects')
  @Operation({
    id: 'getKgAnomalySuspects',
    summary: "The graph's own triples, least plausible first",
    description: 'Each was scored by a model that did not train on it.',
    returns: schemas.suspectsResponse,
    failures: [400, 404, 503],
  })
  suspects(
    @DatasetId() id: string,
    @Query({ schema: pageQuerySchema }) paging: PageQuery,
  ): Promise<z.infer<typeof schemas.suspectsResponse>> {
    return this.service.suspects(id, paging);
  }

  @Post('score')
  @Operation({
    id: 'kgAnomalyScore',
    summary: 'How plausible these triples are',
    description:
      'Calibrated on held-out true triples against as many false ones. Triples that the ranker trained on score too high.',
    returns: schemas.scoreResponse,
    failures: [400, 404, 422, 429, 503],
  })
  score(
    @Body({ schema: schemas.scoreRequest }) request: z.infer<typeof schemas.scoreRequest>,
  ): Promise<z.infer<typeof schemas.scoreResponse>> {
    return this.service.score(request);
  }

  @Post('correct')
  @Operation({
    id: 'kgAnomalyCorrect',
    summary: "Repair a subgraph's edges, or draw them anew",
    description: streamDescription(
      'KgAnomalyProgressEvent',
      'KgAnomalyStandardResponse or KgAnomalyMultiProxResponse',
    ),
    returns: ['text/event-stream'],
    failures: [400, 404, 422, 429, 503],
  })
  correct(
    @Body({ schema: schemas.correctRequest }) request: schemas.CorrectRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.correction.correct(request, reply);
  }

  @Post('continue')
  @Operation({
    id: 'kgAnomalyContinue',
    summary: 'Run the next round of a MultiProx correction',
    description: streamDescription('KgAnomalyProgressEvent', 'KgAnomalyMultiProxResponse'),
    returns: ['text/event-stream'],
    failures: [400, 429],
  })
  continue(
    @Body({ schema: continueRequestSchema }) { state }: ContinueRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.correction.continue(state, reply);
  }
}
