import { Module, type DynamicModule } from '@nestjs/common';
import { Catalog } from '../catalog/catalog.js';
import { CoinsController } from '../coins/coins.controller.js';
import { DatasetsController } from '../coins/datasets.controller.js';
import { DatasetsService } from '../coins/datasets.service.js';
import { PredictionService } from '../coins/prediction.service.js';
import { GraphGenerationController } from '../graph-generation/graph-generation.controller.js';
import { GraphGenerationService } from '../graph-generation/graph-generation.service.js';
import { HealthController } from '../health/health.controller.js';
import { HealthService } from '../health/health.service.js';
import { MetricsService } from '../health/metrics.service.js';
import { InferenceService } from '../inference/inference.service.js';
import { CorrectionService } from '../kg-anomaly/correction.service.js';
import { KgAnomalyController } from '../kg-anomaly/kg-anomaly.controller.js';
import { KgAnomalyService } from '../kg-anomaly/kg-anomaly.service.js';

@Module({
  controllers: [
    HealthController,
    DatasetsController,
    CoinsController,
    GraphGenerationController,
    KgAnomalyController,
  ],
  providers: [
    InferenceService,
    HealthService,
    MetricsService,
    DatasetsService,
    PredictionService,
    GraphGenerationService,
    KgAnomalyService,
    CorrectionService,
  ],
})
export class AppModule {
  static over(catalog: Catalog): DynamicModule {
    return { module: AppModule, providers: [{ provide: Catalog, useValue: catalog }] };
  }
}
