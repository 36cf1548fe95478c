/**
 * `thesis_section` points into "Scalable Methods for Knowledge Graph Reasoning and Generation"
 * (EPFL, 2025): by number where we know it, and otherwise by subject.
 */
export const METHODS = [
  {
    id: 'coins',
    name: 'COINs: knowledge graph reasoning',
    thesis_section: '3.1',
    description:
      'Predicts links and answers multi-hop queries by ranking communities before entities.',
  },
  {
    id: 'multiproxan',
    name: 'MultiProxAn: graph generation',
    thesis_section: 'Generation',
    description:
      'Generates molecules and graphs by diffusion, with standard or MultiProx sampling.',
  },
  {
    id: 'kg_anomaly',
    name: 'Knowledge graph anomaly correction',
    thesis_section: 'Generation',
    description:
      'Repairs the wrong edges of a subgraph by diffusion, and finds the doubtful facts of a whole graph.',
  },
];
