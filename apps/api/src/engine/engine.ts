import { modelName } from '../catalog/model-card.js';
import type { Checkpoint } from '../catalog/model.catalog.js';
import { oneHop, toChains } from '../knowledge-graph/query.js';
import type { Triple } from '../knowledge-graph/knowledge-graph.js';
import type { SubgraphEdge } from '../knowledge-graph/subgraph-sampling.js';
import type { CallContext } from '../processes/protocol.js';
import { Ranker } from './coins/ranker.js';
import { search, type SearchRequest, type SearchResult } from './coins/search.js';
import type { Change } from './correction/changes.js';
import { Correction, type CorrectionRequest } from './correction/correction.js';
import type { Pair } from './correction/mask.js';
import { sigmoid, SubgraphDenoiser } from './correction/subgraph-denoiser.js';
import type { State } from './diffusion/diffusion.js';
import { runDiffusion, type Progress, type RunPlan } from './diffusion/run.js';
import { Generator } from './generation/generator.js';
import type { TypedGraph } from './generation/typed-graph.js';

export interface DenoiserCheckpoints {
  checkpoint: Checkpoint;
  ranker: Checkpoint;
}

export interface GenerationEvent {
  progress: Progress;
  frame?: TypedGraph;
}

export interface Likelihoods {
  kg_log_likelihood: number | null;
  kg_log_likelihood_step: number;
  kg_state_log_likelihood: number | null;
}

/** `expected` comes first, so that the pictures can leave room for edges that are yet to appear. */
export type CorrectionEvent =
  | { expected: SubgraphEdge[] }
  | { progress: Progress & Partial<Likelihoods>; frame?: SubgraphEdge[] };

interface Releasable {
  release(): Promise<void>;
}

const BASELINE = { leastRuns: 3, milliseconds: 100 };

/** Everything that runs a network. The server calls it in a child process, one call at a time. */
export class Engine {
  private readonly models = new Map<string, { digest: string; model: Releasable }>();
  private readonly baselines = new WeakMap<Ranker, number>();

  async predict({
    checkpoint,
    ...request
  }: SearchRequest & { checkpoint: Checkpoint }): Promise<SearchResult & { baselineMs: number }> {
    const ranker = await this.ranker(checkpoint);
    const baselineMs = this.baselines.get(ranker) ?? (await this.timeExhaustive(ranker));
    return { ...(await search(ranker, request)), baselineMs };
  }

  async similar(request: {
    checkpoint: Checkpoint;
    entity: number;
    count: number;
  }): Promise<{ id: number; similarity: number }[]> {
    return (await this.ranker(request.checkpoint)).entities.nearest(request.entity, request.count);
  }

  async generate(
    request: {
      checkpoint: Checkpoint;
      size: number;
      scaffold?: TypedGraph;
      plan: RunPlan;
      seed: number;
    },
    { signal, emit }: CallContext<GenerationEvent>,
  ): Promise<{ graph: TypedGraph; copies?: State[] }> {
    const space = (await this.generator(request.checkpoint)).space(request.size, request.scaffold);
    const [{ types, copies }] = await runDiffusion(
      space.diffusion,
      space.denoiser,
      request.plan,
      [request.seed],
      {
        signal,
        progress: (progress) => emit({ progress }),
        frame: (progress, frame) => emit({ progress, frame: space.graphOf(frame) }),
      },
    );
    return { graph: space.graphOf(types), copies };
  }

  async correct(
    request: DenoiserCheckpoints & CorrectionRequest & { plan: RunPlan; seed: number },
    { signal, emit }: CallContext<CorrectionEvent>,
  ): Promise<{ changes: Change[]; editable: Pair[]; copies?: State[] }> {
    const correction = await Correction.prepare(await this.denoiser(request), request, signal);
    const { diffusion, denoiser, editable } = correction;
    emit({ expected: correction.expected() });
    const [{ types, copies }] = await runDiffusion(
      diffusion,
      denoiser,
      request.plan,
      [request.seed],
      {
        signal,
        progress: (progress) => emit({ progress }),
        frame: async (progress, types, prediction) => {
          // A repair's film opens on the input, so that it shows where the edges came from.
          const frame =
            prediction || request.task === 'generate'
              ? correction.edges(types)
              : request.subgraph.edges;
          const likelihoods = {
            kg_log_likelihood: await correction.logLikelihood(
              prediction ? correction.edges(diffusion.likeliest(prediction)) : frame,
            ),
            kg_log_likelihood_step: progress.step,
            kg_state_log_likelihood: await correction.logLikelihood(frame),
          };
          emit({ progress: { ...progress, ...likelihoods }, frame });
        },
      },
    );
    return { changes: correction.changes(types), editable, copies };
  }

  async score(request: DenoiserCheckpoints & { triples: Triple[] }): Promise<number[]> {
    return Array.from(await (await this.denoiser(request)).logOdds(request.triples), sigmoid);
  }

  /** Loads generators ahead of their first request. */
  async warm(checkpoints: Checkpoint[]): Promise<void> {
    for (const checkpoint of checkpoints) await this.generator(checkpoint);
  }

  private ranker(checkpoint: Checkpoint): Promise<Ranker> {
    return this.loaded(checkpoint, () => Ranker.load(checkpoint));
  }

  private generator(checkpoint: Checkpoint): Promise<Generator> {
    return this.loaded(checkpoint, () => Generator.load(checkpoint));
  }

  private denoiser({ checkpoint, ranker }: DenoiserCheckpoints): Promise<SubgraphDenoiser> {
    return this.loaded(checkpoint, () => SubgraphDenoiser.load(checkpoint, ranker));
  }

  /** A model is loaded once, and again only when it has been retrained. */
  private async loaded<Model extends Releasable>(
    { card }: Checkpoint,
    load: () => Promise<Model>,
  ): Promise<Model> {
    const earlier = this.models.get(modelName(card));
    if (earlier?.digest === card.sha256) return earlier.model as Model;
    const model = await load();
    this.models.set(modelName(card), { digest: card.sha256, model });
    await earlier?.model.release();
    return model;
  }

  /** The fastest exhaustive search of a short burst. The first ones run cold, many times slower. */
  private async timeExhaustive(ranker: Ranker): Promise<number> {
    let fastest = Infinity;
    const until = performance.now() + BASELINE.milliseconds;
    for (let run = 0; run < BASELINE.leastRuns || performance.now() < until; run++) {
      const result = await search(ranker, {
        chains: toChains(oneHop(0, 0)),
        strategy: { mode: 'exhaustive' },
        topK: 10,
      });
      fastest = Math.min(fastest, result.step1Ms + result.step2Ms);
    }
    this.baselines.set(ranker, fastest);
    return fastest;
  }
}
