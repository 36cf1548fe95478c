export const ERROR_STATUS = {
  INVALID_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  PAYLOAD_TOO_LARGE: 413,
  INFERENCE_ERROR: 422,
  INFERENCE_BUSY: 429,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  MODEL_UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** A failure whose message is written for the user, over HTTP and on the command line alike. */
export class EdgewiseError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

export function invalid(message: string, details?: Record<string, unknown>): EdgewiseError {
  return new EdgewiseError('INVALID_REQUEST', message, details);
}

export function unavailable(message: string): EdgewiseError {
  return new EdgewiseError('MODEL_UNAVAILABLE', message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
