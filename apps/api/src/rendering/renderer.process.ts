import { serveParent } from '../processes/serve-parent.js';
import { Renderer } from './renderer.js';

serveParent(new Renderer());
