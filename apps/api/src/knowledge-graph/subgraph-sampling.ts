import type { Random } from '../random.js';
import type { KnowledgeGraph, Split } from './knowledge-graph.js';

export const MAX_SUBGRAPH_NODES = 20;
const FEWEST_NODES = 6;
const ATTEMPTS = 30;
/** A node may bring this many edges with it. More would make the picture unreadable. */
const MOST_NEW_EDGES = 4;

export interface SubgraphEdge {
  source_idx: number;
  target_idx: number;
  relation_id: number;
}

export interface Subgraph {
  entities: number[];
  edges: SubgraphEdge[];
}

export interface SubgraphSource {
  /** The split whose triples the subgraphs are grown around. */
  around: Split;
  /** The last split whose triples they may contain. */
  through: Split;
  size?: number;
}

/** The latest split, up to `wanted`, that has any triples. */
export function latestSplit(graph: KnowledgeGraph, wanted: Split): Split {
  if (graph.counts[wanted] > 0) return wanted;
  return latestSplit(graph, wanted === 'test' ? 'valid' : 'train');
}

/**
 * A connected subgraph with every linked pair among its nodes, and one relation for each. The nodes
 * are listed against the order of growth, so the later half is connected and holds the seed triple.
 * It has 6 to 20 nodes, or fewer if the graph has no such part.
 */
export function sampleSubgraph(
  graph: KnowledgeGraph,
  source: SubgraphSource,
  random: Random,
): Subgraph {
  const size = source.size ?? FEWEST_NODES + random.below(MAX_SUBGRAPH_NODES - FEWEST_NODES + 1);
  const [from, to] = graph.range(latestSplit(graph, source.around));
  let best: Subgraph = { entities: [], edges: [] };
  for (
    let attempt = 0;
    attempt < ATTEMPTS && best.entities.length < (source.size ?? FEWEST_NODES);
    attempt++
  ) {
    // In a dense graph no small subgraph is sparse, so the limit gives way.
    const mostNewEdges = MOST_NEW_EDGES + Math.max(0, attempt - 3) * 2;
    const growth = new Growth(graph, graph.range(source.through)[1], random);
    const grown = growth.around(from + random.below(to - from), size, mostNewEdges);
    if (grown.entities.length > best.entities.length) best = grown;
  }
  return best;
}

class Growth {
  private readonly nodes: number[] = [];
  /** By ordered pair of entities, the triple that stands for it. */
  private readonly links = new Map<number, number>();

  constructor(
    private readonly graph: KnowledgeGraph,
    private readonly limit: number,
    private readonly random: Random,
  ) {}

  around(seed: number, size: number, mostNewEdges: number): Subgraph {
    const { graph, nodes, random } = this;
    const [head, , tail] = graph.triple(seed);
    for (const end of new Set([head, tail])) this.admit(end, Infinity);
    if (head !== tail) this.links.set(this.pairOf(seed), seed);
    for (let tries = 0; tries < 8 * size && nodes.length < size; tries++) {
      const [from, to] = graph.adjacency.arcs(random.pick(nodes));
      const arc = from + random.below(to - from);
      const entity = graph.adjacency.target[arc];
      if (graph.adjacency.triple[arc] < this.limit && !nodes.includes(entity))
        this.admit(entity, mostNewEdges);
    }
    const entities = nodes.toReversed();
    const edges = [...this.links.values()].map((index) => {
      const [source, relation_id, target] = graph.triple(index);
      return {
        source_idx: entities.indexOf(source),
        target_idx: entities.indexOf(target),
        relation_id,
      };
    });
    return { entities, edges };
  }

  private pairOf(index: number): number {
    return (
      this.graph.triples[3 * index] * this.graph.entities.size + this.graph.triples[3 * index + 2]
    );
  }

  private admit(entity: number, mostNewEdges: number): void {
    const { adjacency } = this.graph;
    const found: number[] = [];
    const scan = (source: number, targets: number[]): void => {
      const [from, to] = adjacency.arcs(source);
      for (let arc = from; arc < to; arc++) {
        if (targets.includes(adjacency.target[arc]) && adjacency.triple[arc] < this.limit)
          found.push(adjacency.triple[arc]);
      }
    };
    // Scan from whichever side has fewer arcs: hubs have thousands.
    const lighter = this.nodes.filter(
      (node) => 20 * adjacency.degree(node) < adjacency.degree(entity),
    );
    for (const node of lighter) scan(node, [entity]);
    if (lighter.length < this.nodes.length)
      scan(
        entity,
        this.nodes.filter((node) => !lighter.includes(node)),
      );

    const links = new Map(this.random.shuffle(found).map((index) => [this.pairOf(index), index]));
    if (links.size > mostNewEdges) return;
    this.nodes.push(entity);
    for (const [pair, index] of links) this.links.set(pair, index);
  }
}
