import type { Checkpoint } from '../../catalog/model.catalog.js';
import type { Chains } from '../../knowledge-graph/query.js';
import { floats, integers, Network, type Tensor } from '../network.js';
import { ALGORITHMS, type AlgorithmId } from './algorithms.js';
import { Candidates } from './candidates.js';
import { CommunityTiles, SLOTS, type Tiles } from './community-tiles.js';
import { readRankerVectors, type VectorTable } from './vector-table.js';

const HOPS = 3;
/** Slots per call for the coordinate-wise models, whose intermediate tensors then stay in cache. */
const CHUNK = 1024;

export interface EncodedQuery {
  query: Tensor;
  /** Per community, the router's logit that it holds the answer. */
  logits: Float32Array;
}

/** A COINs checkpoint: its two networks and its entity table. */
export class Ranker {
  readonly entities: VectorTable;
  readonly communities: CommunityTiles;
  readonly logSizes: Float32Array;
  private readonly noHop: number;
  private readonly matrixProduct: boolean;
  private readonly allCommunities: number[];
  private packed?: Tiles;

  private constructor(
    checkpoint: Checkpoint,
    private readonly queryNetwork: Network,
    private readonly scoreNetwork: Network,
  ) {
    const { entities, community } = readRankerVectors(checkpoint);
    const { variant, dataset_facts } = checkpoint.card;
    this.entities = entities;
    this.communities = new CommunityTiles(entities, community);
    this.logSizes = Float32Array.from(this.communities.sizes, Math.log);
    this.noHop = 2 * (dataset_facts.relations as number);
    this.matrixProduct = ALGORITHMS[variant as AlgorithmId].matrixProduct;
    this.allCommunities = [...this.communities.sizes.keys()];
  }

  static async load(checkpoint: Checkpoint): Promise<Ranker> {
    const query = await Network.load(checkpoint, 'query.onnx');
    return new Ranker(checkpoint, query, await Network.load(checkpoint, 'score.onnx'));
  }

  async encode({ anchors, paths, onward }: Chains): Promise<EncodedQuery> {
    const count = anchors.length;
    const padded = new Array<number>(count * HOPS).fill(this.noHop);
    paths.forEach((path, chain) =>
      padded.splice((chain + 1) * HOPS - path.length, path.length, ...path),
    );
    const { query, logits } = await this.queryNetwork.run({
      anchors: floats(this.entities.vectors(anchors), 1, count, this.entities.width),
      homes: integers(
        anchors.map((anchor) => this.communities.communityOf[anchor]),
        1,
        count,
      ),
      paths: integers(padded, 1, count, HOPS),
      onward: integers([onward ?? this.noHop], 1),
    });
    return { query, logits: logits.data as Float32Array };
  }

  async score(query: Tensor, communities: number[]): Promise<Candidates> {
    const scores = communities.length
      ? await this.run(query, this.communities.gather(communities))
      : new Float32Array();
    return new Candidates(this.communities, communities, scores, 'tiled');
  }

  /** Exhaustive search gets the layout that is fastest for it, so that it is a fair baseline. */
  async scoreAll(query: Tensor): Promise<Candidates> {
    const { size } = this.entities;
    const [slots, chunk] = this.matrixProduct ? [size, size] : [SLOTS, CHUNK];
    const packed = (this.packed ??= this.communities.packed(slots));
    let scores = await this.run(query, packed.inputs(0, Math.min(chunk, packed.size)));
    if (chunk < packed.size) {
      const first = scores;
      (scores = new Float32Array(packed.size)).set(first);
      for (let from = chunk; from < packed.size; from += chunk) {
        scores.set(
          await this.run(query, packed.inputs(from, Math.min(from + chunk, packed.size))),
          from,
        );
      }
    }
    return new Candidates(this.communities, this.allCommunities, scores, 'packed');
  }

  async release(): Promise<void> {
    await this.queryNetwork.release();
    await this.scoreNetwork.release();
  }

  private async run(query: Tensor, entities: Record<string, Tensor>): Promise<Float32Array> {
    return (await this.scoreNetwork.run({ query, ...entities })).scores.data as Float32Array;
  }
}
