import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import type { RoundRecord } from './progress.ts';

export interface MissedIdea {
  idea: IdeaId;
  cost: number;
  times: number;
}

/** The ideas that were missed in these rounds, the costliest first. */
export function costlyIdeas(rounds: readonly RoundRecord[]): MissedIdea[] {
  const totals = new Map<IdeaId, MissedIdea>();
  for (const { idea, cost } of rounds.flatMap(({ mistakes }) => mistakes)) {
    const total = totals.get(idea) ?? { cost: 0, times: 0 };
    totals.set(idea, { idea, cost: total.cost + cost, times: total.times + 1 });
  }
  return [...totals.values()].sort((a, b) => b.cost - a.cost);
}
