interface Algorithm {
  name: string;
  description: string;
  multiHop: boolean;
  /** Whether step 2 is one matrix product, or works on every coordinate of every entity. */
  matrixProduct: boolean;
  /** Its training starts from this model's vectors. */
  warmStart?: 'transe';
}

const algorithms = {
  transe: {
    name: 'TransE',
    description: 'A relation is a translation from head to tail.',
    multiHop: false,
    matrixProduct: true,
  },
  distmult: {
    name: 'DistMult',
    description: 'A relation weighs each coordinate of the product of head and tail.',
    multiHop: false,
    matrixProduct: true,
  },
  complex: {
    name: 'ComplEx',
    description: 'DistMult over complex numbers, which can tell a relation from its reverse.',
    multiHop: false,
    matrixProduct: true,
  },
  rotate: {
    name: 'RotatE',
    description: 'A relation is a rotation in complex space.',
    multiHop: false,
    matrixProduct: true,
  },
  q2b: {
    name: 'Query2Box',
    description: 'A query is a box that hops move and intersections shrink.',
    multiHop: true,
    matrixProduct: false,
    warmStart: 'transe',
  },
  kbgat: {
    name: 'KBGAT',
    description: 'Entities attend to the triples around them; a convolution scores the link.',
    multiHop: false,
    matrixProduct: false,
    warmStart: 'transe',
  },
} satisfies Record<string, Algorithm>;

export type AlgorithmId = keyof typeof algorithms;
export const ALGORITHMS: Record<AlgorithmId, Algorithm> = algorithms;
export const ALGORITHM_IDS = Object.keys(algorithms) as [AlgorithmId, ...AlgorithmId[]];
