import { serveParent } from '../processes/serve-parent.js';
import { ScaleTrial } from './scale-trial.js';

serveParent(new ScaleTrial());
