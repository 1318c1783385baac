import { ShortlistError } from '../errors.ts';
import { type Interruption, LISTED_FORFEITS, type Played, type Replayed } from './block-player.ts';
import { NO_YARDSTICKS, type Progress, summarise, type TournamentResult, type Yardsticks } from './result.ts';
import { type Batch, blockCount, type Retirement, type TournamentSetup } from './setup.ts';
import { type Columns, Tally } from './tally.ts';
import { budgetReason, mergeRecords } from './tracked-bot.ts';

/** Where batches are played: in this thread, in a pool of threads, in a web worker, or on a queue. */
export interface BatchPlayer {
  /** How many batches may be out at once. */
  readonly width: number;
  /** The signal aborts once the batch is no longer wanted. */
  play(batch: Batch, signal: AbortSignal): Promise<Played | Interruption>;
  yardsticks(setup: TournamentSetup): Promise<Yardsticks>;
}

export interface RunOptions {
  /** Where to carry on from. It is updated as batches are counted. */
  progress?: Progress;
  /** Called after each batch. The result so far costs a little to work out, so it comes on request. */
  onProgress?(progress: Progress, result: () => TournamentResult): void | Promise<void>;
  /** Receives each batch's rounds in order, if the setup keeps them. `scored` says whose skill column is filled. */
  onRounds?(setup: TournamentSetup, firstRound: number, rows: Columns[], scored: boolean[]): Promise<void>;
  /** Stops the tournament, which then gives the result of the rounds that are done. */
  signal?: AbortSignal;
}

export class OutOfReachError extends ShortlistError {
  constructor(
    setup: TournamentSetup,
    readonly entrant: number,
  ) {
    const { id } = setup.entrants[entrant];
    const advice = id.startsWith('lookahead') ? '' : ' The lookahead bot plays at any size.';
    super('too_large', `"${setup.scenario.name}" is too large for the solver of the ${id} bot.${advice}`);
  }
}

export function noProgress(setup: TournamentSetup, retired: Retirement[] = []): Progress {
  return { tally: new Tally(setup.entrants.length), forfeits: [], retired, records: [] };
}

/** Batches are played in any order and counted in the order of their rounds, so the batch player cannot change a number. */
export async function playTournament(
  setup: TournamentSetup,
  player: BatchPlayer,
  options: RunOptions = {},
): Promise<TournamentResult> {
  const { progress = noProgress(setup), onProgress, signal } = options;
  let yardsticks = NO_YARDSTICKS;
  const measured = unawaited(
    player.yardsticks(setup).then((found) => {
      yardsticks = found;
    }),
  );
  const result = (): TournamentResult => summarise(setup, progress, yardsticks);
  const counted = async ({ rows, records }: Played): Promise<void> => {
    const scored = records.map((record) => Boolean(record?.skills));
    if (rows) await options.onRounds?.(setup, progress.tally.rounds - rows[0].value.length + 1, rows, scored);
    await onProgress?.(progress, result);
  };
  while (!signal?.aborted && progress.tally.rounds < setup.rounds) {
    const interruption = await playOn(setup, player, progress, counted, signal);
    if (interruption) progress.retired = afterInterruption(setup, progress.retired, interruption);
  }
  await unlessAborted(measured, signal);
  return result();
}

/** Plays to the end, or until a bot retires. The batches that are out by then still had that bot in, so they are cancelled. */
async function playOn(
  setup: TournamentSetup,
  player: BatchPlayer,
  progress: Progress,
  counted: (played: Played) => Promise<void>,
  signal?: AbortSignal,
): Promise<Interruption | undefined> {
  const total = blockCount(setup.rounds);
  const out: { outcome: Promise<Played | Interruption>; wanted: AbortController }[] = [];
  let next = blockCount(progress.tally.rounds);
  try {
    while (!signal?.aborted && progress.tally.rounds < setup.rounds) {
      while (out.length < player.width && next < total) {
        const blocks = Math.min(batchSize(next, setup), total - next);
        const wanted = new AbortController();
        const spentMs = progress.records.map((record) => record?.ms ?? 0);
        const batch = { setup, firstBlock: next, blocks, retired: progress.retired, spentMs };
        out.push({ outcome: unawaited(player.play(batch, wanted.signal)), wanted });
        next += blocks;
      }
      const outcome = await unlessAborted(out[0].outcome, signal);
      if (outcome?.kind !== 'played') return outcome;
      out.shift();
      const { retired } = progress;
      addBatch(setup, progress, outcome);
      await unlessAborted(counted(outcome), signal);
      if (progress.retired !== retired) return;
    }
  } finally {
    // The last batch is cancelled first, because cancelling a running one would start the one behind it.
    for (const { wanted } of out.reverse()) wanted.abort();
  }
}

function addBatch(setup: TournamentSetup, progress: Progress, played: Played): void {
  progress.tally.add(played.tallies);
  for (const forfeit of played.forfeits) {
    const listed = progress.forfeits.filter(({ entrant }) => entrant === forfeit.entrant);
    if (listed.length < LISTED_FORFEITS) progress.forfeits.push(forfeit);
  }
  progress.records = played.records.map((record, entrant) => record && mergeRecords(progress.records[entrant], record));
  for (const out of played.retired) progress.retired = withRetirement(progress.retired, out);

  // Batches that ran side by side did not know of each other's time, so the sum is checked here as well.
  const { botSeconds, entrants } = setup;
  const round = progress.tally.rounds + 1;
  if (botSeconds === undefined || round > setup.rounds) return;
  progress.records.forEach((record, entrant) => {
    if (!record || entrants[entrant].bot || record.ms <= 1000 * botSeconds) return;
    if (progress.retired.some((out) => out.entrant === entrant)) return;
    progress.retired = [...progress.retired, { entrant, round, moves: 0, reason: budgetReason(botSeconds) }];
  });
}

export function withRetirement(retired: Retirement[], { entrant, round, moves, reason }: Retirement): Retirement[] {
  return [...retired.filter((other) => other.entrant !== entrant), { entrant, round, moves, reason }];
}

/** Marks a promise as handled, because a cancelled batch rejects although nobody waits for it any more. */
function unawaited<Value>(work: Promise<Value>): Promise<Value> {
  work.catch(() => {});
  return work;
}

/** Replays a round, retiring any bot that hangs on the way to it. */
export async function replayPastHangs(
  setup: TournamentSetup,
  retired: Retirement[],
  replay: (retired: Retirement[]) => Promise<Replayed | Interruption>,
): Promise<Replayed> {
  const outcome = await replay(retired);
  if (outcome.kind === 'replayed') return outcome;
  return replayPastHangs(setup, afterInterruption(setup, retired, outcome), replay);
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

function afterInterruption(setup: TournamentSetup, retired: Retirement[], interruption: Interruption): Retirement[] {
  if (interruption.kind === 'out-of-reach') throw new OutOfReachError(setup, interruption.entrant);
  return withRetirement(retired, interruption);
}

export const LONGEST_BATCH = 1_000;
/** A batch that returns every round, as those of bot files do, takes far more memory than one that returns tallies. */
const LONGEST_BATCH_WITH_ROWS = 40;
const NUMBERS_IN_A_BATCH = 50_000;

/** A batch is a small share of what has been played, so slow bots report early and fast ones seldom. */
function batchSize(firstBlock: number, { entrants, keepRounds }: TournamentSetup): number {
  const longest = keepRounds || entrants.some(({ bot }) => !bot) ? LONGEST_BATCH_WITH_ROWS : LONGEST_BATCH;
  return Math.max(1, Math.floor(Math.min(firstBlock / 32, longest, NUMBERS_IN_A_BATCH / Tally.size(entrants.length))));
}
