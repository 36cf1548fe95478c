import { Inject, Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { Catalog } from '../catalog/catalog.js';
import { COLLECTION_IDS, COLLECTIONS } from '../catalog/graph-collections.js';
import type { Checkpoint } from '../catalog/model.catalog.js';
import { drawSize, graphDiffusion } from '../engine/generation/model-types.js';
import type { TypedGraph } from '../engine/generation/typed-graph.js';
import { continuation, decodeState, resumed } from '../inference/chain-state.js';
import { PARAMETERS, planOf, type ChainSoFar } from '../inference/diffusion.schemas.js';
import { InferenceService } from '../inference/inference.service.js';
import type { Run } from '../inference/run.js';
import { freshSeed } from '../random.js';
import {
  generateRequest,
  type datasetsResponse,
  type GenerateRequest,
  type samplingModesResponse,
} from './graph-generation.schemas.js';
import { scaffoldOf } from './scaffold.js';

interface Setup {
  request: GenerateRequest & { seed: number; num_nodes: number };
  checkpoint: Checkpoint;
  digest: string;
  scaffold?: TypedGraph;
}

@Injectable()
export class GraphGenerationService {
  constructor(
    @Inject(Catalog) private readonly catalog: Catalog,
    @Inject(InferenceService) private readonly inference: InferenceService,
  ) {}

  datasets(): z.infer<typeof datasetsResponse> {
    const datasets = COLLECTION_IDS.map((id) => {
      const { name, type, description, nodeTypes, edgeTypes, minNodes, maxNodes } = COLLECTIONS[id];
      const available_model_types = this.catalog.modelTypes(id);
      return {
        id,
        name,
        type,
        description,
        node_types: nodeTypes,
        edge_types: edgeTypes,
        min_nodes: minNodes,
        max_nodes: maxNodes,
        available_model_types,
      };
    });
    return { datasets };
  }

  samplingModes(): z.infer<typeof samplingModesResponse> {
    const { diffusion_steps, chain_frames, ...ofMultiProx } = PARAMETERS;
    const listed = <Parameter>(
      parameters: Record<string, Parameter>,
    ): (Parameter & { name: string })[] =>
      Object.entries(parameters).map(([name, parameter]) => ({ name, ...parameter }));
    return {
      sampling_modes: [
        {
          id: 'standard',
          name: 'Standard',
          description: 'Removes the noise step by step, in one pass.',
          parameters: listed({ diffusion_steps, chain_frames }),
        },
        {
          id: 'multiprox',
          name: 'MultiProx',
          description: 'Keeps several noisy copies and lets them agree, round after round.',
          parameters: listed({ diffusion_steps, ...ofMultiProx }),
        },
      ],
    };
  }

  async generate(request: GenerateRequest, reply: FastifyReply): Promise<void> {
    const setup = await this.setUp(request);
    await this.inference.stream('graph-generation/generate', reply, (run) =>
      this.sample(setup, run),
    );
  }

  async continue(text: string, reply: FastifyReply): Promise<void> {
    const state = decodeState(text, 'generation', generateRequest);
    const setup = await resumed(
      state,
      () => this.setUp(state.request),
      ({ checkpoint, request }) => graphDiffusion(checkpoint.card, request.num_nodes),
    );
    const { rounds, copies } = state;
    await this.inference.stream('graph-generation/continue', reply, (run) =>
      this.sample(setup, run, { rounds, copies }),
    );
  }

  private async setUp(request: GenerateRequest): Promise<Setup> {
    const scaffold = await scaffoldOf(request, (smiles) =>
      this.inference.renderer.call('parseSmiles', smiles),
    );
    const checkpoint = this.catalog.generator(request.dataset_id, request.model_type);
    const seed = request.seed ?? freshSeed();
    const num_nodes = request.num_nodes ?? drawSize(checkpoint, seed, scaffold?.node_types.length);
    return {
      request: { ...request, seed, num_nodes },
      checkpoint,
      digest: checkpoint.card.sha256,
      scaffold,
    };
  }

  private async sample(
    { request, checkpoint, digest, scaffold }: Setup,
    run: Run,
    earlier?: ChainSoFar,
  ): Promise<object> {
    const { engine, renderer } = this.inference;
    const { dataset_id, model_type, seed, render } = request;
    const { signal } = run;
    const plan = planOf(request, earlier);
    const molecular = COLLECTIONS[dataset_id].type === 'molecular';
    if (render)
      run.draw(renderer.call('openGraph', { molecular, film: !plan.multiprox }, { signal }));
    const { graph, copies } = await engine.call(
      'generate',
      { checkpoint, size: request.num_nodes, scaffold, plan, seed },
      {
        signal,
        onEvent: (event) =>
          run.relay(event, render && ((frame) => renderer.call('graphFrame', frame, { signal }))),
      },
    );
    const pictures = render ? run.finale(await renderer.call('closeGraph', graph, { signal })) : {};
    const molecule = molecular
      ? await renderer.call('judgeMolecule', graph, { signal })
      : undefined;
    const chain =
      copies && continuation({ kind: 'generation', model: digest, request, copies }, earlier);
    return {
      dataset_id,
      model_type,
      sampling_mode: 'standard',
      seed,
      graph,
      molecule,
      ...pictures,
      ...chain,
    };
  }
}
