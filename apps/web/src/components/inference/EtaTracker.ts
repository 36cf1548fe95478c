import type { Progress } from '@/api/types';

/** Estimates the time left in a stage from its pace so far. */
export class EtaTracker {
  private first?: { stage: string; step: number; at: number };

  secondsLeft(
    { stage, step, total }: Pick<Progress, 'stage' | 'step' | 'total'>,
    now: number = performance.now(),
  ): number | undefined {
    if (this.first?.stage !== stage) this.first = { stage, step, at: now };
    const done = step - this.first.step;
    return done > 0 ? ((now - this.first.at) / 1000 / done) * (total - step) : undefined;
  }
}
