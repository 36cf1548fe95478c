import type { KnowledgeGraph } from '../../knowledge-graph/knowledge-graph.js';

/** Reads one of the dataset's files, by its name in datasets/manifest.json. */
export type ReadSource = (name: string) => Promise<string>;

export interface BuiltInGraph {
  name: string;
  description: string;
  build(read: ReadSource): Promise<KnowledgeGraph>;
}
