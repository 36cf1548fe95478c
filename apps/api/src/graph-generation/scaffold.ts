import { COLLECTIONS } from '../catalog/graph-collections.js';
import type { TypedGraph } from '../engine/generation/typed-graph.js';
import { EdgewiseError, invalid } from '../errors.js';
import type { GenerateRequest } from './graph-generation.schemas.js';

/** The request's scaffold as a graph, if it has one, or the reason why it cannot fit. */
export async function scaffoldOf(
  { dataset_id, scaffold, num_nodes }: GenerateRequest,
  parse: (smiles: string) => TypedGraph | Promise<TypedGraph>,
): Promise<TypedGraph | undefined> {
  if (!scaffold) return undefined;
  let graph: TypedGraph;
  try {
    graph = await parse(scaffold);
  } catch (error) {
    throw error instanceof EdgewiseError && error.code === 'INVALID_REQUEST'
      ? invalid(`scaffold: ${error.message}`)
      : error;
  }
  const room = num_nodes ?? COLLECTIONS[dataset_id].maxNodes;
  if (graph.node_types.length > room) {
    throw invalid(
      `scaffold: has ${graph.node_types.length} heavy atoms, but ${num_nodes ? 'num_nodes is' : 'molecules have at most'} ${room}`,
    );
  }
  return graph;
}
