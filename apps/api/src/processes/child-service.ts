import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { EdgewiseError } from '../errors.js';
import type { CallContext, FromChild, ToChild } from './protocol.js';

type ArgumentOf<Method> = Method extends (argument: infer Argument, context: never) => unknown
  ? Argument
  : never;
type ResultOf<Method> = Method extends (...args: never[]) => infer Result ? Awaited<Result> : never;
type EventOf<Method> = Method extends (
  argument: never,
  context: CallContext<infer Event>,
) => unknown
  ? Event
  : never;

interface CallOptions<Event> {
  signal?: AbortSignal;
  onEvent?(event: Event): void;
}

interface Pending {
  onEvent(event: unknown): void;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** A child that has not given up a cancelled call by then is stuck, and is killed. */
const CANCEL_GRACE_MS = 2000;

/** An instance of `Service` in a child process, which is started again whenever it is needed. */
export class ChildService<Service> {
  private child?: ChildProcess;
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;
  private stopped = false;

  constructor(
    private readonly name: string,
    private readonly entry: URL,
  ) {}

  /** Settles only once the child has stopped working on the call, even if it was cancelled. */
  async call<Name extends keyof Service & string>(
    method: Name,
    argument: ArgumentOf<Service[Name]>,
    { signal, onEvent = () => {} }: CallOptions<EventOf<Service[Name]>> = {},
  ): Promise<ResultOf<Service[Name]>> {
    signal?.throwIfAborted();
    const child = this.running();
    const id = this.nextId++;
    // A failed write means that the child is dying, and its exit rejects the call.
    const send = (message: ToChild): boolean => child.send(message, () => {});
    let grace: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      send({ id, cancel: true });
      grace = setTimeout(() => child.kill('SIGKILL'), CANCEL_GRACE_MS);
    };
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.pending.set(id, { onEvent, resolve, reject } as Pending);
        send({ id, method, argument });
      });
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      this.pending.delete(id);
      signal?.removeEventListener('abort', cancel);
      clearTimeout(grace);
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    if (this.child?.kill('SIGKILL')) await once(this.child, 'exit');
  }

  private running(): ChildProcess {
    if (this.stopped) throw new EdgewiseError('MODEL_UNAVAILABLE', 'The server is shutting down');
    if (this.child) return this.child;
    const child = fork(this.entry, {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (message: FromChild) => {
      const call = this.pending.get(message.id);
      if ('event' in message) call?.onEvent(message.event);
      else if ('error' in message)
        call?.reject(new EdgewiseError(message.error.code, message.error.message));
      else call?.resolve(message.result);
    });
    const ended = (cause: string): void => {
      if (this.child !== child) return;
      this.child = undefined;
      const error = new EdgewiseError(
        'INFERENCE_ERROR',
        `The ${this.name} process stopped (${cause}). Try again.`,
      );
      for (const call of this.pending.values()) call.reject(error);
    };
    child.on('exit', (code, signal) => ended(signal ?? `exit code ${code}`));
    child.on('error', (error) => ended(error.message));
    return (this.child = child);
  }
}
