import { serveParent } from '../processes/serve-parent.js';
import { Engine } from './engine.js';

serveParent(new Engine());
