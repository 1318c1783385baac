import seedrandom from 'seedrandom';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Meter } from '../solve/budget.ts';
import { earnedAt } from '../solve/exact/solver.ts';
import { type Estimate, estimate } from '../solve/paper/estimate.ts';
import type { Bot } from './bot.ts';

/**
 * A bot's expected payoff, estimated from sampled rounds. Each counts its hires' means, which vary less than their
 * values. `effort` says how many times the work of a plain move each of the bot's moves takes.
 */
export function sampledValue(bot: Bot, scenario: Scenario, meter: Meter, effort = 1): Estimate {
  const strategy = bot.prepare(scenario, meter.budget);
  const stream = seedrandom.alea(bot.id);
  const position = new Position(scenario);
  return estimate(meter, () => {
    position.reset();
    const choose = strategy(stream);
    while (!position.finished) {
      meter.spend(effort * (0.2 + scenario.candidates.length / 50));
      const { kind, candidate, atLeast } = choose(position);
      if (kind === 'hire') position.apply({ kind, candidate, passed: null });
      else position.learn(candidate, stream() < position.beliefs[candidate].passChance(atLeast), atLeast);
    }
    return earnedAt(position);
  });
}
