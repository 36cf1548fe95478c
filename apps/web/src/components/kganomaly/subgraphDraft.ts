import { coinsApi } from '@/api/coins';
import type { Named, SampleSubgraph, Schemas } from '@/api/types';
import type { Address } from '@/composables/useAddress';

export const MAX_NODES = 20;

export interface DraftEdge {
  source: number;
  target: number;
  relation: Named;
  /** Made up by the page, so that it can tell the visitor whether the lie was caught. */
  planted?: boolean;
}

export type MaskKind = 'auto' | 'half' | 'all' | 'custom';

/** The subgraph in the editor. Edges and the custom mask index `nodes`. */
export interface SubgraphDraft {
  nodes: (Named & { type?: number })[];
  edges: DraftEdge[];
  mask: MaskKind;
  pairs: [number, number][];
}

export function draftOf({ nodes, edges }: SampleSubgraph, mask: MaskKind): SubgraphDraft {
  return {
    nodes: nodes.map((node) => ({
      id: node.entity_id,
      name: node.entity_name,
      label: node.label,
      type: node.type_id,
    })),
    edges: edges.map((edge) => ({
      source: edge.source_idx,
      target: edge.target_idx,
      relation: { id: edge.relation_id, name: edge.relation_name, label: edge.relation_label },
    })),
    mask,
    pairs: [],
  };
}

/** Whether a pair may change. Undefined under `auto`, where the server decides. */
export function isEditable(
  { mask, nodes, pairs }: SubgraphDraft,
  source: number,
  target: number,
): boolean | undefined {
  if (mask === 'auto') return undefined;
  if (mask === 'custom') return pairs.some(([i, j]) => i === source && j === target);
  return mask === 'all' || Math.min(source, target) >= Math.floor(nodes.length / 2);
}

export function withoutNode(
  { nodes, edges, mask, pairs }: SubgraphDraft,
  node: number,
): SubgraphDraft {
  const shifted = (index: number): number => index - Number(index > node);
  return {
    nodes: nodes.filter((_, index) => index !== node),
    edges: edges
      .filter(({ source, target }) => source !== node && target !== node)
      .map((edge) => ({ ...edge, source: shifted(edge.source), target: shifted(edge.target) })),
    mask,
    pairs: pairs.filter((pair) => !pair.includes(node)).map(([i, j]) => [shifted(i), shifted(j)]),
  };
}

/** An edge of the subgraph, repeated from an unlinked source. The rarer its relation here, the likelier. */
export function inventLie(
  { nodes, edges }: SubgraphDraft,
  random: () => number,
): DraftEdge | undefined {
  const linked = (a: number, b: number): boolean =>
    edges.some(
      ({ source, target }) => (source === a && target === b) || (source === b && target === a),
    );
  const lies = edges.flatMap(({ source, target, relation }) =>
    [...nodes.keys()]
      .filter((other) => other !== target && !linked(other, target))
      .map((other) => {
        const usualness = edges.filter((edge) => edge.relation.id === relation.id).length;
        const mistyped = Number(nodes[other].type !== nodes[source].type);
        return {
          lie: { source: other, target, relation, planted: true },
          cost: 100 * mistyped + usualness * (0.5 + random()),
        };
      }),
  );
  return lies.sort((a, b) => a.cost - b.cost).at(0)?.lie;
}

export function requestOf({
  nodes,
  edges,
  mask,
  pairs,
}: SubgraphDraft): Pick<Schemas['KgAnomalyCorrectRequest'], 'subgraph' | 'mask'> {
  return {
    subgraph: {
      nodes: nodes.map(({ id, type }) => ({ entity_id: id, type_id: type ?? 0 })),
      edges: edges.map(({ source, target, relation }) => ({
        source_idx: source,
        target_idx: target,
        relation_id: relation.id,
      })),
    },
    mask: mask === 'custom' ? pairs : mask,
  };
}

function pack(rows: number[][]): string {
  return rows.map((row) => row.join('.')).join('_');
}

function unpack(text = ''): number[][] {
  return text
    .split('_')
    .filter((row) => /^\d+(\.\d+)*$/.test(row))
    .map((row) => row.split('.').map(Number));
}

export function addressOf({ nodes, edges, mask, pairs }: SubgraphDraft): Address {
  return {
    nodes: pack(nodes.map(({ id, type }) => (type === undefined ? [id] : [id, type]))),
    edges: pack(
      edges.map(({ source, relation, target, planted }) => [
        source,
        relation.id,
        target,
        ...(planted ? [1] : []),
      ]),
    ),
    mask,
    pairs: mask === 'custom' ? pack(pairs) : undefined,
  };
}

export async function draftFrom(
  address: Address,
  dataset: string,
  mask: MaskKind,
  signal: AbortSignal,
): Promise<SubgraphDraft> {
  const nodeRows = unpack(address.nodes).slice(0, MAX_NODES);
  const within = (...ends: number[]): boolean => ends.every((end) => end < nodeRows.length);
  const edgeRows = unpack(address.edges).filter(([source, , target]) => within(source, target));
  const [entities, relations] = await Promise.all([
    coinsApi.lookUp(
      dataset,
      'entities',
      nodeRows.map(([id]) => id),
      signal,
    ),
    coinsApi.lookUp(dataset, 'relations', [...new Set(edgeRows.map(([, id]) => id))], signal),
  ]);
  return {
    nodes: entities.map((entity, index) => ({ ...entity, type: nodeRows[index].at(1) })),
    edges: edgeRows.map(([source, id, target, planted]) => ({
      source,
      target,
      relation: relations.find((relation) => relation.id === id)!,
      planted: planted === 1,
    })),
    mask,
    pairs: unpack(address.pairs)
      .filter(([i, j]) => within(i, j))
      .map(([i, j]) => [i, j]),
  };
}
