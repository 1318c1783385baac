import { ShortlistError } from '../errors.ts';
import { commitmentOf, quantilesOf, valuesOf } from '../model/draw.ts';
import { replayMarket } from '../model/market.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { RoundFile } from './round-file.ts';

/** Everything in a round file that its seed and its commitment do not bear out. Empty for a true record. */
export function roundProblems(file: RoundFile, scenario: Scenario): string[] {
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

  const underTheRules = (subject: string, check: () => void): void => {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ShortlistError)) throw error;
      problems.push(`${subject}: ${error.message}`);
    }
  };
  file.plays.forEach(({ answers, hired, value }, index) => {
    const subject = `plays[${index}]`;
    underTheRules(subject, () => {
      const position = new Position(scenario);
      answers.forEach(({ candidate, passed }, move) => {
        const truth = position.answer(candidate, quantiles);
        if (truth !== passed) problems.push(`${subject}: the seed makes test ${move} a ${truth ? 'pass' : 'fail'}.`);
        position.learn(candidate, truth);
      });
      position.checkCandidate(hired);
      if (value !== values[hired])
        problems.push(`${subject}: the hire is listed as ${value}, but is worth ${values[hired]}.`);
    });
  });
  if (file.mode === 'market') underTheRules('The market', () => replayMarket(scenario, file.plays));
  return problems;
}
