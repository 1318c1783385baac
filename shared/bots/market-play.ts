import { type FirmView, Market } from '../model/market.ts';
import type { Line } from '../model/move.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Random, Strategy } from './bot.ts';

/** Plays one table on a known draw. Strategies, streams and the resulting lines are all in turn order. */
export function playMarket(
  strategies: readonly Strategy<FirmView>[],
  scenario: Scenario,
  quantiles: ArrayLike<number>,
  randoms: readonly Random[],
): Line[] {
  const market = new Market(scenario, strategies.length);
  const choosers = strategies.map((strategy, firm) => strategy(randoms[firm]));
  const lines = strategies.map((): Line => ({ answers: [], hired: -1 }));
  while (market.toMove >= 0) {
    const firm = market.toMove;
    const { kind, candidate } = choosers[firm](market.viewOf(firm));
    if (kind === 'hire') {
      market.hire(firm, candidate);
      lines[firm].hired = candidate;
    } else {
      const passed = market.positions[firm].answer(candidate, quantiles);
      market.learn(firm, candidate, passed);
      lines[firm].answers.push({ candidate, passed });
    }
  }
  return lines;
}
