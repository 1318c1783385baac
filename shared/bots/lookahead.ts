import type { Belief } from '../model/belief.ts';
import type { Answer } from '../model/move.ts';
import { Position, type PositionView } from '../model/position.ts';
import { hasPaperRules } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, type Meter, OverBudgetError, withinBudget } from '../solve/budget.ts';
import { isOpen } from '../solve/exact/belief-tree.ts';
import { deepen, FreeSolver } from '../solve/exact/free.ts';
import { GeneralSolver } from '../solve/exact/general.ts';
import { solverFor } from '../solve/exact/optimum.ts';
import { everyoneInOrder, type Route, SequentialSolver, suitsRoutes } from '../solve/exact/sequential.ts';
import { type Gone, type Solver, startOf } from '../solve/exact/solver.ts';
import type { Bot } from './bot.ts';
import { type Policy, plannedBot } from './policy.ts';
import { reservationPolicy } from './reservation.ts';

/** It plays perfectly throughout if that takes no more positions than the first, and else from where it takes the second. */
const WHOLE_GAME = 150_000;
const ENDGAME = 2_000;
/** The same two limits under the wider rules. */
const WHOLE_GENERAL_GAME = 1_000_000;
const GENERAL_ENDGAME = 4_000;
/** What planning one route may cost. */
const ROUTE = { positions: 3_000_000, bytes: 130_000_000 };
const LONGEST_SHORTLIST = 256;
const SPARE_TESTS = 48;
/** How many of those already passed it considers calling back. */
const RECALLS = 3;
const MOST_TESTS_ENUMERATED = 12;

/** The mean after a few passes in a row. */
function upside(belief: Belief, passes: number): number {
  return passes === 0 || !belief.testable ? belief.mean : upside(belief.after(true), passes - 1);
}

/** Everyone, the most promising first. Equal candidates come together, which the solver is quickest at. */
function byPromise({ candidates }: Scenario, passes: number): number[] {
  const promise = candidates.map(({ prior }) => upside(prior, passes));
  return [...candidates.keys()].sort((a, b) => promise[b] - promise[a]);
}

function routeBudget(budget: Budget): Budget {
  const positions = Math.min(budget.positions, ROUTE.positions);
  return { ...budget, positions, bytes: Math.min(budget.bytes / 2, ROUTE.bytes) };
}

/**
 * The better of two routes. One is the scenario's own order, so no sequential strategy beats the result.
 * Where that is too costly to plan, it is a shortlist of the most promising, planned a limited number of tests ahead.
 */
function bestRoute(scenario: Scenario, budget: Budget): SequentialSolver {
  const plan = (route: Route): { planner: SequentialSolver; value: number }[] => {
    const share = routeBudget(budget);
    const planner = new SequentialSolver(scenario, share, route);
    const value = withinBudget(() => planner.value(startOf(scenario)));
    // Play adds to the table, so a plan that fits is given room to grow.
    Object.assign(share, { positions: budget.positions, bytes: 1.5 * share.bytes });
    return value === null ? [] : [{ planner, value }];
  };
  const { order } = scenario;
  const everyone = everyoneInOrder(scenario);
  const { tests } = everyone;
  const ranked = byPromise(scenario, 2);
  let plans = plan(everyone);
  if (plans.length > 0 && order === 'free' && ranked.some((candidate, place) => candidate !== place)) {
    plans.push(...plan({ candidates: ranked, tests }));
  }
  for (let size = LONGEST_SHORTLIST; plans.length === 0; size >>= 2) {
    if (size === 0) throw new OverBudgetError('The budget is too small for the shortest plan.');
    const candidates = ranked.slice(0, size);
    if (order === 'sequential') candidates.sort((a, b) => a - b);
    plans = plan({ candidates, tests: Math.min(tests, size + SPARE_TESTS) });
  }
  return plans.reduce((best, other) => (other.value > best.value ? other : best)).planner;
}

/** The candidate tested last, which keeps the current plan open, and the most promising of the others behind. */
function recallsOf(planner: SequentialSolver, position: PositionView, gone: Gone): number[] {
  const { beliefs, lastTested } = position;
  const next = planner.nextPlace(position);
  const promising: { candidate: number; promise: number }[] = [];
  beliefs.forEach((belief, candidate) => {
    if (candidate === lastTested || gone?.[candidate] || !isOpen(belief) || !planner.isBehind(candidate, next)) return;
    const promise = belief.after(true).mean;
    if (promising.length === RECALLS && promise <= promising[RECALLS - 1].promise) return;
    promising.push({ candidate, promise });
    promising.sort((a, b) => b.promise - a.promise).splice(RECALLS);
  });
  return [lastTested, ...promising.map(({ candidate }) => candidate)];
}

/** Follows the best route. Under the free order it may call a candidate back before going on. */
function routePolicy(scenario: Scenario, budget: Budget): Policy {
  const planner = bestRoute(scenario, budget);
  if (scenario.order === 'sequential') return (position, gone) => planner.move(position, gone);
  return (position, gone) => planner.move(position, gone, recallsOf(planner, position, gone));
}

/** The tests left from which it plays the free optimum. */
function horizonOf(scenario: Scenario, budget: Budget): number {
  const steps = deepen(scenario, budget, WHOLE_GAME, 'exhaustive');
  return steps.length > scenario.tests ? scenario.tests : steps.findLastIndex(({ cost }) => cost <= ENDGAME);
}

/** The solver for the whole game under the wider rules, or null if that costs more than a bot may spend. */
export function affordableSolver(scenario: Scenario, budget: Budget): Solver | null {
  const share = scenario.order === 'no-return' ? { ...budget } : routeBudget(budget);
  if (scenario.order === 'free') share.positions = Math.min(share.positions, WHOLE_GENERAL_GAME);
  return withinBudget(() => {
    const solver = solverFor(scenario, share);
    solver.value(startOf(scenario));
    // Play adds to the table, so a solver that fits is given room to grow.
    Object.assign(share, { positions: budget.positions, bytes: 1.5 * share.bytes });
    return solver;
  });
}

/** Under the wider rules it plays perfectly where that is affordable, and elsewhere by a route or reservation values. */
function generalPolicy(scenario: Scenario, budget: Budget): Policy {
  const whole = affordableSolver(scenario, budget);
  if (whole) return (position, gone) => whole.move(position, gone);
  const opening = suitsRoutes(scenario) ? routePolicy(scenario, budget) : reservationPolicy(scenario);
  if (scenario.order !== 'free') return opening;
  const horizon = deepen(scenario, budget, GENERAL_ENDGAME).length - 1;
  const endgame = new GeneralSolver(scenario, { ...budget, bytes: Math.min(budget.bytes / 4, ROUTE.bytes / 2) });
  return (position, gone) =>
    (position.testsLeft <= horizon ? withinBudget(() => endgame.move(position, gone)) : null) ??
    opening(position, gone);
}

/**
 * Follows the best sequential plan along a good route, and leaves it only for something better: calling a candidate back
 * before going on, or the free optimum once that is cheap. No such change can lower the expected payoff.
 */
export function lookaheadPolicy(scenario: Scenario, budget: Budget): Policy {
  if (!hasPaperRules(scenario)) return generalPolicy(scenario, budget);
  if (scenario.order === 'sequential') return routePolicy(scenario, budget);
  const horizon = horizonOf(scenario, budget);
  const endgame = new FreeSolver(scenario, { ...budget, bytes: Math.min(budget.bytes / 4, ROUTE.bytes / 2) });
  if (horizon === scenario.tests) return (position, gone) => endgame.move(position, gone);
  const opening = routePolicy(scenario, budget);
  return (position, gone) =>
    (position.testsLeft <= horizon ? withinBudget(() => endgame.move(position, gone)) : null) ??
    opening(position, gone);
}

export const lookahead: Bot = plannedBot('lookahead', lookaheadPolicy);

/** Exact, by following every line of answers. */
export function lookaheadValue(scenario: Scenario, meter: Meter): number {
  const { budget } = meter;
  const start = startOf(scenario);
  const free = scenario.order === 'free';
  if (free && horizonOf(scenario, budget) === scenario.tests) return new FreeSolver(scenario, budget).value(start);
  if (free && scenario.tests > MOST_TESTS_ENUMERATED)
    throw new OverBudgetError('It has too many lines of play to follow.');
  // A shortlist depends on the budget, so only play along the whole route has one value to report.
  const inOrder = new SequentialSolver(scenario, routeBudget(budget)).value(start);
  if (!free) return inOrder;
  const policy = lookaheadPolicy(scenario, budget);
  const valueAfter = (answers: Answer[]): number => {
    meter.spend(scenario.candidates.length);
    const position = new Position(scenario, answers);
    const { kind, candidate } = policy(position);
    if (kind === 'hire') return position.beliefs[candidate].mean;
    const fail = valueAfter([...answers, { candidate, passed: false }]);
    return fail + scenario.passShare * (valueAfter([...answers, { candidate, passed: true }]) - fail);
  };
  return valueAfter([]);
}
