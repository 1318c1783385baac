import { Piscina } from 'piscina';
import { messageOf } from '../../shared/errors.ts';
import { lowerThreadPriority } from '../threads/priority.ts';
import { JobRunner } from './job-runner.ts';
import { type JobResult, ROOM_BUDGET, type TimedJob, type TimedResult, type WorkerSettings } from './jobs.ts';

/** Once a batch has taken this long, it starts no further job. */
const BATCH_MS = 20;

class TooSlow extends Error {}

const { lowPriority }: WorkerSettings = Piscina.workerData;
if (lowPriority) lowerThreadPriority();

let stopAt = 0;

function checkTime(): void {
  if (performance.now() > stopAt) throw new TooSlow();
}

const runner = new JobRunner({ ...ROOM_BUDGET, onProgress: checkTime });

/** Answers the first jobs of a batch, and at least one. The caller sends the others again. */
export default function work(jobs: TimedJob[]): TimedResult[] {
  const answerAt = performance.now() + BATCH_MS;
  const results: TimedResult[] = [];
  for (const job of jobs) {
    const startedAt = performance.now();
    if (results.length > 0 && startedAt > answerAt) break;
    results.push({ ...attempt(job), ms: performance.now() - startedAt });
  }
  return results;
}

function attempt(job: TimedJob): JobResult {
  stopAt = performance.now() + job.limitMs;
  try {
    return { status: 'done', output: runner.run(job) };
  } catch (error) {
    return error instanceof TooSlow ? { status: 'too-slow' } : { status: 'failed', cause: messageOf(error) };
  }
}
