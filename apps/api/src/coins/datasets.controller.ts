import { Controller, Get, Inject, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DatasetId, Operation } from '../http/operation.decorator.js';
import { wholeParameter } from '../http/paging.schemas.js';
import { OUTPUT_FORMATS } from '../knowledge-graph/formats/write-triples.js';
import * as schemas from './datasets.schemas.js';
import { DatasetsService, type Of } from './datasets.service.js';

@ApiTags('coins')
@Controller('coins/datasets')
export class DatasetsController {
  constructor(@Inject(DatasetsService) private readonly service: DatasetsService) {}

  @Get()
  @Operation({
    id: 'getCoinsDatasets',
    summary: 'The usable knowledge graphs',
    returns: schemas.datasetsResponse,
  })
  list(): Promise<Of<'datasetsResponse'>> {
    return this.service.list();
  }

  @Get(':dataset_id/entities')
  @Operation({
    id: 'getCoinsEntities',
    summary: 'Search the entities',
    description: 'Exact matches come first, then prefixes, then the rest.',
    returns: schemas.entitiesResponse,
    failures: [400, 404, 422, 503],
  })
  entities(
    @DatasetId() id: string,
    @Query({ schema: schemas.searchQuery }) query: Of<'searchQuery'>,
  ): Promise<Of<'entitiesResponse'>> {
    return this.service.search(id, 'entities', query);
  }

  @Get(':dataset_id/relations')
  @Operation({
    id: 'getCoinsRelations',
    summary: 'Search the relations',
    returns: schemas.relationsResponse,
    failures: [400, 404, 422, 503],
  })
  relations(
    @DatasetId() id: string,
    @Query({ schema: schemas.searchQuery }) query: Of<'searchQuery'>,
  ): Promise<Of<'relationsResponse'>> {
    return this.service.search(id, 'relations', query);
  }

  @Get(':dataset_id/sample-triples')
  @Operation({
    id: 'getCoinsSampleTriples',
    summary: 'Random training triples',
    returns: schemas.sampleTriplesResponse,
    failures: [400, 404, 503],
  })
  sampleTriples(
    @DatasetId() id: string,
    @Query({ schema: schemas.sampleTriplesQuery }) query: Of<'sampleTriplesQuery'>,
  ): Promise<Of<'sampleTriplesResponse'>> {
    return this.service.sampleTriples(id, query);
  }

  @Get(':dataset_id/sample-query')
  @Operation({
    id: 'getCoinsSampleQuery',
    summary: 'Random queries that the training graph answers',
    returns: schemas.sampleQueriesResponse,
    failures: [400, 404, 503],
  })
  sampleQueries(
    @DatasetId() id: string,
    @Query({ schema: schemas.sampleQueriesQuery }) query: Of<'sampleQueriesQuery'>,
  ): Promise<Of<'sampleQueriesResponse'>> {
    return this.service.sampleQueries(id, query);
  }

  @Get(':dataset_id/triples')
  @Operation({
    id: 'getCoinsTriples',
    summary: 'The triples that match a pattern of ids',
    returns: schemas.triplesResponse,
    failures: [400, 404, 422, 503],
  })
  triples(
    @DatasetId() id: string,
    @Query({ schema: schemas.patternQuery }) query: Of<'patternQuery'>,
  ): Promise<Of<'triplesResponse'>> {
    return this.service.triples(id, query);
  }

  @Get(':dataset_id/entities/:entity_id/similar')
  @Operation({
    id: 'getCoinsSimilarEntities',
    summary: 'The entities with the closest embeddings',
    returns: schemas.similarResponse,
    failures: [400, 404, 422, 429, 503],
  })
  similar(
    @DatasetId() id: string,
    @Param('entity_id', { schema: wholeParameter }) entity: number,
    @Query({ schema: schemas.similarQuery }) query: Of<'similarQuery'>,
  ): Promise<Of<'similarResponse'>> {
    return this.service.similar(id, entity, query);
  }

  @Get(':dataset_id/export')
  @Operation({
    id: 'exportCoinsDataset',
    summary: 'The whole graph as a file',
    returns: Object.values(OUTPUT_FORMATS).map(({ mediaType }) => mediaType),
    failures: [400, 404, 503],
  })
  export(
    @DatasetId() id: string,
    @Query({ schema: schemas.exportQuery }) query: Of<'exportQuery'>,
  ): Promise<StreamableFile> {
    return this.service.export(id, query);
  }
}
