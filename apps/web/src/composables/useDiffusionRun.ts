import { computed, reactive, ref, shallowRef } from 'vue';
import type { Corrected, Generated, Progress } from '@/api/types';
import { EtaTracker } from '@/components/inference/EtaTracker';
import { useSseStream } from './useSseStream';
import { useTask, type Task } from './useTask';

const MOST_ROUNDS = 50;
const AUTO_RUN_PAUSE_MS = 700;

export interface DiffusionRun<Result = Generated | Corrected> {
  task: Task;
  progress: Progress | undefined;
  secondsLeft: number | undefined;
  previews: string[];
  /** The progress events that carry a log-likelihood. */
  trace: Progress[];
  /** One for standard sampling; one for each request of a MultiProx chain. */
  results: Result[];
  shown: number;
  result: Result | undefined;
  canContinue: boolean;
  autoRun: boolean;
  /** Starts anew. A MultiProx chain goes on until it has `requests` results. */
  start: (body: object, requests?: number) => Promise<void>;
  next: () => Promise<void>;
  setAutoRun: (on: boolean) => void;
  cancel: () => void;
  clear: () => void;
}

/** A streamed diffusion and, for MultiProx, the rounds that follow it. */
export function useDiffusionRun<Result extends Generated | Corrected>(
  startPath: string,
  continuePath: string,
): DiffusionRun<Result> {
  const task = useTask();
  const progress = shallowRef<Progress>();
  const secondsLeft = ref<number>();
  const previews = ref<string[]>([]);
  const trace = ref<Progress[]>([]);
  const results = shallowRef<Result[]>([]);
  const shown = ref(0);
  const autoRun = ref(false);
  const result = computed(() => results.value.at(shown.value));
  const state = computed(() => results.value.slice(-1).find((last) => 'state' in last)?.state);
  const canContinue = computed(
    () => state.value !== undefined && results.value.length < MOST_ROUNDS,
  );

  function clearStream(): void {
    [progress.value, secondsLeft.value, previews.value, trace.value] = [
      undefined,
      undefined,
      [],
      [],
    ];
  }

  async function stream(path: string, body: object, signal: AbortSignal): Promise<void> {
    clearStream();
    const eta = new EtaTracker();
    const onProgress = (event: Progress): void => {
      [task.status, progress.value, secondsLeft.value] = ['running', event, eta.secondsLeft(event)];
      if (event.kg_log_likelihood_step !== undefined) trace.value.push(event);
    };
    const request = {
      path,
      body,
      signal,
      onProgress,
      onPreview: (image: string) => previews.value.push(image),
    };
    const latest = await task.patiently(() => useSseStream<Result>(request), signal);
    results.value = [...results.value, latest];
    shown.value = results.value.length - 1;
  }

  async function goOn(requests: number, signal: AbortSignal): Promise<void> {
    while (canContinue.value && (results.value.length < requests || autoRun.value)) {
      await stream(continuePath, { state: state.value }, signal);
      if (autoRun.value) await new Promise((resolve) => setTimeout(resolve, AUTO_RUN_PAUSE_MS));
      signal.throwIfAborted();
    }
    autoRun.value = false;
  }

  function start(body: object, requests = 1): Promise<void> {
    return task.run(async (signal) => {
      [results.value, autoRun.value] = [[], false];
      await stream(startPath, body, signal);
      await goOn(requests, signal);
    });
  }

  function next(): Promise<void> {
    const requests = results.value.length + 1;
    return task.run((signal) => goOn(requests, signal));
  }

  function setAutoRun(on: boolean): void {
    autoRun.value = on;
    if (on && !task.active) void next();
  }

  function cancel(): void {
    autoRun.value = false;
    task.cancel();
  }

  function clear(): void {
    cancel();
    clearStream();
    [results.value, task.status, task.error] = [[], 'idle', undefined];
  }

  return reactive({
    task,
    progress,
    secondsLeft,
    previews,
    trace,
    results,
    shown,
    result,
    canContinue,
    autoRun,
    start,
    next,
    setAutoRun,
    cancel,
    clear,
  }) as DiffusionRun<Result>;
}
