import type { TournamentResult } from './result.ts';
import type { Estimate } from './statistics.ts';

/** Each bot's mean and interval after so many rounds, in the order of entry. */
export interface Milestone {
  rounds: number;
  bots: Pick<Estimate, 'mean' | 'interval'>[];
}

export function milestoneOf({ rounds, bots }: TournamentResult): Milestone {
  return { rounds, bots: bots.map(({ mean, interval }) => ({ mean, interval })) };
}

/** Adds a milestone each time that the rounds have doubled. */
export function withMilestone(milestones: Milestone[], rounds: number, result: () => TournamentResult): Milestone[] {
  return rounds >= 2 * (milestones.at(-1)?.rounds ?? 0) ? [...milestones, milestoneOf(result())] : milestones;
}
