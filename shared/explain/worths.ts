import type { Random } from '../bots/bot.ts';
import type { BotId } from '../bots/catalogue.ts';
import { BOTS } from '../bots/index.ts';
import { botRandom } from '../bots/play.ts';
import type { BotPlan, Reason } from '../bots/reason.ts';
import type { AnsweredMove, Move, Moves } from '../model/move.ts';
import { Position, type PositionView } from '../model/position.ts';
import type { Chooser } from '../model/round.ts';
import { hasPaperRules } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, Meter, withinBudget } from '../solve/budget.ts';
import { iidPlan, type RunPlan } from '../solve/paper/run-plans.ts';
import { lotValue, planValue } from '../solve/paper/run-values.ts';
import type { ExplainedRound } from './explain-round.ts';

/** Up to this many tests and candidates, a worth may be found by following the bot through every line of answers. */
const MOST_TESTS_FOLLOWED = 10;
const MOST_CANDIDATES_FOLLOWED = 12;

/** These bots use chance after their first move, so following them on one random stream would not give an expectation. */
const USES_CHANCE: readonly BotId[] = ['alg-iid', 'random', 'rival'];

/** The expected payoff of the rest of a plan of runs, from a position in which it tests `candidate`. */
function restOfRuns(plan: RunPlan, byLot: boolean, position: PositionView, candidate: number, meter: Meter): number {
  const { scenario, beliefs, testsLeft } = position;
  const place = plan.members.indexOf(candidate);
  // What remains is a plan of its own, on candidates who start from what is known of them now.
  const now = { ...scenario, candidates: scenario.candidates.map((entry, i) => ({ ...entry, prior: beliefs[i] })) };
  const rest = {
    members: plan.members.slice(place),
    passesNeeded: plan.passesNeeded.slice(place).with(0, plan.passesNeeded[place] - beliefs[candidate].passes),
    tests: plan.tests - (scenario.tests - testsLeft),
  };
  meter.spend(beliefs.length / 10);
  return (byLot ? lotValue : planValue)(now, rest, meter);
}

function followed(scenario: Scenario, choose: Chooser, moves: readonly AnsweredMove[], meter: Meter): number {
  const position = Position.after(scenario, moves);
  if (position.finished) return 0;
  meter.spend(scenario.candidates.length);
  const move = position.withBar(choose(position));
  const belief = position.beliefs[move.candidate];
  const after = (passed: boolean | null): number => followed(scenario, choose, [...moves, { ...move, passed }], meter);
  if (move.kind === 'hire') return belief.mean + after(null);
  const chance = belief.passChance(move.atLeast);
  return chance * after(true) + (1 - chance) * after(false) - scenario.testCost;
}

function runsOf(scenario: Scenario, plan: BotPlan | null): RunPlan | null {
  if (!plan || !('passes' in plan) || !hasPaperRules(scenario)) return null;
  return 'subset' in plan ? { members: plan.subset, passesNeeded: plan.passes, tests: plan.tests } : iidPlan(scenario);
}

/** The payoff still to come from a bot's move after the `earlier` ones, if it plays on. Null where that is out of reach. */
type WorthFinder = (position: PositionView, earlier: Moves, step: { move: Move; reason: Reason }) => number | null;

/** All the worths that it finds share one budget. */
export function worthFinder(
  scenario: Scenario,
  bot: BotId,
  random: Random,
  plan: BotPlan | null,
  budget: Budget,
): WorthFinder {
  const meter = new Meter(budget);
  const runs = runsOf(scenario, plan);
  let choose: Chooser | undefined;
  return (position, earlier, { move, reason }) =>
    withinBudget(() => {
      if (move.kind === 'hire' && position.hiresLeft === 1) return position.beliefs[move.candidate].mean;
      if (reason.kind === 'best-move') return reason.worth;
      if (reason.kind === 'weighed' && reason.tested) return reason.tested.testing;
      if (runs) return restOfRuns(runs, bot === 'alg-iid', position, move.candidate, meter);
      const small = position.testsLeft <= MOST_TESTS_FOLLOWED && scenario.candidates.length <= MOST_CANDIDATES_FOLLOWED;
      if (!small || USES_CHANCE.includes(bot)) return null;
      choose ??= BOTS[bot].prepare(scenario, budget)(random);
      return followed(scenario, choose, earlier, meter);
    });
}

/** The worth of each move of a round. */
export function worthsAlong(
  scenario: Scenario,
  bot: BotId,
  seed: string,
  { plan, steps }: ExplainedRound,
  budget: Budget,
): (number | null)[] {
  const worthOf = worthFinder(scenario, bot, botRandom(seed, bot), plan, budget);
  const position = new Position(scenario);
  const earlier: AnsweredMove[] = [];
  return steps.map((step) => {
    const worth = worthOf(position, earlier, step);
    position.apply(step.move);
    earlier.push(step.move);
    return worth;
  });
}
