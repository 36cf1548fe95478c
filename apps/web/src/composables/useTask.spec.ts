import { expect, it, onTestFinished, vi } from 'vitest';
import { effectScope } from 'vue';
import { ApiError } from '@/api/client';
import { useTask } from './useTask';

const createTask = () => effectScope().run(useTask)!;

it('lets a newer run abort an older one, and ignores how that ends', async () => {
  const task = createTask();
  const older = task.run(
    (signal) =>
      new Promise((_, reject) =>
        signal.addEventListener('abort', () => setTimeout(reject, 0, new Error('late'))),
      ),
  );
  await task.run(async () => {});
  await older;
  expect([task.status, task.error]).toEqual(['idle', undefined]);
});

it('waits while the server is busy, and stops asking when cancelled', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const task = createTask();
  const request = vi.fn().mockRejectedValue(new ApiError('INFERENCE_BUSY', ''));
  void task.run((signal) => task.patiently(request, signal));
  await vi.advanceTimersByTimeAsync(600);
  expect([task.status, request.mock.calls.length]).toEqual(['waiting', 3]);
  task.cancel();
  await vi.advanceTimersByTimeAsync(5000);
  expect([task.status, request.mock.calls.length]).toEqual(['cancelled', 3]);
});
