import { ShortlistError } from '../errors.ts';
import { LISTED_FORFEITS, type Played, type Replayed, type Setback } from './arena.ts';
import { type Batch, blockCount, type Contest, type Retirement } from './contest.ts';
import { NO_YARDSTICKS, type Progress, summarise, type TournamentResult, type Yardsticks } from './result.ts';
import { Tally } from './tally.ts';

/** Where batches are played: in this thread, in a pool of threads, in a web worker, or on a queue. */
export interface Venue {
  /** How many batches may be out at once. */
  readonly width: number;
  /** The signal aborts once the batch is no longer wanted. */
  play(batch: Batch, signal: AbortSignal): Promise<Played | Setback>;
  yardsticks(contest: Contest): Promise<Yardsticks>;
}

export interface Conducting {
  /** Where to carry on from. It is updated as batches are counted. */
  progress?: Progress;
  /** Called after each batch. The result so far costs a little to work out, so it comes on request. */
  onProgress?(progress: Progress, result: () => TournamentResult): void | Promise<void>;
  /** Stops the contest, which then gives the result of the rounds that are done. */
  signal?: AbortSignal;
}

export class OutOfReachError extends ShortlistError {
  constructor(
    contest: Contest,
    readonly entrant: number,
  ) {
    const { id } = contest.entrants[entrant];
    const advice = id.startsWith('lookahead') ? '' : ' The lookahead bot plays at any size.';
    super('too_large', `"${contest.scenario.name}" is too large for the solver of the ${id} bot.${advice}`);
  }
}

export function noProgress(contest: Contest, retired: Retirement[] = []): Progress {
  return { tally: new Tally(contest.entrants.length), forfeits: [], retired };
}

/** Batches are played in any order and counted in the order of their rounds, so the venue cannot change a number. */
export async function conduct(contest: Contest, venue: Venue, options: Conducting = {}): Promise<TournamentResult> {
  const { progress = noProgress(contest), onProgress, signal } = options;
  let yardsticks = NO_YARDSTICKS;
  const measured = unawaited(
    venue.yardsticks(contest).then((found) => {
      yardsticks = found;
    }),
  );
  const result = (): TournamentResult => summarise(contest, progress, yardsticks);
  const counted = async (): Promise<void> => onProgress?.(progress, result);
  while (!signal?.aborted && progress.tally.rounds < contest.rounds) {
    const setback = await playOn(contest, venue, progress, counted, signal);
    if (setback) progress.retired = afterSetback(contest, progress.retired, setback);
  }
  await unlessAborted(measured, signal);
  return result();
}

/** Plays to the end, or to a setback. The batches that are out by then had the bot still in, and are called off. */
async function playOn(
  contest: Contest,
  venue: Venue,
  progress: Progress,
  counted: () => Promise<void>,
  signal?: AbortSignal,
): Promise<Setback | undefined> {
  const total = blockCount(contest.rounds);
  const out: { outcome: Promise<Played | Setback>; wanted: AbortController }[] = [];
  let next = blockCount(progress.tally.rounds);
  try {
    while (!signal?.aborted && progress.tally.rounds < contest.rounds) {
      while (out.length < venue.width && next < total) {
        const blocks = Math.min(batchSize(next, contest.entrants.length), total - next);
        const wanted = new AbortController();
        const batch = { contest, firstBlock: next, blocks, retired: progress.retired };
        out.push({ outcome: unawaited(venue.play(batch, wanted.signal)), wanted });
        next += blocks;
      }
      const outcome = await unlessAborted(out[0].outcome, signal);
      if (outcome?.kind !== 'played') return outcome;
      out.shift();
      progress.tally.add(outcome.tallies);
      for (const forfeit of outcome.forfeits) {
        const listed = progress.forfeits.filter(({ entrant }) => entrant === forfeit.entrant);
        if (listed.length < LISTED_FORFEITS) progress.forfeits.push(forfeit);
      }
      await unlessAborted(counted(), signal);
    }
  } finally {
    // Last first, so that calling off a running batch does not start the one behind it.
    for (const { wanted } of out.reverse()) wanted.abort();
  }
}

/** Work that may never be waited for must not fail the process when it is called off. */
function unawaited<Value>(work: Promise<Value>): Promise<Value> {
  work.catch(() => {});
  return work;
}

/** Replays a round, retiring any bot that hangs on the way to it. */
export async function conductReplay(
  contest: Contest,
  retired: Retirement[],
  replay: (retired: Retirement[]) => Promise<Replayed | Setback>,
): Promise<Replayed> {
  const outcome = await replay(retired);
  if (outcome.kind === 'replayed') return outcome;
  return conductReplay(contest, afterSetback(contest, retired, outcome), replay);
}

/** What the work gives, or undefined as soon as the signal aborts. It leaves no listener behind. */
export function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined);
    signal?.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
    if (signal?.aborted) stop();
  });
}

function afterSetback(contest: Contest, retired: Retirement[], setback: Setback): Retirement[] {
  if (setback.kind === 'out-of-reach') throw new OutOfReachError(contest, setback.entrant);
  const { entrant, round, moves, reason } = setback;
  return [...retired.filter((other) => other.entrant !== entrant), { entrant, round, moves, reason }];
}

export const LONGEST_BATCH = 1_000;
const NUMBERS_IN_A_BATCH = 50_000;

/** A batch is a small share of what has been played, so slow bots report early and fast ones seldom. */
function batchSize(firstBlock: number, entrants: number): number {
  return Math.max(1, Math.floor(Math.min(firstBlock / 32, LONGEST_BATCH, NUMBERS_IN_A_BATCH / Tally.size(entrants))));
}
