import type { BuiltInGraph } from './built-in-graph.js';
import { freebase } from './freebase.js';
import { nell } from './nell.js';
import { wordnet } from './wordnet.js';
import { world } from './world.js';

export const BUILT_IN_GRAPHS = new Map<string, BuiltInGraph>(
  Object.entries({ world, freebase, wordnet, nell }),
);
