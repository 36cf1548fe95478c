import { readOpenKe } from '../../knowledge-graph/formats/openke.js';
import { GraphBuilder } from '../../knowledge-graph/graph-builder.js';
import { SPLITS } from '../../knowledge-graph/knowledge-graph.js';
import type { BuiltInGraph } from './built-in-graph.js';

/** `/people/person/nationality` is "person nationality"; a two-part path adds its last word. */
function relationLabel(name: string): string {
  const [first, second] = name.split('./').map((path) => path.split('/'));
  const parts = new Set([...first.slice(-2), ...(second?.slice(-1) ?? [])]);
  // Freebase writes "date(s)" as `date_s`.
  return [...parts].join(' ').replace(/_s\b/g, 's').replaceAll('_', ' ');
}

export const freebase: BuiltInGraph = {
  name: 'FB15k-237',
  description: 'People, films, places and awards from Freebase',
  async build(read) {
    const builder = new GraphBuilder();
    await readOpenKe(read, SPLITS, builder.add.bind(builder));
    const lines = (await read('entity2text.txt')).split(/\r?\n/);
    const labels = new Map(lines.map((line) => line.split('\t') as [string, string]));
    return builder.build({ entityLabel: (name) => labels.get(name) ?? name, relationLabel });
  },
};
