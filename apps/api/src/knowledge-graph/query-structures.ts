export const TARGET = 't';

export interface QueryEdge {
  id: string;
  source: string;
  target: string;
}

export interface QueryStructure {
  name: string;
  description: string;
  /** A tree that points at the target. An edge comes after those that lead to its source. */
  edges: QueryEdge[];
  anchors: string[];
  variables: string[];
}

function structure(
  name: string,
  description: string,
  ...arrows: [string, string][]
): QueryStructure {
  const sources = arrows.map(([source]) => source);
  return {
    name,
    description,
    edges: arrows.map(([source, target], index) => ({ id: `r${index + 1}`, source, target })),
    anchors: sources.filter((node) => node.startsWith('a')),
    variables: sources.filter((node) => node.startsWith('v')),
  };
}

export const STRUCTURE_IDS = ['1p', '2p', '3p', '2i', '3i', 'ip', 'pi'] as const;
export type StructureId = (typeof STRUCTURE_IDS)[number];

export const STRUCTURES: Record<StructureId, QueryStructure> = {
  '1p': structure('One hop', 'Follow one relation from the anchor.', ['a', 't']),
  '2p': structure('Two hops', 'Follow two relations in a row.', ['a', 'v1'], ['v1', 't']),
  '3p': structure(
    'Three hops',
    'Follow three relations in a row.',
    ['a', 'v1'],
    ['v1', 'v2'],
    ['v2', 't'],
  ),
  '2i': structure(
    'Two conditions',
    'Find what two anchors both lead to.',
    ['a1', 't'],
    ['a2', 't'],
  ),
  '3i': structure(
    'Three conditions',
    'Find what three anchors all lead to.',
    ['a1', 't'],
    ['a2', 't'],
    ['a3', 't'],
  ),
  ip: structure(
    'Meet, then hop',
    'Find what two anchors both lead to, then follow one more relation.',
    ['a1', 'v1'],
    ['a2', 'v1'],
    ['v1', 't'],
  ),
  pi: structure(
    'Hop, then meet',
    'Find where two hops from one anchor meet one hop from another.',
    ['a1', 'v1'],
    ['v1', 't'],
    ['a2', 't'],
  ),
};
