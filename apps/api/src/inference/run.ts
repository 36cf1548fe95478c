import type { Progress } from '../engine/diffusion/run.js';
import type { EventStream } from './event-stream.js';

/** A streaming run while it holds the lock: passes the engine's events, and their pictures, to the client. */
export class Run {
  constructor(
    private readonly stream: EventStream,
    private readonly abort: AbortController,
  ) {}

  get signal(): AbortSignal {
    return this.abort.signal;
  }

  /** Lets the renderer work beside the engine. A picture becomes a preview; a failure ends the run. */
  draw(drawing: Promise<string | void>): void {
    drawing.then(
      (image) => image && this.stream.preview(image),
      (error: unknown) => this.abort.abort(error),
    );
  }

  relay<Frame>(
    { progress, frame }: { progress: Progress; frame?: Frame },
    drawFrame: false | ((frame: Frame) => Promise<string>),
  ): void {
    this.stream.progress(progress);
    // The finished graph is drawn with the result.
    const finished =
      progress.step === progress.total && ['denoise', 'finish'].includes(progress.stage);
    if (frame && drawFrame && !finished) this.draw(drawFrame(frame));
  }

  /** Sends the last preview, and returns the result's pictures. */
  finale<Pictures extends { preview: string }>({
    preview,
    ...pictures
  }: Pictures): Omit<Pictures, 'preview'> {
    this.stream.preview(preview);
    return pictures;
  }
}
