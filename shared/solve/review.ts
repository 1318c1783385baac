import type { Belief } from '../model/belief.ts';
import { type Answer, hire, type Line, type Move, test } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from './budget.ts';
import { LazyOptimum, lossOf, type Optimum, ratingOf } from './optimum.ts';
import { type Fork, type Reason, reasonFor } from './reasons.ts';
import { afterTest, blindValue, type Solver } from './solver.ts';

/** The expected payoff of each move in a position, if perfect play follows. */
export interface Worths {
  value: number;
  /** Null where the test is not allowed. */
  test: (number | null)[];
  hire: number[];
  /** Every move that loses nothing. */
  best: Move[];
}

export interface ReviewStep {
  move: Move;
  /** Null for the hire. */
  passed: boolean | null;
  /** The position before the move. */
  worths: Worths;
  worth: number;
  loss: number;
  /** What the answer added to the move's worth. Zero for the hire. */
  luck: number;
  /** One of the best moves, and why it is better. Null when the move lost nothing. */
  better: Move | null;
  reason: Reason | null;
}

export interface Review {
  /** The expected payoffs of perfect play and of hiring untested. */
  start: number;
  blind: number;
  /** The tests, then the hire. */
  steps: ReviewStep[];
  skill: number;
  rating: number | null;
  /** The hired candidate's mean: skill plus the luck of every answer. The rest of the luck comes with the reveal. */
  mean: number;
}

/** Each method gives null if the optimum is out of reach, and throws for illegal moves. */
export interface Reviewer {
  worths(answers: readonly Answer[]): Worths | null;
  review(line: Line): Review | null;
}

export function createReviewer(scenario: Scenario, budget: Budget = DEFAULT_BUDGET): Reviewer {
  const optimum = new LazyOptimum(scenario, budget);
  return {
    worths(answers: readonly Answer[]): Worths | null {
      const position = new Position(scenario, answers);
      const solved = optimum.get();
      return solved && withinBudget(() => worthsAt(solved.solver, position));
    },
    review(line: Line): Review | null {
      new Position(scenario, line.answers).checkCandidate(line.hired);
      const solved = optimum.get();
      return solved && withinBudget(() => reviewLine(solved, scenario, line));
    },
  };
}

function forkOf(solver: Solver, position: Position, candidate: number): Fork {
  return {
    ifPass: solver.value(afterTest(position, candidate, true)),
    ifFail: solver.value(afterTest(position, candidate, false)),
  };
}

function worthsAt(solver: Solver, position: Position): Worths {
  const { passShare, order } = position.scenario;
  const value = solver.value(position);
  const alike = new Map<Belief, number>();
  const tests = position.beliefs.map((belief, candidate) => {
    if (!position.canTest(candidate)) return null;
    const known = alike.get(belief);
    if (known !== undefined) return known;
    const { ifPass, ifFail } = forkOf(solver, position, candidate);
    const worth = ifFail + passShare * (ifPass - ifFail);
    if (order === 'free') alike.set(belief, worth);
    return worth;
  });
  const hires = position.beliefs.map(({ mean }) => mean);
  const bestOf = (worths: (number | null)[], move: (candidate: number) => Move): Move[] =>
    worths.flatMap((worth, candidate) => (worth !== null && lossOf(value, worth) === 0 ? [move(candidate)] : []));
  return { value, test: tests, hire: hires, best: [...bestOf(tests, test), ...bestOf(hires, hire)] };
}

function reviewLine({ solver, start }: Optimum, scenario: Scenario, line: Line): Review {
  const position = new Position(scenario);
  const judge = (move: Move, passed: boolean | null): ReviewStep => {
    const worths = worthsAt(solver, position);
    const worth = worths[move.kind][move.candidate] as number;
    const loss = lossOf(worths.value, worth);
    const better = loss > 0 ? solver.move(position) : null;
    const reason = better && reasonFor(position, move, better, (candidate) => forkOf(solver, position, candidate));
    if (passed !== null) position.learn(move.candidate, passed);
    const luck = passed === null ? 0 : solver.value(position) - worth;
    return { move, passed, worths, worth, loss, luck, better, reason };
  };
  const steps = line.answers.map(({ candidate, passed }) => judge(test(candidate), passed));
  steps.push(judge(hire(line.hired), null));
  const skill = steps.reduce((left, { loss }) => left - loss, start);
  const { mean } = position.beliefs[line.hired];
  return { start, blind: blindValue(scenario), steps, skill, rating: ratingOf(skill, start, scenario), mean };
}
