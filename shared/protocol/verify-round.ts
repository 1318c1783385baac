import { ShortlistError } from '../errors.ts';
import { commitmentOf, quantilesOf, valuesOf } from '../model/draw.ts';
import { contradictionsIn, type Line, movesOf } from '../model/play-codec.ts';
import { groupIntoRounds, type Mode, replay } from '../model/round.ts';
import { hasPaperRules } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';

/** The parts of a round file that can be checked against each other. */
interface RoundRecord {
  mode: Mode;
  commitment: string;
  seed: string;
  values: readonly number[];
  player: number;
  plays: readonly (Line & { value: number })[];
}

/** Everything in a round file that its seed and its commitment do not bear out. It is empty for a true record. */
export function roundProblems(file: RoundRecord, scenario: Scenario): string[] {
  const problems: string[] = [];
  if (commitmentOf(file.seed) !== file.commitment) problems.push('The seed does not match the commitment.');
  const quantiles = quantilesOf(file.seed, scenario);
  const values = valuesOf(quantiles, scenario);
  if (file.values.length !== values.length) {
    problems.push(`The file lists ${file.values.length} values for ${values.length} candidates.`);
  }
  const wrong = values.findIndex((value, i) => i < file.values.length && value !== file.values[i]);
  if (wrong >= 0)
    problems.push(`Candidate ${wrong} is listed as ${file.values[wrong]}, but the seed gives ${values[wrong]}.`);
  if (file.player >= file.plays.length) problems.push(`There is no play ${file.player}.`);

  for (const indexes of groupIntoRounds(file.mode, [...file.plays.keys()])) {
    const plays = indexes.map((index) => file.plays[index]);
    let mover = 0;
    const report = (player: number, problem: string): number => problems.push(`plays[${indexes[player]}]: ${problem}`);
    plays.forEach((play, player) => {
      for (const problem of contradictionsIn(play)) report(player, problem);
    });
    try {
      const round = replay(scenario, plays.map(movesOf), (before, player, move) => {
        mover = player;
        const { passed } = before.answer(player, move, quantiles);
        const number = before.movesOf(player).length;
        if (passed !== move.passed) report(player, `the seed makes test ${number} a ${passed ? 'pass' : 'fail'}.`);
      });
      plays.forEach(({ value }, player) => {
        const payoff = round.payoff(player, values);
        const what = hasPaperRules(scenario) ? 'hire' : 'payoff';
        if (value !== payoff) report(player, `the ${what} is listed as ${value}, but is worth ${payoff}.`);
      });
    } catch (error) {
      if (!(error instanceof ShortlistError)) throw error;
      report(mover, error.message);
    }
  }
  return problems;
}
