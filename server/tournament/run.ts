import type { Replayed } from '../../shared/tournament/block-player.ts';
import type { Progress, TournamentResult } from '../../shared/tournament/result.ts';
import {
  noProgress,
  OutOfReachError,
  playTournament,
  type RunOptions,
  replayPastHangs,
  unlessAborted,
} from '../../shared/tournament/run-tournament.ts';
import { BLOCK_ROUNDS, blockOf, type Retirement, type TournamentSetup } from '../../shared/tournament/setup.ts';
import { REPEATED_ROUNDS } from '../../shared/tournament/tracked-bot.ts';
import { partOf, type Threads } from './threads.ts';

/** Plays one tournament from its start, or from wherever an earlier run of it stopped. */
export type Runner = (setup: TournamentSetup, retired: Retirement[], options: RunOptions) => Promise<TournamentResult>;

export function localRunner(threads: Threads): Runner {
  return (setup, retired, options) =>
    playTournament(setup, threads, { ...options, progress: noProgress(setup, retired) });
}

/**
 * After a solo tournament, plays each bot file's first rounds twice more and notes whether its moves were the same.
 * Doing so afterwards leaves the result of a bot that keeps state as it would have been.
 */
export function checkingRepeats(run: Runner, threads: Threads): Runner {
  return async (setup, retired, options) => {
    let records: Progress['records'] = [];
    const result = await run(setup, retired, {
      ...options,
      onProgress(progress, soFar) {
        records = progress.records;
        return options.onProgress?.(progress, soFar);
      },
    });
    const short = { ...setup, rounds: Math.min(setup.rounds, REPEATED_ROUNDS) };
    const repeats = async (entrant: number): Promise<boolean | null> => {
      const batch = partOf({ setup: short, firstBlock: 0, blocks: 1, retired: [], silent: true }, [entrant]);
      for (let attempt = 0; attempt < 2; attempt++) {
        const played = await threads.play(batch);
        if (played.kind !== 'played' || played.retired.length > 0) return null;
        if (played.records[0]?.firstMoves !== records[entrant]?.firstMoves) return false;
      }
      return true;
    };
    const bots = result.bots.map(async (bot, entrant) => {
      const checkable = setup.firms === 1 && !bot.bot && !bot.retired && records[entrant] && !options.signal?.aborted;
      return checkable ? { ...bot, repeats: await repeats(entrant) } : bot;
    });
    return { ...result, bots: (await unlessAborted(Promise.all(bots), options.signal)) ?? result.bots };
  };
}

/** For a sweep, whose larger scenarios may be too much for a bot that plays the smaller ones. */
export function leavingOutUnreachable(run: Runner): Runner {
  return async (setup, retired, options) => {
    try {
      return await run(setup, retired, options);
    } catch (error) {
      if (!(error instanceof OutOfReachError) || setup.entrants.length === 1) throw error;
      if (setup.firms > 1 && setup.entrants.length === 2) throw error;
      const gone = error.entrant;
      const entrants = setup.entrants.toSpliced(gone, 1);
      const result = await leavingOutUnreachable(run)(
        { ...setup, entrants, firms: Math.min(setup.firms, entrants.length) },
        retired.map((out) => (out.entrant > gone ? { ...out, entrant: out.entrant - 1 } : out)),
        options,
      );
      return { ...result, leftOut: [setup.entrants[gone].id, ...result.leftOut] };
    }
  };
}

/** `onProgress` hears how many of the earlier rounds that the replay depends on have been played. */
export async function replayRound(
  setup: TournamentSetup,
  retired: Retirement[],
  round: number,
  threads: Threads,
  onProgress: (played: number, needed: number) => void,
): Promise<Replayed> {
  const progress = noProgress(setup, retired);
  // In a market, a bot that hung in an earlier block changes the table for everyone, and only playing that far tells.
  const mayHang = setup.firms > 1 && setup.entrants.some(({ bot }) => !bot);
  const rounds = mayHang ? blockOf(round) * BLOCK_ROUNDS : 0;
  onProgress(0, rounds);
  if (rounds > 0) {
    await playTournament({ ...setup, rounds }, threads, {
      progress,
      onProgress: ({ tally }) => onProgress(tally.rounds, rounds),
    });
  }
  return replayPastHangs(setup, progress.retired, (out) => threads.replay(setup, round, out));
}
