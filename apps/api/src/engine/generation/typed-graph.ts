/** An undirected graph with typed nodes and edges, each edge once. Edge type 0 means no edge. */
export interface TypedGraph {
  node_types: number[];
  edges: { source_idx: number; target_idx: number; type: number }[];
}

export function neighboursOf(graph: TypedGraph): number[][] {
  const neighbours = graph.node_types.map((): number[] => []);
  for (const edge of graph.edges) {
    neighbours[edge.source_idx].push(edge.target_idx);
    neighbours[edge.target_idx].push(edge.source_idx);
  }
  return neighbours;
}

export function componentsOf(graph: TypedGraph): number[][] {
  const neighbours = neighboursOf(graph);
  const seen = new Set<number>();
  const components: number[][] = [];
  for (let start = 0; start < neighbours.length; start++) {
    if (seen.has(start)) continue;
    const component = new Set([start]);
    for (const node of component) {
      seen.add(node);
      for (const next of neighbours[node]) component.add(next);
    }
    components.push([...component]);
  }
  return components;
}
