import type { Replayed } from '../../shared/tournament/arena.ts';
import {
  type Conducting,
  conduct,
  conductReplay,
  noProgress,
  OutOfReachError,
} from '../../shared/tournament/conduct.ts';
import { BLOCK_ROUNDS, blockOf, type Contest, type Retirement } from '../../shared/tournament/contest.ts';
import type { TournamentResult } from '../../shared/tournament/result.ts';
import type { Threads } from './threads.ts';

/** Plays one contest from its start, or from wherever an earlier run of it stopped. */
export type Runner = (contest: Contest, retired: Retirement[], options: Conducting) => Promise<TournamentResult>;

export function localRunner(threads: Threads): Runner {
  return (contest, retired, options) =>
    conduct(contest, threads, { ...options, progress: noProgress(contest, retired) });
}

/** For a sweep, whose larger scenarios may be too much for a bot that plays the smaller ones. */
export function leavingOutUnreachable(run: Runner): Runner {
  return async (contest, retired, options) => {
    try {
      return await run(contest, retired, options);
    } catch (error) {
      if (!(error instanceof OutOfReachError) || contest.entrants.length === 1) throw error;
      if (contest.mode === 'market' && contest.entrants.length === 2) throw error;
      const gone = error.entrant;
      const entrants = contest.entrants.toSpliced(gone, 1);
      const result = await leavingOutUnreachable(run)(
        { ...contest, entrants, firms: Math.min(contest.firms, entrants.length) },
        retired.map((out) => (out.entrant > gone ? { ...out, entrant: out.entrant - 1 } : out)),
        options,
      );
      return { ...result, leftOut: [contest.entrants[gone].id, ...result.leftOut] };
    }
  };
}

export async function replayRound(
  contest: Contest,
  retired: Retirement[],
  round: number,
  threads: Threads,
): Promise<Replayed> {
  const progress = noProgress(contest, retired);
  if (contest.mode === 'market' && contest.entrants.some(({ bot }) => !bot)) {
    // A bot that hung in an earlier block changes the table for everyone, and only playing that far tells.
    await conduct({ ...contest, rounds: blockOf(round) * BLOCK_ROUNDS }, threads, { progress });
  }
  return conductReplay(contest, progress.retired, (out) => threads.replay(contest, round, out));
}
