import { buildScenario, type ScenarioSpec } from '../model/scenario.ts';
import { ratingOf } from '../solve/exact/loss.ts';
import { NO_YARDSTICKS, summarise, type TournamentResult } from './result.ts';
import type { Player } from './setup.ts';
import type { Estimate } from './statistics.ts';
import { emptyColumns, Tally } from './tally.ts';

/** `mean` is the mean rating over the cases: 0 is no better than hiring untested, and 1 is perfect play. */
export interface OverallBot extends Player, Estimate {
  rank: number;
  tiedWith: string[];
  forfeits: number;
}

export interface OverallRanking {
  /** How many scenarios or deals were rated. */
  cases: number;
  /** Best first. */
  bots: OverallBot[];
}

/**
 * One ranking over several solo results, or null if none can be rated. Each case counts as one observation, so the
 * intervals and the paired tests say how well the order would carry over to other cases of the kind.
 */
export function overallRanking(results: readonly TournamentResult[]): OverallRanking | null {
  const players = results[0]?.bots.filter(({ id }) => results.every(({ leftOut }) => !leftOut.includes(id))) ?? [];
  const rated = results.flatMap(({ scenario, optimal, rounds, bots }) => {
    if (optimal === null || rounds === 0) return [];
    const built = buildScenario(scenario);
    const own = players.flatMap(({ id }) => bots.find((bot) => bot.id === id) ?? []);
    const scores = own.map(({ skill, mean, forfeits }) => ({
      rating: ratingOf(skill ?? mean, optimal, built),
      forfeits,
    }));
    return scores.every((score): score is CaseScore => score.rating !== null) ? [scores] : [];
  });
  return rated.length === 0 ? null : rankByRating(players, rated, results[0].scenario);
}

export interface CaseScore {
  rating: number;
  forfeits: number;
}

/** `rated` has each player's score in each case. `scenario` is any one of the cases. */
export function rankByRating(players: Player[], rated: CaseScore[][], scenario: ScenarioSpec): OverallRanking {
  const columns = players.map((_, player) => ({
    ...emptyColumns(rated.length),
    value: Float64Array.from(rated, (scores) => scores[player].rating),
    forfeited: Float64Array.from(rated, (scores) => scores[player].forfeits),
  }));
  const tally = new Tally(players.length);
  Tally.write(columns, rated.length, tally.numbers, 0);
  const progress = { tally, forfeits: [], retired: [], records: [] };
  const { bots } = summarise(
    { scenario, mode: 'solo', firms: 1, seed: null, rounds: rated.length, entrants: players },
    progress,
    NO_YARDSTICKS,
  );
  return {
    cases: rated.length,
    bots: bots
      .map(({ id, name, bot, mean, standardError, interval, rank, tiedWith, forfeits }) => {
        return { id, name, bot, mean, standardError, interval, rank, tiedWith, forfeits };
      })
      .sort((a, b) => b.mean - a.mean),
  };
}
