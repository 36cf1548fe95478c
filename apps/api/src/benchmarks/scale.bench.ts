import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ChildService } from '../processes/child-service.js';
import type { ScaleTrial } from './scale-trial.js';
import type { Row } from './timing.js';

export async function* benchScale(): AsyncGenerator<Row> {
  for (const triples of [300_000, 3_000_000]) {
    const folder = await mkdtemp(join(tmpdir(), 'edgewise-bench-'));
    const trial = new ChildService<ScaleTrial>(
      'benchmark',
      new URL('scale.process.js', import.meta.url),
    );
    try {
      yield await trial.call('run', { triples, folder });
    } finally {
      await trial.stop();
      await rm(folder, { recursive: true });
    }
  }
}
