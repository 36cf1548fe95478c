import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { neighboursOf, type TypedGraph } from './typed-graph.js';

export interface Bisection {
  /** Per node, 0 or 1. */
  sides: number[];
  modularity: number;
}

/** The eigenvalues and eigenvectors of the normalised Laplacian, smallest first. */
export function laplacianSpectrum(graph: TypedGraph): EigenvalueDecomposition {
  const neighbours = neighboursOf(graph);
  const laplacian = Matrix.diag(neighbours.map((own) => Number(own.length > 0)));
  neighbours.forEach((own, i) => {
    for (const j of own) laplacian.set(i, j, -1 / Math.sqrt(own.length * neighbours[j].length));
  });
  return new EigenvalueDecomposition(laplacian, { assumeSymmetric: true });
}

/** The split of highest modularity among the cuts along the Fiedler vector. */
export function bisect(graph: TypedGraph): Bisection {
  const degrees = neighboursOf(graph).map((own) => own.length);
  let best: Bisection = { sides: degrees.map(() => 0), modularity: 0 };
  if (graph.edges.length === 0) return best;
  const fiedler = laplacianSpectrum(graph)
    .eigenvectorMatrix.getColumn(1)
    .map((value, node) => value / Math.sqrt(degrees[node] || 1));
  for (const threshold of fiedler) {
    const sides = fiedler.map((value) => Number(value > threshold));
    const inside = graph.edges.filter(
      (edge) => sides[edge.source_idx] === sides[edge.target_idx],
    ).length;
    const volume =
      degrees.reduce((sum, degree, node) => sum + degree * sides[node], 0) /
      (2 * graph.edges.length);
    const modularity = inside / graph.edges.length - volume ** 2 - (1 - volume) ** 2;
    if (modularity > best.modularity) best = { sides, modularity };
  }
  return best;
}
