import { UnreachableError } from '../lib/errors.ts';
import { reloadIfUpgraded } from '../lib/upgrade.ts';
import type { TaskInput, TaskName, TaskResult, WorkerMessage } from './tasks.ts';

interface SolverOptions {
  signal?: AbortSignal;
  onProgress?(positions: number): void;
}

/** One worker is kept between tasks, with what it has solved. */
let idle: Worker | null = null;

/** Runs a task in a web worker. Aborting ends that worker, so even the longest solve stops at once. */
export function runSolver<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  { signal, onProgress }: SolverOptions = {},
): Promise<TaskResult<Name>> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason);
    const worker = idle ?? new Worker(new URL('./solver-worker.ts', import.meta.url), { type: 'module' });
    idle = null;
    const stop = (reason: unknown): void => {
      worker.terminate();
      reject(reason);
    };
    const abort = (): void => stop(signal?.reason);
    signal?.addEventListener('abort', abort);
    worker.onerror = (event) => {
      // An error without a message is a worker whose file did not load.
      if (!event.message) void reloadIfUpgraded();
      stop(event.message ? new Error(event.message) : new UnreachableError());
    };
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if ('positions' in data) return onProgress?.(data.positions);
      if (signal?.aborted) return;
      signal?.removeEventListener('abort', abort);
      idle?.terminate();
      idle = worker;
      resolve(data.result as TaskResult<Name>);
    };
    worker.postMessage({ name, input });
  });
}
