import { setMaxListeners } from 'node:events';
import { EdgewiseError } from '../errors.js';

export interface LockStatus {
  held: boolean;
  holder: string | null;
  held_ms: number | null;
}

interface Lease {
  holder: string;
  since: number;
  abort: AbortController;
  released: Promise<void>;
}

/** Lets one inference run at a time. The lock is only ever freed by its holder's work ending. */
export class InferenceLock {
  private lease?: Lease;

  constructor(private readonly deadlineMs: number) {}

  get status(): LockStatus {
    const { lease } = this;
    return {
      held: lease !== undefined,
      holder: lease?.holder ?? null,
      held_ms: lease ? Math.round(performance.now() - lease.since) : null,
    };
  }

  /** Runs `work`, or throws INFERENCE_BUSY. Its controller is aborted at the deadline and by `cancel`. */
  async hold<T>(holder: string, work: (abort: AbortController) => Promise<T>): Promise<T> {
    if (this.lease) {
      throw new EdgewiseError(
        'INFERENCE_BUSY',
        'Another inference is running. Try again in a moment.',
        { holder: this.lease.holder },
      );
    }
    const abort = new AbortController();
    // Every frame that waits to be drawn listens for the abort.
    setMaxListeners(Infinity, abort.signal);
    let release = (): void => {};
    this.lease = {
      holder,
      since: performance.now(),
      abort,
      released: new Promise((resolve) => (release = resolve)),
    };
    const deadline = setTimeout(
      () => abort.abort(cancellation(`it passed its deadline of ${this.deadlineMs / 1000} s`)),
      this.deadlineMs,
    );
    try {
      return await work(abort);
    } finally {
      clearTimeout(deadline);
      this.lease = undefined;
      release();
    }
  }

  /** Stops the holder and waits until it has. False if there was none. */
  async cancel(reason: string): Promise<boolean> {
    const { lease } = this;
    lease?.abort.abort(cancellation(reason));
    await lease?.released;
    return lease !== undefined;
  }
}

export function cancellation(reason: string): EdgewiseError {
  return new EdgewiseError('INFERENCE_ERROR', `The run was stopped: ${reason}.`);
}
