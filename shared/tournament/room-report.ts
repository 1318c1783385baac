import type { Mode } from '../model/round.ts';
import type { ScenarioSpec } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import { LISTED_FORFEITS } from './block-player.ts';
import { NO_YARDSTICKS, summarise, type TournamentResult } from './result.ts';
import type { Player } from './setup.ts';
import { emptyColumns, Tally } from './tally.ts';
import { yardsticksOf } from './yardsticks.ts';

export interface RoomRounds {
  scenario: ScenarioSpec;
  /** Whether each round had a new deal. `scenario` is then only a sample, and its exact values say nothing. */
  dealt?: boolean;
  mode: Mode;
  /** Their ids must differ. */
  players: Player[];
  /** Built-in bots that the scenario was too large for. */
  leftOut: string[];
  /** For each round, one entry for each player. */
  rounds: { value: number; hiredBest: boolean; tests: number; forfeited: boolean; round: number }[][];
}

const FORFEITED = 'It ran out of time, or gave the round up after a fault.';

/** The report of a tournament, for rounds that were played in a room. As there, a forfeit is paid nothing. */
export function roomReport(
  { scenario, dealt, mode, players, leftOut, rounds }: RoomRounds,
  budget: Budget,
): TournamentResult {
  const columns = players.map((_, player) => {
    const own = emptyColumns(rounds.length);
    rounds.forEach((entries, row) => {
      const { value, hiredBest, tests, forfeited } = entries[player];
      own.value[row] = forfeited ? 0 : value;
      own.best[row] = +(!forfeited && hiredBest);
      own.tests[row] = tests;
      own.forfeited[row] = +forfeited;
    });
    return own;
  });
  const tally = new Tally(players.length);
  Tally.write(columns, rounds.length, tally.numbers, 0);
  const firms = mode === 'market' ? players.length : 1;
  const forfeits = players.flatMap((_, entrant) =>
    rounds
      .flatMap(({ [entrant]: { forfeited, round } }) => (forfeited ? { entrant, round, reason: FORFEITED } : []))
      .slice(0, LISTED_FORFEITS),
  );
  const result = summarise(
    { scenario, mode, firms, seed: null, rounds: rounds.length, entrants: players },
    { tally, forfeits, retired: [], records: [] },
    dealt || mode === 'market' ? NO_YARDSTICKS : yardsticksOf({ scenario, firms, entrants: players }, budget),
  );
  return { ...result, leftOut };
}
