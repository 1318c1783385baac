import { BOT_CATALOGUE } from '../../shared/bots/catalogue.ts';
import type { BotPlan } from '../../shared/bots/reason.ts';
import type { Wording } from '../../shared/explain/sentences.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { oneLine } from '../../shared/tournament/bot-script.ts';
import { type Explanation, plainWording } from '../explanation.ts';
import { formatTable } from './terminal.ts';

function planText(plan: BotPlan, { name, amount, percent }: Wording): string {
  if ('value' in plan) return `Plan: it has solved the game, and expects ${amount(plan.value)}.`;
  if (!('pool' in plan)) return `Plan: hire the first candidate whose run of passes reaches ${plan.passes}.`;
  const { pool, subset, chances, passes, tests } = plan;
  if (pool.length === 0) return 'Plan: hire the highest average without a test.';
  const rows = subset.map((candidate, place) => [name(candidate), percent(chances[place]), String(passes[place])]);
  return [
    `Plan: from a pool of ${pool.length}, go through these ${subset.length} with at most ${tests} tests.`,
    formatTable([['Candidate', 'Chance of being the best', 'Passes needed'], ...rows]),
  ].join('\n');
}

export function explanationText(scenario: Scenario, { bot, seed, plan, steps, value, values }: Explanation): string {
  const wording = plainWording(scenario);
  const { name, amount } = wording;
  const moves = steps.map(({ move, passed, says, worth }, number) => {
    const bar = 'atLeast' in move ? ` for at least ${move.atLeast}` : '';
    const what =
      'test' in move
        ? `Tests ${name(move.test)}${bar}: ${passed ? 'pass' : 'fail'}.`
        : `Hires ${name(move.hire)}, whose value is ${amount(values[move.hire])}.`;
    return `${number + 1}. ${what}${worth === null ? '' : ` It expected ${amount(worth)}.`}\n   ${says}`;
  });
  const best = values.reduce((highest, other) => Math.max(highest, other));
  const parts = [
    `${BOT_CATALOGUE[bot].name} on ${oneLine(scenario.name, 80)}, seed ${oneLine(seed, 200)}`,
    plan ? planText(plan, wording) : BOT_CATALOGUE[bot].description,
    moves.join('\n'),
    `Payoff: ${amount(value)}. The highest value was ${amount(best)}.`,
  ];
  return `${parts.join('\n\n')}\n`;
}
