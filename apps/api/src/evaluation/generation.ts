import type { CollectionSplits } from '../catalog/graph-collections.js';
import { judgeMolecule, ringSizes } from '../chemistry/molecule.js';
import { Chemistry } from '../chemistry/rdkit.js';
import type { Checkpoint } from '../catalog/model.catalog.js';
import { generateMany, type BatchRequest } from '../engine/generation/batch.js';
import { bisect, laplacianSpectrum } from '../engine/generation/two-communities.js';
import { componentsOf, neighboursOf, type TypedGraph } from '../engine/generation/typed-graph.js';
import type { HeldOutSplit } from './ranking.js';
import {
  discrepancy,
  histogram,
  share,
  totalVariation,
  type Metrics,
  type OnProgress,
} from './statistics.js';

/** Equal for isomorphic graphs, and for few others: each node's type and degree, and its neighbours'. */
function invariant(graph: TypedGraph): string {
  const neighbours = neighboursOf(graph);
  const own = neighbours.map((others, node) => `${graph.node_types[node]}:${others.length}`);
  return neighbours
    .map((others, node) => [own[node], ...others.map((other) => own[other]).sort()].join())
    .sort()
    .join(' ');
}

async function judgeMolecules(
  graphs: TypedGraph[],
  splits: CollectionSplits,
  split: HeldOutSplit,
): Promise<Metrics> {
  const chemistry = await Chemistry.load();
  const reports = graphs.map((graph) => judgeMolecule(chemistry, graph));
  const valid = graphs.filter((_, index) => reports[index].valid);
  const distinct = new Set(reports.flatMap(({ smiles }) => smiles ?? []));
  const shapes = new Set(valid.map(invariant));
  const trained = new Set(
    splits.train
      .filter((graph) => shapes.has(invariant(graph)))
      .map((graph) => judgeMolecule(chemistry, graph).smiles),
  );
  const distance = (values: (graph: TypedGraph) => number[]): number =>
    totalVariation(histogram(valid.flatMap(values)), histogram(splits[split].flatMap(values)));
  return {
    samples: graphs.length,
    ...share('valid', valid.length, graphs.length),
    ...share(
      'valid_connected',
      reports.filter((report) => report.valid && report.connected).length,
      graphs.length,
    ),
    ...share('unique', distinct.size, valid.length),
    ...share('novel', [...distinct].filter((smiles) => !trained.has(smiles)).length, distinct.size),
    atom_distance: distance((graph) => graph.node_types),
    bond_distance: distance((graph) => graph.edges.map(({ type }) => type)),
    ring_distance: distance((graph) => ringSizes(chemistry, graph)),
  };
}

/** Connected, and cut into two parts of at least a third of the nodes with a modularity of 0.3 or more. */
export function hasTwoCommunities(graph: TypedGraph): boolean {
  const { sides, modularity } = bisect(graph);
  const smaller = Math.min(...[0, 1].map((side) => sides.filter((own) => own === side).length));
  return componentsOf(graph).length === 1 && modularity >= 0.3 && 3 * smaller >= sides.length;
}

function clusteringCoefficients(graph: TypedGraph): number[] {
  const neighbours = neighboursOf(graph);
  return neighbours.map((own) => {
    const closed = own.flatMap((other) =>
      neighbours[other].filter((third) => own.includes(third)),
    ).length;
    return own.length < 2 ? 0 : closed / (own.length * (own.length - 1));
  });
}

function binned(values: number[], top: number, bins: number): number[] {
  return histogram(
    values.map((value) => Math.max(0, Math.min(bins - 1, Math.floor((value / top) * bins + 1e-6)))),
  );
}

/** The histograms and kernel widths of GRAN (Liao et al., 2019). */
const STATISTICS: Record<string, { of(graph: TypedGraph): number[]; sigma: number }> = {
  degree: { of: (graph) => histogram(neighboursOf(graph).map((own) => own.length)), sigma: 1 },
  clustering: { of: (graph) => binned(clusteringCoefficients(graph), 1, 100), sigma: 0.1 },
  spectral: { of: (graph) => binned(laplacianSpectrum(graph).realEigenvalues, 2, 200), sigma: 1 },
};

function judgeCommunityGraphs(
  graphs: TypedGraph[],
  splits: CollectionSplits,
  split: HeldOutSplit,
): Metrics {
  const trained = new Set(splits.train.map(invariant));
  const metrics: Metrics = {
    samples: graphs.length,
    ...share('two_communities', graphs.filter(hasTwoCommunities).length, graphs.length),
    training_two_communities: splits.train.filter(hasTwoCommunities).length / splits.train.length,
    ...share(
      'novel',
      graphs.filter((graph) => !trained.has(invariant(graph))).length,
      graphs.length,
    ),
  };
  for (const [name, statistic] of Object.entries(STATISTICS)) {
    const [own, training, heldOut] = [graphs, splits.train, splits[split]].map((set) =>
      set.map((graph) => statistic.of(graph)),
    );
    metrics[`${name}_mmd`] = discrepancy(own, heldOut, statistic.sigma);
    metrics[`${name}_training_mmd`] = discrepancy(training, heldOut, statistic.sigma);
    metrics[`${name}_ratio`] = metrics[`${name}_mmd`] / metrics[`${name}_training_mmd`];
  }
  return metrics;
}

const MULTIPROX = { m: 10, t: 0.5, t_prime: 0.1, n: 1, gibbs_chain_freq: 0 };

/** Standard sampling in full; then the headline shares at 50 steps and after one round of MultiProx. */
export async function evaluateGenerator(
  checkpoint: Checkpoint,
  splits: CollectionSplits,
  {
    split,
    count,
    steps,
    molecular,
  }: { split: HeldOutSplit; count: number; steps: number; molecular: boolean },
  onProgress: OnProgress,
): Promise<Metrics> {
  // Tuning and reporting draw different seeds.
  const seeds = Array.from({ length: count }, (_, index) =>
    split === 'test' ? index : -1 - index,
  );
  const trials: [prefix: string, plan: Omit<BatchRequest, 'seeds'>][] = [
    ['', { steps }],
    ['steps_50_', { steps: 50 }],
    ['multiprox_', { steps, multiprox: MULTIPROX }],
  ];
  const metrics: Metrics = {};
  for (const [trial, [prefix, plan]] of trials.entries()) {
    const graphs = await generateMany(checkpoint, { ...plan, seeds }, (done) =>
      onProgress((trial + done / count) / trials.length),
    );
    const judged = await (molecular ? judgeMolecules : judgeCommunityGraphs)(graphs, splits, split);
    for (const [name, value] of Object.entries(judged)) {
      if (!prefix || /^(valid|unique|two_communities)|distance$/.test(name))
        metrics[prefix + name] = value;
    }
  }
  return metrics;
}
