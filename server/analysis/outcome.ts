import type { BotId } from '../../shared/bots/catalogue.ts';
import type { PlayResult } from '../../shared/classroom/class-facts.ts';
import type { PackedLine } from '../../shared/model/play-codec.ts';
import type { Mode } from '../../shared/model/round.ts';
import type { ScenarioSpec } from '../../shared/model/scenario.ts';
import type { Result } from '../../shared/protocol/views.ts';

// A revealed round as it is stored. Scores and bots' moves are kept, not derived again, so that a later
// release's solvers cannot change a grade.

export interface Outcome {
  mode: Mode;
  draws: DrawOutcome[];
  /** The round was revealed before all of its plays could be scored. A later fact holds the complete outcome. */
  scoresPending?: true;
}

/** The plays on one hidden draw. They are one seat's, a whole room's, or those of a market table in turn order. */
export interface DrawOutcome {
  seed: string;
  group: number;
  /** The deal, in a round that was played on deals. */
  scenario?: ScenarioSpec;
  plays: PlayOutcome[];
  absentBots: BotId[];
}

export interface Score {
  skill: number | null;
  basis: Result['basis'];
  rating: number | null;
}

export interface PlayOutcome extends Score, PackedLine {
  seat: number | null;
  bot: BotId | null;
  value: number;
  timedOut: boolean;
  /** How many of the last hires the clock made. It is left out where that is one, or none. */
  clockHires?: number;
  /** Milliseconds from the deal to each move. It is empty for a bot in a solo round, which plays after the round ends. */
  times: number[];
}

export const UNSCORED: Score = { skill: null, basis: null, rating: null };

/** How many moves a seat made before the clock took over, in a play that is running or stored. */
export function ownMoveCount({
  times,
  timedOut,
  clockHires = 1,
}: Pick<PlayOutcome, 'times' | 'timedOut' | 'clockHires'>): number {
  return times.length - (timedOut ? clockHires : 0);
}

export function resultOf(round: number, play: PlayOutcome): PlayResult {
  const { timedOut, value, skill, rating } = play;
  return { round, ownMoves: ownMoveCount(play), timedOut, value, skill, rating };
}
