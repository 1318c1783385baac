import type { BotId } from '../../shared/bots/catalogue.ts';
import type { Mode } from '../../shared/model/round.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { Result, RoomInfo } from '../../shared/protocol/views.ts';
import type { Play } from '../board/replay.tsx';

export type Entry = Play & { bot: BotId | null; value: number; rating?: number | null; mark?: Result['mark'] };

export type Scored = Pick<Result, 'skill' | 'rating' | 'basis'>;

/** The rating if it measures decisions alone. An estimated one includes luck, so it earns no praise or blame. */
export function exactRating(score?: Scored): number | null {
  return score?.basis === 'exact' ? score.rating : null;
}

/** A revealed round from one player's side, whether it came from a room or from a link. */
export interface FinishedRound {
  scenario: Scenario;
  mode: Mode;
  /** Whether the plays have a skill, a rating and a review. */
  scored: boolean;
  /** Whether decisions or points decide who has won. */
  rank: RoomInfo['rank'];
  commitment: string;
  seed: string;
  values: readonly number[];
  /** Every play on this draw, in turn order in a market. */
  plays: readonly Entry[];
  own: Entry;
}
