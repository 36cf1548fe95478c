import { EdgewiseError } from '../errors.js';
import type { KnowledgeGraph } from './knowledge-graph.js';
import { NameSearch } from './name-search.js';
import { PathEvidence } from './path-evidence.js';

export type Kind = 'entities' | 'relations';

const SINGULAR = { entities: 'entity', relations: 'relation' };

/** Builds something for a graph at first use, and keeps it for as long as the graph lives. */
function perGraph<Index>(
  build: (graph: KnowledgeGraph) => Index,
): (graph: KnowledgeGraph) => Index {
  const built = new WeakMap<KnowledgeGraph, Index>();
  return (graph) => {
    if (!built.has(graph)) built.set(graph, build(graph));
    return built.get(graph)!;
  };
}

export const nameSearch: Record<Kind, (graph: KnowledgeGraph) => NameSearch> = {
  entities: perGraph((graph) => new NameSearch(graph.entities, (id) => graph.adjacency.degree(id))),
  relations: perGraph((graph) => new NameSearch(graph.relations)),
};

export const pathEvidence = perGraph((graph) => new PathEvidence(graph));

/** The id that `given` stands for: itself if in range, or that of a name or label. `field` is for the error. */
export function resolveId(
  graph: KnowledgeGraph,
  kind: Kind,
  given: number | string,
  field: string,
): number {
  const refuse = (problem: string): never => {
    throw new EdgewiseError('INFERENCE_ERROR', `${field}: ${problem}`, { field });
  };
  const { size, names } = graph[kind];
  if (typeof given === 'number') {
    return given >= 0 && given < size
      ? given
      : refuse(`${SINGULAR[kind]} id ${given} is out of range (0 to ${size - 1})`);
  }
  const exact = graph[kind].idOf(given);
  if (exact !== undefined) return exact;
  const search = nameSearch[kind](graph);
  const matches = search.resolve(given);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1)
    return refuse(
      `'${given}' could be any of ${matches
        .slice(0, 6)
        .map((id) => `'${names[id]}'`)
        .join(', ')}`,
    );
  const suggestion = search.suggest(given);
  return refuse(
    `there is no ${SINGULAR[kind]} '${given}'${suggestion ? `. Did you mean '${suggestion}'?` : ''}`,
  );
}
