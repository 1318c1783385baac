import { type Move, test } from '../../../shared/model/move.ts';
import { type PositionView, testsOf } from '../../../shared/model/position.ts';
import { meanAfterRun, varianceOf } from '../../../shared/solve/chances.ts';
import { lossOf } from '../../../shared/solve/exact/loss.ts';
import { type Solver, testWorth, withTests, worthOf } from '../../../shared/solve/exact/solver.ts';
import type { IdeaId } from '../../../shared/solve/review/ideas.ts';
import { bestMove } from '../../../shared/solve/review/strategy-tree.ts';

function ruleThemeOf(solver: Solver, position: PositionView, mistake: Move, best: Move): IdeaId | null {
  const { order, testCost, bar } = position.scenario;
  const tested = mistake.kind === 'test';
  if (tested && bar === 'chosen' && best.kind === 'test') {
    const value = solver.value(position);
    const others = testsOf(position.scenario, position.beliefs[mistake.candidate], mistake.candidate);
    if (others.some((move) => lossOf(value, worthOf(solver, position, move)) === 0)) return 'move-the-bar';
  }
  if (order === 'no-return' && best.candidate < mistake.candidate) return 'gone-for-good';
  const closesBest = order === 'sequential' && best.kind === 'test' && best.candidate < mistake.candidate;
  if (closesBest) return null;
  if (tested && testCost > 0) {
    const withoutAnswer = solver.value(withTests(position, position.testsLeft - 1));
    const worth = worthOf(solver, position, mistake);
    if (lossOf(withoutAnswer, worth) > 0) return 'not-worth-the-price';
  }
  if (order === 'no-return' && best.candidate > mistake.candidate) return 'hold-out';
  return tested && best.kind === 'test' && position.hiresLeft > 1 ? 'last-place' : null;
}

/** Of the candidates who can be tested, those with the highest variance. */
function widestOf(position: PositionView): number[] {
  const variances = position.beliefs.map((belief, i) => (position.canTest(i) ? varianceOf(belief) : 0));
  const highest = variances.reduce((a, b) => Math.max(a, b));
  return variances.flatMap((variance, i) => (variance > 0 && lossOf(highest, variance) === 0 ? [i] : []));
}

/** Testing the widest spread is what most people try first. Undefined where that is a best move. */
function temptingMistake(solver: Solver, position: PositionView): Move | undefined {
  const value = solver.value(position);
  const widest = widestOf(position).map((candidate) => ({ candidate, worth: testWorth(solver, position, candidate) }));
  const [best] = widest.sort((a, b) => b.worth - a.worth);
  return best && lossOf(value, best.worth) > 0 ? test(best.candidate) : undefined;
}

/**
 * The label by which the miner spreads deals and puzzles, and which is stored with them. It is found by elimination, so
 * no page shows it as a reason. Testing the highest variance stands in as the mistake wherever that loses.
 */
export function themeOf(
  solver: Solver,
  position: PositionView,
  mistake: Move | undefined = temptingMistake(solver, position),
): IdeaId {
  const { beliefs, testsLeft, scenario } = position;
  const best = bestMove(solver, position);
  const top = beliefs[position.leader()].mean;
  const ruleTheme = mistake && ruleThemeOf(solver, position, mistake, best);
  if (ruleTheme) return ruleTheme;
  // Under no return a test can lose although hiring is best, since the places that are left could have used it.
  if (best.kind === 'hire' && mistake?.kind === 'test' && scenario.order === 'no-return') return 'wasted-test';
  if (best.kind === 'hire') return 'highest-mean';
  if (mistake?.kind === 'hire') return 'keep-testing';
  if (mistake) {
    if (scenario.order === 'sequential' && best.candidate < mistake.candidate) return 'mind-the-order';
    const withoutAnswer = solver.value(withTests(position, testsLeft - 1));
    if (lossOf(worthOf(solver, position, mistake), withoutAnswer) === 0) return 'wasted-test';
  }
  const tested = beliefs[best.candidate];
  if (lossOf(top, tested.mean) === 0) return 'test-the-leader';
  const leadsAfter = (passes: number): boolean => lossOf(meanAfterRun(tested, true, passes), top) > 0;
  if (!leadsAfter(1) && leadsAfter(testsLeft)) return 'two-passes';
  return mistake && widestOf(position).includes(mistake.candidate) ? 'skip-the-widest' : 'best-challenger';
}
