import { coinsApi, type Kind } from '@/api/coins';
import type { Named, PredictRequest, QueryStructure } from '@/api/types';
import { choiceIn, numberIn, type Address } from '@/composables/useAddress';

/** A query as it is being filled in. `entities` holds the anchors and the pinned variables. */
export interface QueryDraft extends Required<
  Pick<PredictRequest, 'algorithm' | 'search' | 'exclude' | 'inverse'>
> {
  dataset: string;
  structure: QueryStructure['id'];
  entities: Record<string, Named | undefined>;
  relations: Record<string, Named | undefined>;
  topK: number;
}

export function emptyDraft(): QueryDraft {
  return {
    dataset: 'world',
    structure: '1p',
    algorithm: 'complex',
    search: 'open',
    exclude: 'none',
    entities: {},
    relations: {},
    inverse: [],
    topK: 10,
  };
}

function idsOf(
  slots: Record<string, Named | undefined>,
  keys: string[] = Object.keys(slots),
): Record<string, number> {
  return Object.fromEntries(keys.flatMap((key) => (slots[key] ? [[key, slots[key].id]] : [])));
}

/** Undefined while an anchor or a relation is missing. */
export function requestOf(
  draft: QueryDraft,
  { nodes, edges }: QueryStructure,
): PredictRequest | undefined {
  const nodesOf = (type: string): string[] =>
    nodes.filter((node) => node.type === type).map(({ id }) => id);
  if (
    !nodesOf('anchor').every((id) => draft.entities[id]) ||
    !edges.every(({ id }) => draft.relations[id])
  )
    return undefined;
  return {
    dataset_id: draft.dataset,
    algorithm: draft.algorithm,
    query_structure: draft.structure,
    anchors: idsOf(draft.entities, nodesOf('anchor')),
    variables: idsOf(draft.entities, nodesOf('variable')),
    relations: idsOf(draft.relations),
    inverse: draft.inverse,
    search: draft.search,
    exclude: draft.exclude,
    top_k: draft.topK,
  };
}

export function addressOf({
  dataset,
  structure,
  algorithm,
  search,
  exclude,
  entities,
  relations,
  inverse,
  topK,
}: QueryDraft): Address {
  const slots = Object.entries({ ...idsOf(entities), ...idsOf(relations) }).map(
    ([key, id]): [string, string] => [key, String(id)],
  );
  return {
    dataset,
    structure,
    ...Object.fromEntries(slots),
    inverse: inverse.join() || undefined,
    algorithm,
    search: search === 'open' ? undefined : search,
    exclude: exclude === 'none' ? undefined : exclude,
    top: topK === 10 ? undefined : String(topK),
  };
}

/** The slots and switches of an address, with the names of its ids. */
export async function draftFrom(
  address: Address,
  dataset: string,
  { nodes, edges }: QueryStructure,
  signal: AbortSignal,
): Promise<Partial<QueryDraft>> {
  const named = async (kind: Kind, slots: { id: string }[]): Promise<Record<string, Named>> => {
    const keys = slots.map(({ id }) => id).filter((key) => numberIn(address, key) !== undefined);
    const found = await coinsApi.lookUp(
      dataset,
      kind,
      keys.map((key) => Number(address[key])),
      signal,
    );
    return Object.fromEntries(keys.map((key, index) => [key, found[index]]));
  };
  const [entities, relations] = await Promise.all([
    named(
      'entities',
      nodes.filter(({ type }) => type !== 'target'),
    ),
    named('relations', edges),
  ]);
  return {
    entities,
    relations,
    inverse: edges.map(({ id }) => id).filter((id) => address.inverse?.split(',').includes(id)),
    search: choiceIn(address, 'search', ['open', 'hit', 'exhaustive'] as const),
    exclude: choiceIn(address, 'exclude', ['none', 'train', 'known'] as const),
    topK: numberIn(address, 'top') ?? 10,
  };
}
