import { isBotId } from '../../../shared/bots/catalogue.ts';
import type { ValueId } from '../../../shared/bots/expected-values.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { boundsOf, type SolvedCase } from '../../../shared/research/solve-case.ts';
import { boundsText, figureFor, shareText, valueName } from '../../../shared/research/wording.ts';
import { ratingOf } from '../../../shared/solve/exact/loss.ts';
import { rulesOf } from '../../../shared/tournament/report/wording.ts';
import { formatTable } from '../terminal.ts';

export function solutionTable(scenario: Scenario, solution: SolvedCase): string {
  const { values, standardErrors, outOfReach, ranges } = solution;
  const figure = figureFor(scenario);
  const best = values.optimal ?? values.sequential ?? null;
  const rated = best !== null && ratingOf(best, best, scenario) !== null;

  const rows = [['Id', 'Name', 'Expected value', ...(rated ? ['Rating'] : [])]];
  const notes: string[] = [];
  for (const [id, value] of Object.entries(values) as [ValueId, number | null][]) {
    const bounds = boundsOf(solution, id);
    const range = bounds && boundsText(bounds, figure);
    const rating = rated && value !== null && isBotId(id) ? ratingOf(value, best, scenario) : null;
    const applies = id !== 'revealBound' || hasPaperRules(scenario);
    rows.push([
      id,
      valueName(id),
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
  if (ranges?.sequential && values.sequential !== null) {
    const [low, high] = ranges.sequential.map((end) => figure(end));
    const claim = low === high ? `be ${low}, to the digits shown` : `lie from ${low} to ${high}`;
    notes.push(`The sequential optimum is proven to ${claim}.`);
  }
  const shares = Object.entries(solution.shares).map(([id, share]) => [id, shareText(share)]);
  const sharesTable =
    shares.length > 0 &&
    formatTable([['Share of the reveal bound', ''], ...shares.map(([id, text]) => [`  ${id}`, text])]);
  const title = `${scenario.name}: ${rulesOf({ scenario: scenario.spec, mode: 'solo', firms: 1 })}`;
  return `${[title, formatTable(rows, 2), notes.join('\n'), sharesTable].filter(Boolean).join('\n\n')}\n`;
}
