import type { SubgraphEdge } from '../../knowledge-graph/subgraph-sampling.js';

export const CHANGE_STATUSES = ['unchanged', 'modified', 'added', 'removed'] as const;
export type ChangeStatus = (typeof CHANGE_STATUSES)[number];

export interface Change extends SubgraphEdge {
  status: ChangeStatus;
  original_relation_id?: number;
  confidence?: number;
}

export function edgeKey(edge: SubgraphEdge): string {
  return `${edge.source_idx} ${edge.target_idx} ${edge.relation_id}`;
}

/**
 * Lists every edge of `before` once and in order, then the additions. A new relation on a pair that
 * lost one counts as a modification of it.
 */
export function listChanges(before: SubgraphEdge[], after: SubgraphEdge[]): Change[] {
  const [had, has] = [new Set(before.map(edgeKey)), new Set(after.map(edgeKey))];
  const fresh = after.filter((edge) => !had.has(edgeKey(edge)));
  const changes = before.map((edge): Change => {
    if (has.has(edgeKey(edge))) return { ...edge, status: 'unchanged' };
    const place = fresh.findIndex(
      (other) => other.source_idx === edge.source_idx && other.target_idx === edge.target_idx,
    );
    if (place < 0) return { ...edge, status: 'removed' };
    return {
      ...fresh.splice(place, 1)[0],
      status: 'modified',
      original_relation_id: edge.relation_id,
    };
  });
  return [...changes, ...fresh.map((edge): Change => ({ ...edge, status: 'added' }))];
}

export function countChanges(changes: Change[]): Record<ChangeStatus, number> {
  const summary = { unchanged: 0, modified: 0, added: 0, removed: 0 };
  for (const { status } of changes) summary[status]++;
  return summary;
}
