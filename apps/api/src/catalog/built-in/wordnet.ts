import { GraphBuilder } from '../../knowledge-graph/graph-builder.js';
import { SPLITS } from '../../knowledge-graph/knowledge-graph.js';
import type { BuiltInGraph } from './built-in-graph.js';

/** A synset's name ends in its part of speech and sense number, as in `dish.n.02`. */
const SENSE = /\.([a-z])\.\d+$/;

export const wordnet: BuiltInGraph = {
  name: 'WN18RR',
  description: 'English word senses from WordNet and how they relate',
  async build(read) {
    const builder = new GraphBuilder();
    for (const split of SPLITS) {
      for (const line of (await read(`${split}.txt`)).trim().split(/\r?\n/)) {
        const [head, relation, tail] = line.split('\t');
        builder.add(head, relation, tail, split);
      }
    }
    return builder.build({
      entityLabel: (name) => name.replace(SENSE, ''),
      relationLabel: (name) => name.replaceAll('_', ' ').trim(),
      entityType: (name) => SENSE.exec(name)?.[1] ?? '',
    });
  },
};
