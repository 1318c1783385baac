import { Piscina } from 'piscina';
import { messageOf } from '../../shared/errors.ts';
import { lowerThreadPriority } from '../threads/priority.ts';
import { JobRunner } from './job-runner.ts';
import { type Batch, type Job, type JobResult, ROOM_BUDGET, type WorkerSettings } from './jobs.ts';

/** Once a batch has taken this long, it starts on no new scenario. */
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
export default function work({ jobs, limitMs }: Batch): JobResult[] {
  const answerAt = performance.now() + BATCH_MS;
  const results: JobResult[] = [];
  // A scenario that was too slow once is not tried again in the same batch.
  const tooSlow = new Set<string>();
  for (const job of jobs) {
    if (tooSlow.has(job.scenario)) results.push({ status: 'too-slow' });
    else if (results.length > 0 && performance.now() > answerAt && !runner.knows(job.scenario)) break;
    else results.push(attempt(job, limitMs));
    if (results.at(-1)?.status === 'too-slow') tooSlow.add(job.scenario);
  }
  return results;
}

function attempt(job: Job, limitMs: number): JobResult {
  stopAt = performance.now() + limitMs;
  try {
    return { status: 'done', output: runner.run(job) };
  } catch (error) {
    return error instanceof TooSlow ? { status: 'too-slow' } : { status: 'failed', cause: messageOf(error) };
  }
}
