import { pathToFileURL } from 'node:url';
import { ShortlistError } from '../../shared/errors.ts';
import {
  bestOf,
  CHAINS,
  type Chain,
  endOfCycle,
  type Found,
  newChains,
  type Question,
  regrouped,
} from '../../shared/research/annealing.ts';
import type { SolvedCase } from '../../shared/research/solve-case.ts';
import type { SweepResult } from '../../shared/research/sweep-report.ts';
import { packagePath } from '../paths.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import type { CaseTask, ChainTask } from './worker.ts';

interface Options<Progress> {
  threads: number;
  /** Ends the work at once. What was finished by then is given. */
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

function poolOf<Task, Result>(name: string, threads: number): ThreadPool<Task, Result> {
  const filename = pathToFileURL(packagePath('dist/server/research/worker.js')).href;
  return new ThreadPool({ filename, name, minThreads: threads, maxThreads: threads });
}

/** Gives the results in the order of the cases. Progress is the number solved. */
export async function solveCases(
  cases: CaseTask[],
  { threads, signal, onProgress }: Options<number>,
): Promise<SweepResult[]> {
  const pool = poolOf<CaseTask, SolvedCase>('solveOneCase', Math.min(threads, cases.length));
  const results: SweepResult[] = [];
  let solved = 0;
  const solveOne = async (task: CaseTask, place: number): Promise<void> => {
    results[place] = { ...(await pool.run(task)), scenario: task.scenario };
    onProgress(++solved);
  };
  try {
    await untilAborted(Promise.all(cases.map(solveOne)), signal);
    return results.filter(Boolean);
  } finally {
    await pool.close();
  }
}

export interface SearchState {
  best: Found | null;
  tries: number;
}

/** The chains report about this often. */
const STEP_MS = 300;

/**
 * Takes all chains forward in equal steps, and counts a step only once every chain has made it. So the result follows
 * from the seed and the number of tries alone, however the search was ended.
 */
export async function searchHardest(
  question: Question,
  mostTries: number,
  { threads, signal, onProgress }: Options<SearchState>,
): Promise<SearchState> {
  const pool = poolOf<ChainTask, Chain | string>('advanceChain', Math.min(threads, CHAINS));
  let chains = newChains();
  const state = (): SearchState => ({ best: bestOf(chains), tries: chains.reduce((sum, { tries }) => sum + tries, 0) });
  const advanceOne = async (chain: Chain, goal: number): Promise<Chain> => {
    const until = Math.min(goal, Math.ceil((mostTries - chain.number) / CHAINS));
    const advanced = await pool.run({ question, chain, until });
    if (typeof advanced === 'string') throw new ShortlistError('too_large', advanced);
    return advanced;
  };
  try {
    for (let step = 1; state().tries < mostTries; ) {
      const started = performance.now();
      const cycleEnd = endOfCycle(chains[0].tries);
      const goal = Math.min(chains[0].tries + step, cycleEnd);
      const advanced = await untilAborted(Promise.all(chains.map((chain) => advanceOne(chain, goal))), signal);
      if (!advanced) break;
      chains = goal === cycleEnd ? regrouped(advanced) : advanced;
      step = Math.ceil(step * Math.min(2, STEP_MS / (performance.now() - started)));
      onProgress(state());
    }
    return state();
  } finally {
    await pool.close();
  }
}

/** The result, or null if the signal comes first. */
function untilAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result | null> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(null);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
