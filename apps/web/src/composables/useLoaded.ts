import { shallowRef, watch, type ShallowRef } from 'vue';
import { useTask, type Task } from './useTask';

/** Loads something for a component, and again when `source` changes. */
export function useLoaded<T>(
  load: (signal: AbortSignal) => Promise<T>,
  source: () => unknown = () => undefined,
): { data: ShallowRef<T | undefined>; task: Task } {
  const data = shallowRef<T>();
  const task = useTask();
  const reload = (): Promise<void> =>
    task.run(async (signal) => {
      data.value = await load(signal);
    });
  watch(source, reload, { immediate: true });
  return { data, task };
}
