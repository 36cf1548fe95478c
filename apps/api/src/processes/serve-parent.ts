import { EdgewiseError, messageOf } from '../errors.js';
import type { CallContext, FromChild, ToChild } from './protocol.js';

type Method = (argument: unknown, context: CallContext<unknown>) => unknown;

/** Answers the parent's calls with `service`'s methods, strictly one after another. */
export function serveParent(service: object): void {
  const calls = new Map<number, AbortController>();
  let queue = Promise.resolve();
  const send = (message: FromChild): void =>
    void process.send!(message, undefined, undefined, () => {});

  async function answer(id: number, method: string, argument: unknown): Promise<void> {
    const { signal } = calls.get(id)!;
    try {
      signal.throwIfAborted();
      const context = { signal, emit: (event: unknown) => send({ id, event }) };
      send({ id, result: await (service as Record<string, Method>)[method](argument, context) });
    } catch (error) {
      const known = error instanceof EdgewiseError;
      send({
        id,
        error: {
          code: known ? error.code : 'INFERENCE_ERROR',
          message: known ? error.message : `Inference failed: ${messageOf(error)}`,
        },
      });
    } finally {
      calls.delete(id);
    }
  }

  process.on('message', (message: ToChild) => {
    if ('cancel' in message) return calls.get(message.id)?.abort();
    calls.set(message.id, new AbortController());
    queue = queue.then(() => answer(message.id, message.method, message.argument));
  });
  // A terminal or a service manager signals the whole group; the parent decides when its children end.
  process.on('SIGINT', () => {}).on('SIGTERM', () => {});
  process.on('disconnect', () => process.exit(0));
}
