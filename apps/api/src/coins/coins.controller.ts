import { Body, Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { Operation } from '../http/operation.decorator.js';
import {
  modelsResponse,
  predictRequest,
  predictResponse,
  structuresResponse,
  type PredictRequest,
  type PredictResponse,
} from './coins.schemas.js';
import { PredictionService } from './prediction.service.js';

@ApiTags('coins')
@Controller('coins')
export class CoinsController {
  constructor(@Inject(PredictionService) private readonly service: PredictionService) {}

  @Get('models')
  @Operation({
    id: 'getCoinsModels',
    summary: 'The algorithms, and where each is trained',
    returns: modelsResponse,
  })
  models(): Promise<z.infer<typeof modelsResponse>> {
    return this.service.models();
  }

  @Get('query-structures')
  @Operation({
    id: 'getCoinsQueryStructures',
    summary: 'The seven query templates',
    returns: structuresResponse,
  })
  structures(): z.infer<typeof structuresResponse> {
    return this.service.structures();
  }

  @Post('predict')
  @Operation({
    id: 'coinsPredict',
    summary: "Rank entities for a query's target",
    description:
      'The keys of `anchors`, `variables` and `relations` are the node and edge ids of the template.',
    returns: predictResponse,
    failures: [400, 404, 422, 429, 503],
  })
  predict(@Body({ schema: predictRequest }) request: PredictRequest): Promise<PredictResponse> {
    return this.service.predict(request);
  }
}
