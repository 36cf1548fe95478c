import type { Checkpoint } from '../../catalog/model.catalog.js';
import type { Denoiser, Diffusion, Prediction, State, Types } from '../diffusion/diffusion.js';
import { floats, Network, type Tensor } from '../network.js';
import { graphDiffusion, pairsOf } from './model-types.js';
import type { TypedGraph } from './typed-graph.js';

/** A graph generator's checkpoint. */
export class Generator {
  private constructor(
    private readonly checkpoint: Checkpoint,
    readonly network: Network,
  ) {}

  static async load(checkpoint: Checkpoint): Promise<Generator> {
    return new Generator(checkpoint, await Network.load(checkpoint, 'denoiser.onnx'));
  }

  /** The graphs of one size. A scaffold fixes their first nodes, and all pairs among those. */
  space(size: number, scaffold?: TypedGraph): GraphSpace {
    return new GraphSpace(this.checkpoint, this.network, size, scaffold);
  }

  release(): Promise<void> {
    return this.network.release();
  }
}

/** Translates between a graph's variables and the network's tensors. */
export class GraphSpace {
  readonly diffusion: Diffusion;
  private readonly pairs: [number, number][];
  private readonly nodeTypes: number;
  private readonly edgeTypes: number;
  private readonly discrete: boolean;

  constructor(
    { card }: Checkpoint,
    private readonly network: Network,
    private readonly size: number,
    scaffold?: TypedGraph,
  ) {
    const { node_marginals, edge_marginals } = card.dataset_facts as Record<string, number[]>;
    this.nodeTypes = node_marginals.length;
    this.edgeTypes = edge_marginals.length;
    this.discrete = card.variant === 'discrete';
    this.pairs = pairsOf(size);
    this.diffusion = graphDiffusion(card, size, scaffold);
  }

  readonly denoiser: Denoiser = async (states, t) => {
    const { node_logits, edge_logits } = await this.network.run(this.inputs(states, t));
    return states.map((_, graph) =>
      this.prediction(node_logits.data as Float32Array, edge_logits.data as Float32Array, graph),
    );
  };

  graphOf(types: Types): TypedGraph {
    const edges = this.pairs.map(([source_idx, target_idx], pair) => ({
      source_idx,
      target_idx,
      type: types[this.size + pair],
    }));
    return {
      node_types: [...types.subarray(0, this.size)],
      edges: edges.filter(({ type }) => type > 0),
    };
  }

  inputs(states: State[], t: number): Record<string, Tensor> {
    const { size, nodeTypes, edgeTypes, diffusion } = this;
    const nodes = new Float32Array(states.length * size * nodeTypes);
    const edges = new Float32Array(states.length * size * size * edgeTypes);
    states.forEach((state, graph) => {
      const write = (v: number, into: Float32Array, at: number): void => {
        if (this.discrete) into[at + state[v]] = 1;
        else
          for (let from = diffusion.offsets[v]; from < diffusion.offsets[v + 1]; from++)
            into[at++] = state[from];
      };
      for (let node = 0; node < size; node++) write(node, nodes, (graph * size + node) * nodeTypes);
      this.pairs.forEach(([i, j], pair) => {
        write(size + pair, edges, ((graph * size + i) * size + j) * edgeTypes);
        write(size + pair, edges, ((graph * size + j) * size + i) * edgeTypes);
      });
    });
    return {
      nodes: floats(nodes, states.length, size, nodeTypes),
      edges: floats(edges, states.length, size, size, edgeTypes),
      t: floats(new Float32Array(states.length).fill(t), states.length),
    };
  }

  private prediction(
    nodeLogits: Float32Array,
    edgeLogits: Float32Array,
    graph: number,
  ): Prediction {
    const { size, nodeTypes, edgeTypes } = this;
    const { offsets } = this.diffusion;
    const prediction = new Float32Array(offsets[offsets.length - 1]);
    const softmax = (v: number, logits: Float32Array, from: number): void => {
      const [at, count] = [offsets[v], offsets[v + 1] - offsets[v]];
      let largest = -Infinity;
      let sum = 0;
      for (let k = 0; k < count; k++) largest = Math.max(largest, logits[from + k]);
      for (let k = 0; k < count; k++)
        sum += prediction[at + k] = Math.exp(logits[from + k] - largest);
      for (let k = 0; k < count; k++) prediction[at + k] /= sum;
    };
    for (let node = 0; node < size; node++)
      softmax(node, nodeLogits, (graph * size + node) * nodeTypes);
    this.pairs.forEach(([i, j], pair) =>
      softmax(size + pair, edgeLogits, ((graph * size + i) * size + j) * edgeTypes),
    );
    return prediction;
  }
}
