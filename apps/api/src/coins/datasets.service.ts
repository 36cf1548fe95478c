import { Readable } from 'node:stream';
import { Inject, Injectable, StreamableFile } from '@nestjs/common';
import type { z } from 'zod';
import { Catalog } from '../catalog/catalog.js';
import { pageRange } from '../http/paging.schemas.js';
import { InferenceService } from '../inference/inference.service.js';
import { OUTPUT_FORMATS, writeTriples } from '../knowledge-graph/formats/write-triples.js';
import { nameSearch, resolveId, type Kind } from '../knowledge-graph/graph-indexes.js';
import { SPLITS, type Named } from '../knowledge-graph/knowledge-graph.js';
import { sampleQueries, sampleTriples } from '../knowledge-graph/query-sampling.js';
import { matchTriples } from '../knowledge-graph/triple-patterns.js';
import { freshSeed, Random } from '../random.js';
import type * as schemas from './datasets.schemas.js';
import { nameAll } from './predict.js';

export type Of<Name extends keyof typeof schemas> = z.infer<(typeof schemas)[Name]>;

@Injectable()
export class DatasetsService {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(InferenceService) private readonly inference: InferenceService,
  ) {}

  async list(): Promise<Of<'datasetsResponse'>> {
    const { usable } = await this.catalog.graphs.list();
    return {
      datasets: usable.map(
        ({ id, graph, summary: { name, description, num_entities, num_relations } }) => ({
          id,
          name,
          description,
          num_entities,
          num_relations,
          num_triples: graph.size,
        }),
      ),
    };
  }

  async search<K extends Kind>(
    dataset_id: string,
    kind: K,
    { q, ids: listed, ...paging }: Of<'searchQuery'>,
  ): Promise<Omit<Of<'entitiesResponse'>, 'entities'> & Record<K, Named[]>> {
    const { graph } = await this.catalog.graphs.get(dataset_id);
    const [from, to] = pageRange(paging);
    const matches =
      listed?.split(',').map((id) => resolveId(graph, kind, Number(id), 'ids')) ??
      (q === undefined ? undefined : nameSearch[kind](graph).search(q));
    const ids =
      matches?.slice(from, to) ?? graph[kind].names.slice(from, to).map((_, place) => from + place);
    const page = { [kind]: ids.map((id) => graph[kind].at(id)) } as Record<K, Named[]>;
    return { dataset_id, total: matches?.length ?? graph[kind].size, ...paging, ...page };
  }

  async sampleTriples(
    dataset_id: string,
    { count, seed }: Of<'sampleTriplesQuery'>,
  ): Promise<Of<'sampleTriplesResponse'>> {
    const { graph } = await this.catalog.graphs.get(dataset_id);
    const triples = sampleTriples(graph, count, new Random(dataset_id, seed ?? freshSeed()));
    return { dataset_id, triples: triples.map((triple) => graph.describe(triple)) };
  }

  async sampleQueries(
    dataset_id: string,
    { query_structure, count, seed }: Of<'sampleQueriesQuery'>,
  ): Promise<Of<'sampleQueriesResponse'>> {
    const { graph } = await this.catalog.graphs.get(dataset_id);
    const random = new Random(dataset_id, query_structure, seed ?? freshSeed());
    const queries = sampleQueries(graph, query_structure, count, random).map(
      ({ query, target }) => ({
        anchors: nameAll(query.entities, graph.entities),
        relations: nameAll(query.relations, graph.relations),
        target: graph.entities.at(target),
      }),
    );
    return { dataset_id, query_structure, queries };
  }

  async triples(
    dataset_id: string,
    { page, page_size, ...pattern }: Of<'patternQuery'>,
  ): Promise<Of<'triplesResponse'>> {
    const { graph } = await this.catalog.graphs.get(dataset_id);
    for (const [field, id] of Object.entries(pattern))
      resolveId(graph, field === 'relation' ? 'relations' : 'entities', id, field);
    const matches = matchTriples(graph, pattern, pageRange({ page, page_size }));
    const triples = matches.page.map((index) => ({
      ...graph.describe(graph.triple(index)),
      split: SPLITS.find((split) => index < graph.range(split)[1])!,
    }));
    return { dataset_id, total: matches.total, page, page_size, triples };
  }

  async similar(
    dataset_id: string,
    entityId: number,
    { algorithm, count }: Of<'similarQuery'>,
  ): Promise<Of<'similarResponse'>> {
    const dataset = await this.catalog.graphs.get(dataset_id);
    const { entities } = dataset.graph;
    const entity = resolveId(dataset.graph, 'entities', entityId, 'entity_id');
    const checkpoint = this.catalog.model(dataset, algorithm);
    const { lock, engine } = this.inference;
    const nearest = await lock.hold('coins/similar', ({ signal }) =>
      engine.call('similar', { checkpoint, entity, count }, { signal }),
    );
    return {
      dataset_id,
      algorithm,
      entity: entities.at(entity),
      similar: nearest.map(({ id, similarity }) => ({ ...entities.at(id), similarity })),
    };
  }

  async export(dataset_id: string, { format }: Of<'exportQuery'>): Promise<StreamableFile> {
    const { id, graph } = await this.catalog.graphs.get(dataset_id);
    const { mediaType, extension } = OUTPUT_FORMATS[format];
    return new StreamableFile(Readable.from(writeTriples(graph, format), { objectMode: false }), {
      type: `${mediaType}; charset=utf-8`,
      disposition: `attachment; filename="${id}.${extension}"`,
    });
  }
}
