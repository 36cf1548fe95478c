import { createParser } from 'eventsource-parser';
import { API_URL, ApiError, authorization, errorOf } from '@/api/client';
import type { Progress, Schemas } from '@/api/types';

export interface StreamRequest {
  path: string;
  body: object;
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  onPreview: (image: string) => void;
}

function broken(): ApiError {
  return new ApiError('STREAM_BROKEN', 'The connection broke before the result arrived.');
}

/** Posts to a streaming route and resolves with its result. `EventSource` cannot post, hence `fetch`. */
export async function useSseStream<Result>({
  path,
  body,
  signal,
  onProgress,
  onPreview,
}: StreamRequest): Promise<Result> {
  const headers = { 'Content-Type': 'application/json', ...authorization() };
  const response = await fetch(API_URL + path, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new ApiError('UNREACHABLE', 'The server cannot be reached.');
  });
  if (!response.ok || !response.body)
    throw errorOf(response.status, await response.json().catch(() => undefined));

  let result: Result | undefined;
  const parser = createParser({
    onEvent({ event, data }) {
      if (event === 'preview') onPreview(data);
      if (event === 'progress') onProgress(JSON.parse(data) as Progress);
      if (event === 'result') result = JSON.parse(data) as Result;
      if (event !== 'error') return;
      const { code, message } = JSON.parse(data) as Schemas['StreamError'];
      throw new ApiError(code, message);
    },
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (;;) {
    const { done, value } = await reader.read().catch(() => ({ done: true, value: '' }));
    signal.throwIfAborted();
    if (done) break;
    parser.feed(value ?? '');
  }
  if (!result) throw broken();
  return result;
}
