import { Inject, Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Catalog } from '../catalog/catalog.js';
import { countChanges, type Change } from '../engine/correction/changes.js';
import type { CorrectionRequest } from '../engine/correction/correction.js';
import { subgraphDiffusion, typesOf } from '../engine/correction/forward-noise.js';
import type { MaskSpec } from '../engine/correction/mask.js';
import type { Diffusion } from '../engine/diffusion/diffusion.js';
import type { CorrectionEvent, DenoiserCheckpoints } from '../engine/engine.js';
import { continuation, decodeState, resumed } from '../inference/chain-state.js';
import { planOf, type ChainSoFar } from '../inference/diffusion.schemas.js';
import { InferenceService } from '../inference/inference.service.js';
import type { Run } from '../inference/run.js';
import { resolveId } from '../knowledge-graph/graph-indexes.js';
import type { KnowledgeGraph, Vocabulary } from '../knowledge-graph/knowledge-graph.js';
import { freshSeed } from '../random.js';
import { correctRequest, type CorrectRequest } from './kg-anomaly.schemas.js';

interface Setup {
  request: CorrectRequest & { seed: number };
  graph: KnowledgeGraph;
  job: DenoiserCheckpoints & CorrectionRequest;
  digest: string;
}

function withNames(change: Change, { names, labels }: Vocabulary): object {
  const { relation_id: id, original_relation_id: was } = change;
  return {
    ...change,
    relation_name: names[id],
    relation_label: labels[id],
    original_relation_label: was === undefined ? undefined : labels[was],
  };
}

function diffusionOf({ job }: Setup): Diffusion {
  const size = job.subgraph.entities.length;
  return subgraphDiffusion(
    job.checkpoint.card.dataset_facts.edge_marginals as number[],
    typesOf([], size),
    size,
    [],
  );
}

@Injectable()
export class CorrectionService {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(InferenceService) private readonly inference: InferenceService,
  ) {}

  async correct(request: CorrectRequest, reply: FastifyReply): Promise<void> {
    const setup = await this.setUp(request);
    await this.inference.stream('kg-anomaly/correct', reply, (run) => this.sample(setup, run));
  }

  async continue(text: string, reply: FastifyReply): Promise<void> {
    const state = decodeState(text, 'correction', correctRequest);
    const setup = await resumed(state, () => this.setUp(state.request), diffusionOf);
    const { rounds, copies } = state;
    await this.inference.stream('kg-anomaly/continue', reply, (run) =>
      this.sample(setup, run, { rounds, copies }),
    );
  }

  private async setUp(request: CorrectRequest): Promise<Setup> {
    const dataset = await this.catalog.graphs.get(request.dataset_id);
    const { graph } = dataset;
    const { nodes, edges, is_bip, row_size } = request.subgraph;
    const entities = nodes.map((node, index) =>
      resolveId(graph, 'entities', node.entity_id, `subgraph.nodes.${index}.entity_id`),
    );
    edges.forEach((edge, index) =>
      resolveId(graph, 'relations', edge.relation_id, `subgraph.edges.${index}.relation_id`),
    );
    const job = {
      ...this.catalog.denoiser(dataset),
      subgraph: { entities, edges },
      task: request.task,
      mask: request.mask as MaskSpec,
      rowSize: is_bip ? row_size! : undefined,
    };
    return {
      request: { ...request, seed: request.seed ?? freshSeed() },
      graph,
      job,
      digest: job.checkpoint.card.sha256,
    };
  }

  private async sample(
    { request, graph, job, digest }: Setup,
    run: Run,
    earlier?: ChainSoFar,
  ): Promise<object> {
    const { engine, renderer } = this.inference;
    const { dataset_id, task, seed, render } = request;
    const { signal } = run;
    const plan = planOf(request, earlier);
    const onEvent = (event: CorrectionEvent): void => {
      if ('progress' in event)
        return run.relay(
          event,
          render && ((frame) => renderer.call('subgraphFrame', frame, { signal })),
        );
      const cast = {
        nodes: job.subgraph.entities.map((entity) => graph.entities.at(entity)),
        edges: job.subgraph.edges,
        ...event,
      };
      if (render)
        run.draw(renderer.call('openSubgraph', { ...cast, film: !plan.multiprox }, { signal }));
    };
    const { changes, editable, copies } = await engine.call(
      'correct',
      { ...job, plan, seed },
      { signal, onEvent },
    );
    const pictures = render
      ? run.finale(
          await renderer.call(
            'closeSubgraph',
            { changes, labels: graph.relations.labels },
            { signal },
          ),
        )
      : undefined;
    const chain = copies && {
      ...continuation({ kind: 'correction', model: digest, request, copies }, earlier),
      image: pictures?.corrected_image,
    };
    return {
      dataset_id,
      task,
      sampling_mode: 'standard',
      seed,
      changes: {
        edges: changes.map((change) => withNames(change, graph.relations)),
        summary: countChanges(changes),
      },
      editable_pairs: editable,
      ...pictures,
      ...chain,
    };
  }
}
