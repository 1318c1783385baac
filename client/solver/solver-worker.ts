import '../lib/array-copies.ts';
import { DEFAULT_BUDGET } from '../../shared/solve/budget.ts';
import { TASKS, type TaskName, type WorkerMessage } from './tasks.ts';

const PROGRESS_MS = 150;

const send = (message: WorkerMessage): void => postMessage(message);

let reportedAt = 0;

function onProgress(positions: number): void {
  if (performance.now() - reportedAt < PROGRESS_MS) return;
  reportedAt = performance.now();
  send({ positions });
}

// The server's budget, so that a page can review every round that the server could score.
const budget = { ...DEFAULT_BUDGET, onProgress };

self.onmessage = ({ data: { name, input } }: MessageEvent<{ name: TaskName; input: never }>): void => {
  reportedAt = performance.now();
  send({ result: TASKS[name](input, budget) });
};
