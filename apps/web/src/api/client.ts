import axios from 'axios';
import { ref } from 'vue';
import type { Schemas } from './types';

const TOKEN_KEY = 'edgewise.token';

/** The same origin, unless the app is built for a server elsewhere. */
export const API_URL = `${(import.meta.env.VITE_API_BASE_URL as string | undefined) ?? ''}/api/v1`;

/** Set once the server has asked for its token. */
export const needsToken = ref(false);

export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly status?: number,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

export function authorization(): Record<string, string> {
  const token = sessionStorage.getItem(TOKEN_KEY);
  return token ? { Authorization: `Bearer ${token}` } : {};
}

export function rememberToken(token: string): void {
  sessionStorage.setItem(TOKEN_KEY, token);
}

/** The server's error envelope, or a stand-in when a proxy answered instead. */
export function errorOf(status: number, body: unknown): ApiError {
  if (status === 401) needsToken.value = true;
  const error = (body as Partial<Schemas['ErrorResponse']> | undefined)?.error;
  return new ApiError(
    error?.code ?? 'HTTP_ERROR',
    error?.message ?? `The server answered with status ${status}.`,
    status,
    error?.details,
  );
}

export function apiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (!axios.isAxiosError(error))
    return new ApiError('UNEXPECTED', error instanceof Error ? error.message : String(error));
  return error.response
    ? errorOf(error.response.status, error.response.data)
    : new ApiError('UNREACHABLE', 'The server cannot be reached.');
}

const client = axios.create({ baseURL: API_URL });

export async function get<Result>(
  path: string,
  params?: object,
  signal?: AbortSignal,
): Promise<Result> {
  return (await client.get<Result>(path, { params, signal, headers: authorization() })).data;
}

export async function post<Result>(
  path: string,
  body: object,
  signal?: AbortSignal,
): Promise<Result> {
  return (await client.post<Result>(path, body, { signal, headers: authorization() })).data;
}
