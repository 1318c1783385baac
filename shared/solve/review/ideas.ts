import { type Move, test } from '../../model/move.ts';
import { type PositionView, testsOf } from '../../model/position.ts';
import { meanAfterRun, varianceOf } from '../chances.ts';
import { lossOf } from '../exact/loss.ts';
import { type Solver, testWorth, withTests, worthOf } from '../exact/solver.ts';
import { bestMove } from './strategy-tree.ts';

/** The ideas that a position can turn on. `ideaOf` gives the first one in this list whose definition holds. */
export const IDEA_IDS = [
  /** No test can gain anything, so the best move is to hire the highest mean. */
  'highest-mean',
  /** The move played is a hire, and a test is worth more than any hire. */
  'keep-testing',
  /** Under the sequential order, the test played closes the candidate whom the best move tests. */
  'mind-the-order',
  /** The test played is worth no more than giving up a test without an answer. */
  'wasted-test',
  /** The best move tests a candidate with the highest mean. */
  'test-the-leader',
  /** The best move tests someone who would not lead after one pass, but would after more. */
  'two-passes',
  /** The test played is on the candidate with the highest variance. */
  'skip-the-widest',
  /** The best move tests someone who is behind, and none of the above holds. */
  'best-challenger',
] as const;

/** The ideas that only the wider rules have. They come before the others, and likewise the first that holds is given. */
export const RULE_IDEA_IDS = [
  /** Under a chosen bar, the candidate tested was a best one to test, but at another bar. */
  'move-the-bar',
  /** Under no return, the move played dismisses the candidate whom the best move tests or hires. */
  'gone-for-good',
  /** The test played is worth less than giving up a test without an answer and without its price. */
  'not-worth-the-price',
  /** Under no return, the best move passes over the candidate who was tested or hired. */
  'hold-out',
  /** With several places open, the test played was on the wrong candidate. */
  'last-place',
] as const;

export type IdeaId = (typeof IDEA_IDS)[number] | (typeof RULE_IDEA_IDS)[number];

function ruleIdeaOf(solver: Solver, position: PositionView, mistake: Move, best: Move): IdeaId | null {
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
 * The idea that a player missed by making the losing move `mistake`. Without one, it is the idea that the position
 * turns on, and testing the widest spread stands in as the mistake wherever that loses.
 */
export function ideaOf(
  solver: Solver,
  position: PositionView,
  mistake: Move | undefined = temptingMistake(solver, position),
): IdeaId {
  const { beliefs, testsLeft, scenario } = position;
  const best = bestMove(solver, position);
  const top = beliefs[position.leader()].mean;
  const ruleIdea = mistake && ruleIdeaOf(solver, position, mistake, best);
  if (ruleIdea) return ruleIdea;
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
