import { BOT_CATALOGUE, isBotId } from '../../shared/bots/catalogue.ts';
import type { Solution, ValueId } from '../../shared/bots/expected-values.ts';
import { hasPaperRules } from '../../shared/model/rules.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { ratingOf } from '../../shared/solve/exact/loss.ts';
import { blindValue } from '../../shared/solve/exact/solver.ts';
import { rulesOf } from '../../shared/tournament/report/wording.ts';
import { formatTable } from './terminal.ts';

const YARDSTICKS = { revealBound: 'Reveal bound', hindsight: 'Hindsight' };
const DIGITS = 6;

export function solutionTable(scenario: Scenario, solution: Solution): string {
  const { values, standardErrors, outOfReach, revealRange } = solution;
  const wholeDigits = Math.floor(Math.log10(blindValue(scenario) || 1)) + 1;
  const figure = (value: number): string =>
    wholeDigits < -DIGITS ? value.toPrecision(DIGITS) : value.toFixed(Math.max(0, DIGITS - wholeDigits));
  const best = values.optimal ?? values.sequential ?? null;
  const rated = best !== null && ratingOf(best, best, scenario) !== null;

  const rows = [['Id', 'Name', 'Expected value', ...(rated ? ['Rating'] : [])]];
  const notes: string[] = [];
  for (const [id, value] of Object.entries(values) as [ValueId, number | null][]) {
    const range = id === 'revealBound' && revealRange && `${figure(revealRange.low)} to ${figure(revealRange.high)}`;
    const rating = rated && value !== null && isBotId(id) ? ratingOf(value, best, scenario) : null;
    const applies = id !== 'revealBound' || hasPaperRules(scenario);
    rows.push([
      id,
      isBotId(id) ? BOT_CATALOGUE[id].name : YARDSTICKS[id],
      value === null ? range || (applies ? 'out of reach' : 'does not apply') : figure(value),
      ...(rated ? [rating === null ? '' : (Math.round(rating * 1000) / 1000).toFixed(3)] : []),
    ]);
    const error = standardErrors[id];
    if (error !== undefined) notes.push(`${id} is sampled, with a standard error of ${figure(error)}.`);
    if (!applies) notes.push(`${id} does not apply. ${outOfReach[id]}`);
    else if (value === null)
      notes.push(`${id} is ${range ? 'known only as a range' : 'out of reach'}. ${outOfReach[id]}`);
  }
  if (rated) notes.unshift(`Rating: 0 is hiring blind, 1 is ${values.optimal ? 'optimal' : 'sequential'}.`);
  if (Object.values(outOfReach).some((why) => why.startsWith('It needs'))) {
    notes.push('--max-positions and --max-memory raise the budget.');
  }
  const title = `${scenario.name}: ${rulesOf({ scenario: scenario.spec, mode: 'solo', firms: 1 })}`;
  return `${[title, formatTable(rows, 2), notes.join('\n')].filter(Boolean).join('\n\n')}\n`;
}
