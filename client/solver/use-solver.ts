import { useState } from 'preact/hooks';
import { type Loaded, useLoaded } from '../lib/hooks.ts';
import { runSolver } from './solver.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

/** Solves again whenever the input's content changes, and not at all for null. `progress` counts positions. */
export function useSolver<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name> | null,
): Loaded<TaskResult<Name> | undefined> & { progress: number } {
  const [progress, onProgress] = useState(0);
  const loaded = useLoaded(
    async (signal) => {
      onProgress(0);
      return input === null ? undefined : runSolver(name, input, { signal, onProgress });
    },
    [name, JSON.stringify(input)],
  );
  return { ...loaded, progress };
}
