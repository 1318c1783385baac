import type { Belief } from '../../model/belief.ts';
import type { Move, Moves } from '../../model/move.ts';
import { Position } from '../../model/position.ts';
import { replay } from '../../model/round.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, withinBudget } from '../budget.ts';
import { lossOf } from '../exact/loss.ts';
import { LazyOptimum, uncheckedSolverFor } from '../exact/optimum.ts';
import { prospectOf, type Situation, type Solver, withTests } from '../exact/solver.ts';
import type { Range } from '../paper/yardsticks.ts';

// A review for rounds whose optimum is out of reach. A position is worth at least what perfect play earns there with fewer
// tests, and at most what someone earns who sees every value. Late positions have few tests left, and are solved exactly.

export interface BoundedStep {
  move: Move;
  /** What perfect play would earn from the position before the move. */
  value: Range;
  /** What the move lost. It is a proven mistake if `low` is above zero. */
  loss: Range;
  /** A move that is proven to be better. It is null if none is known. */
  better: Move | null;
}

/** The positions that one question to the solver may take, and that all of a round's moves may take together. */
const POSITIONS = { question: 40_000, round: 1_000_000 };

export function boundedReview(scenario: Scenario, moves: Moves, budget: Budget): BoundedStep[] {
  replay(scenario, [moves]);
  const positions = Math.min(budget.positions, POSITIONS.question, POSITIONS.round / moves.length);
  const solver = withinBudget(() => uncheckedSolverFor(scenario, { ...budget, positions }));
  const atStart = inOrderValue(scenario, { ...budget, positions: Math.min(budget.positions, POSITIONS.round) });
  return moves.map(({ passed: _, ...move }, made) => {
    const position = Position.after(scenario, moves.slice(0, made));
    return stepOf(solver, position, position.withBar(move), made === 0 ? atStart : null);
  });
}

/** Someone who may test in any order can also test in the given one, and that optimum is much easier to find. */
function inOrderValue(scenario: Scenario, budget: Budget): number | null {
  if (scenario.order !== 'free') return null;
  return new LazyOptimum({ ...scenario, order: 'sequential' }, budget).get()?.start ?? null;
}

/** `reachable` is what some strategy is already known to earn from this position. There is no solver under rules that none supports. */
function stepOf(solver: Solver | null, position: Position, move: Move, reachable: number | null): BoundedStep {
  const { scenario, testsLeft } = position;
  const ceiling = { value: (situation: Situation): number => withHindsight(scenario, situation) };
  const value = { low: Number.NEGATIVE_INFINITY, high: ceiling.value(position) };
  const worth = { low: Number.NEGATIVE_INFINITY, high: prospectOf(ceiling, scenario, position, move).worth };
  const valueByTests: number[] = [];
  for (let tests = 0; solver && tests <= testsLeft; tests++) {
    const situation = withTests(position, tests);
    const solved = withinBudget(() => ({
      value: solver.value(situation),
      worth: move.kind === 'test' && tests === 0 ? null : prospectOf(solver, scenario, situation, move).worth,
    }));
    if (!solved) break;
    valueByTests.push(solved.value);
    value.low = solved.value;
    worth.low = solved.worth ?? worth.low;
    if (tests === testsLeft) [value.high, worth.high] = [value.low, worth.low];
  }
  // Whatever is known of a test, the player can still ignore its answer and hire the highest means.
  const untested = blindFrom(scenario, position);
  value.low = Math.max(value.low, untested, reachable ?? untested);
  worth.low = Math.max(
    worth.low,
    move.kind === 'test' && scenario.order !== 'no-return' ? untested - scenario.testCost : -scenario.testCost,
  );
  const low = lossOf(value.low, worth.high);
  // Finding a move takes longer than finding a value. The best move with fewer tests will do, if its plan beats the move played.
  let better: Move | null = null;
  for (
    let tests = valueByTests.length - 1;
    solver && !better && tests >= 0 && lossOf(valueByTests[tests], worth.high) > 0;
    tests--
  ) {
    better = withinBudget(() => solver.move(withTests(position, tests)));
  }
  return { move, value, loss: { low, high: Math.max(low, lossOf(value.high, worth.low)) }, better };
}

/** The beliefs about those who can still be hired, highest mean first. */
function available({ order }: Scenario, { beliefs, hires, lastTested }: Situation): Belief[] {
  const first = order === 'no-return' ? Math.max(lastTested, ...hires) : 0;
  return beliefs.filter((_, i) => i >= first && !hires.includes(i)).sort((a, b) => b.mean - a.mean);
}

function blindFrom(scenario: Scenario, situation: Situation): number {
  const places = scenario.hires - situation.hires.length;
  return available(scenario, situation)
    .slice(0, places)
    .reduce((sum, { mean }) => sum + mean, 0);
}

/** Each value that a candidate may still have, with the chance that theirs is at most that value, and is below it. */
function stepsOf({ distribution, first, last, lo, hi }: Belief): { value: number; upTo: number; below: number }[] {
  const chanceBelow = (index: number): number =>
    index <= first ? 0 : index > last ? 1 : (distribution.below(index) - lo) / (hi - lo);
  return distribution.values
    .slice(first, last + 1)
    .map((value, i) => ({ value, upTo: chanceBelow(first + i + 1), below: chanceBelow(first + i) }));
}

/** No strategy earns more than this. For one open place it is the expected highest value. */
function withHindsight(scenario: Scenario, situation: Situation): number {
  const places = scenario.hires - situation.hires.length;
  const beliefs = available(scenario, situation);
  const steps = beliefs.flatMap(stepsOf);
  if (places > 1) {
    // For any level, a team is worth at most that level for each place, plus everyone's excess over it.
    const level = beliefs[places - 1].mean;
    return steps.reduce(
      (sum, { value, upTo, below }) => sum + (upTo - below) * Math.max(0, value - level),
      places * level,
    );
  }
  let expected = 0;
  let noneHigher = 1;
  for (const { value, upTo, below } of steps.sort((a, b) => b.value - a.value)) {
    const noneAsHigh = (noneHigher * below) / upTo;
    expected += value * (noneHigher - noneAsHigh);
    noneHigher = noneAsHigh;
    if (noneHigher === 0) break;
  }
  return expected;
}
