import type { BotId } from '../bots/catalogue.ts';
import { solve, type ValueId } from '../bots/expected-values.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import { ratingOf } from '../solve/exact/loss.ts';
import { blindValue } from '../solve/exact/solver.ts';
import { createReviewer, type Worths } from '../solve/review/review.ts';
import type { BotFigure, Mistake } from './debrief-figures.ts';
import { commonMistakes } from './decisions.ts';
import type { Play } from './samples.ts';

/** What the solvers say of one scenario. Their memory is let go before the next scenario. */
export interface Study {
  scenario: Scenario;
  blind: number;
  start: Worths | null;
  /** What a rating of 1 stands for, in value. Null where the scenario has no rating. */
  gain: number | null;
  /** Works the bots' figures out when they are first asked for, since that takes far longer than the rest. */
  bots(): BotFigure[];
  mistakes: Mistake[];
}

export function isSolo(play: Play): boolean {
  return play.table === null;
}

/** With nobody to watch, the rival plays as the lookahead does. */
function soloStrategy(bot: BotId): ValueId {
  return bot === 'rival' ? 'lookahead' : bot;
}

export function studyOf(scenario: Scenario, plays: Play[], bots: BotId[], budget: Budget): Study {
  const reviewer = createReviewer(scenario, budget);
  const start = reviewer.worths([]);
  const blind = blindValue(scenario);
  const best = start?.value ?? solve(scenario, { only: ['sequential'], budget }).values.sequential ?? blind;
  const gain = ratingOf(best, best, scenario) === null ? null : best - blind;
  const mistakes = start ? commonMistakes(scenario, plays.filter(isSolo), reviewer, gain) : [];
  return { scenario, blind, start, gain, mistakes, bots: botsOnDemand(scenario, bots, start?.value, best, budget) };
}

function botsOnDemand(
  scenario: Scenario,
  bots: BotId[],
  optimal: number | undefined,
  best: number,
  budget: Budget,
): Study['bots'] {
  let figures: BotFigure[] | undefined;
  return () => {
    if (figures) return figures;
    const only = [...new Set(bots.map(soloStrategy))].filter((id) => id !== 'optimal');
    const values = { ...(only.length > 0 && solve(scenario, { only, budget }).values), optimal };
    figures = bots.map((bot) => {
      const value = values[soloStrategy(bot)] ?? null;
      return { bot, value, rating: value === null ? null : ratingOf(value, best, scenario) };
    });
    return figures;
  };
}
