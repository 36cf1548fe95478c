import { readOpenKe } from '../../knowledge-graph/formats/openke.js';
import { GraphBuilder } from '../../knowledge-graph/graph-builder.js';
import { SPLITS } from '../../knowledge-graph/knowledge-graph.js';
import type { BuiltInGraph } from './built-in-graph.js';

const CATEGORY = /^concept_([^_]+)_/;

export const nell: BuiltInGraph = {
  name: 'NELL-995',
  description: 'Facts that the Never-Ending Language Learner read off the web',
  async build(read) {
    const builder = new GraphBuilder();
    await readOpenKe(read, SPLITS, builder.add.bind(builder));
    return builder.build({
      entityLabel: (name) => name.replace(CATEGORY, '').replace(/_+/g, ' ').trim(),
      relationLabel: (name) => name.replace(/^concept:/, ''),
      entityType: (name) => CATEGORY.exec(name)?.[1] ?? '',
    });
  },
};
