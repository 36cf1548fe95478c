import { computed, onScopeDispose, reactive, ref, shallowRef } from 'vue';
import { apiError, type ApiError } from '@/api/client';

type Work = (signal: AbortSignal) => Promise<void>;

export interface Task {
  status: 'idle' | 'running' | 'waiting' | 'failed' | 'cancelled';
  error: ApiError | undefined;
  active: boolean;
  /** Aborts the work before it, so a late reply cannot replace a newer one. */
  run: (work: Work) => Promise<void>;
  /** Makes one request of the work, again and again while the server is busy. */
  patiently: <T>(request: () => Promise<T>, signal: AbortSignal) => Promise<T>;
  retry: () => Promise<void>;
  cancel: () => void;
}

/** The first wait is short: the lock is most often held by our own cancelled run. */
const WAITS_MS = [150, 400, 1000];

/** One piece of asynchronous work at a time, with its state for the page to show. */
export function useTask(): Task {
  const status = ref<Task['status']>('idle');
  const error = shallowRef<ApiError>();
  const active = computed(() => status.value === 'running' || status.value === 'waiting');
  let controller = new AbortController();
  let last: Work | undefined;

  async function run(work: Work): Promise<void> {
    controller.abort();
    const { signal } = (controller = new AbortController());
    [last, status.value, error.value] = [work, 'running', undefined];
    try {
      await work(signal);
      if (!signal.aborted) status.value = 'idle';
    } catch (thrown) {
      if (!signal.aborted) [status.value, error.value] = ['failed', apiError(thrown)];
    }
  }

  async function patiently<T>(request: () => Promise<T>, signal: AbortSignal): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      try {
        const result = await request();
        signal.throwIfAborted();
        status.value = 'running';
        return result;
      } catch (thrown) {
        if (signal.aborted || apiError(thrown).code !== 'INFERENCE_BUSY') throw thrown;
      }
      if (attempt > 0) status.value = 'waiting';
      await new Promise((resolve) =>
        setTimeout(resolve, WAITS_MS[Math.min(attempt, WAITS_MS.length - 1)]),
      );
      signal.throwIfAborted();
    }
  }

  function cancel(): void {
    if (active.value) status.value = 'cancelled';
    controller.abort();
  }

  onScopeDispose(cancel);
  return reactive({
    status,
    error,
    active,
    run,
    patiently,
    cancel,
    retry: () => (last ? run(last) : Promise.resolve()),
  });
}
