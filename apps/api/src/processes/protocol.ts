/** The messages between the server and a child process that runs a class's methods for it. */
import type { ErrorCode } from '../errors.js';

export interface CallContext<Event = never> {
  /** Aborted when the caller gives up. The method should then throw soon. */
  signal: AbortSignal;
  emit: (event: Event) => void;
}

export type ToChild =
  { id: number; method: string; argument: unknown } | { id: number; cancel: true };

export type FromChild =
  | { id: number; event: unknown }
  | { id: number; result: unknown }
  | { id: number; error: { code: ErrorCode; message: string } };
