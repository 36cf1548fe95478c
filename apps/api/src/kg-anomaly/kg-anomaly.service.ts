import { Inject, Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { Catalog } from '../catalog/catalog.js';
import { TASKS } from '../engine/correction/correction.js';
import { noiseSubgraph } from '../engine/correction/forward-noise.js';
import { allPairs, halfMask } from '../engine/correction/mask.js';
import { pageRange, type PageQuery } from '../http/paging.schemas.js';
import { InferenceService } from '../inference/inference.service.js';
import { resolveId } from '../knowledge-graph/graph-indexes.js';
import type { KnowledgeGraph, Triple } from '../knowledge-graph/knowledge-graph.js';
import { sampleSubgraph, type Subgraph } from '../knowledge-graph/subgraph-sampling.js';
import { freshSeed, Random } from '../random.js';
import type {
  datasetsResponse,
  sampleSubgraphsQuery,
  sampleSubgraphsResponse,
  scoreRequest,
  scoreResponse,
  suspectsResponse,
} from './kg-anomaly.schemas.js';

type Samples = z.infer<typeof sampleSubgraphsResponse>;

function describe(
  graph: KnowledgeGraph,
  id: string,
  { entities, edges }: Subgraph,
): Samples['subgraphs'][number] {
  const { names, labels } = graph.entities;
  return {
    id,
    num_nodes: entities.length,
    num_edges: edges.length,
    nodes: entities.map((entity) => ({
      entity_id: entity,
      entity_name: names[entity],
      label: labels[entity],
      type_id: graph.entityTypes[entity],
    })),
    edges: edges.map((edge) => ({
      ...edge,
      entity_name_source: names[entities[edge.source_idx]],
      entity_name_target: names[entities[edge.target_idx]],
      relation_name: graph.relations.names[edge.relation_id],
      relation_label: graph.relations.labels[edge.relation_id],
    })),
  };
}

@Injectable()
export class KgAnomalyService {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(InferenceService) private readonly inference: InferenceService,
  ) {}

  async datasets(): Promise<z.infer<typeof datasetsResponse>> {
    const { usable } = await this.catalog.graphs.list();
    const datasets = usable
      .filter((dataset) => this.catalog.has(dataset, 'denoiser'))
      .map((dataset) => {
        const { name, description } = dataset.summary;
        return {
          id: dataset.id,
          name,
          description,
          tasks: [...TASKS],
          audited: this.catalog.has(dataset, 'audit'),
        };
      });
    return { datasets };
  }

  async sampleSubgraphs(
    dataset_id: string,
    { count, page, noise_level, task, seed = freshSeed() }: z.infer<typeof sampleSubgraphsQuery>,
  ): Promise<Samples> {
    const dataset = await this.catalog.graphs.get(dataset_id);
    const subgraphs = Array.from({ length: count }, (_, place) => {
      const number = (page - 1) * count + place + 1;
      let subgraph = sampleSubgraph(
        dataset.graph,
        { around: 'test', through: 'test' },
        new Random(dataset_id, 'sample', number),
      );
      if (noise_level !== undefined) {
        const marginals = this.catalog.model(dataset, 'denoiser').card.dataset_facts
          .edge_marginals as number[];
        const editable = (task === 'correct' ? halfMask : allPairs)(subgraph.entities.length);
        subgraph = noiseSubgraph(
          subgraph,
          marginals,
          editable,
          noise_level,
          new Random(seed, 'noise', number),
        );
      }
      return describe(dataset.graph, `sample_${number}`, subgraph);
    });
    return { dataset_id, subgraphs };
  }

  async score(request: z.infer<typeof scoreRequest>): Promise<z.infer<typeof scoreResponse>> {
    const dataset = await this.catalog.graphs.get(request.dataset_id);
    const { graph } = dataset;
    const triples = request.triples.map(({ head, relation, tail }, index): Triple => [
      resolveId(graph, 'entities', head, `triples.${index}.head`),
      resolveId(graph, 'relations', relation, `triples.${index}.relation`),
      resolveId(graph, 'entities', tail, `triples.${index}.tail`),
    ]);
    const checkpoints = this.catalog.denoiser(dataset);
    const { lock, engine } = this.inference;
    const scores = await lock.hold('kg-anomaly/score', ({ signal }) =>
      engine.call('score', { ...checkpoints, triples }, { signal }),
    );
    return { scores: scores.map((plausibility) => ({ plausibility })) };
  }

  async suspects(dataset_id: string, paging: PageQuery): Promise<z.infer<typeof suspectsResponse>> {
    const dataset = await this.catalog.graphs.get(dataset_id);
    return {
      dataset_id,
      total: dataset.graph.size,
      ...paging,
      suspects: this.catalog.audit(dataset).suspects(...pageRange(paging)),
    };
  }
}
