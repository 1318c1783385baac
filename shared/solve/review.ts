import type { Belief } from '../model/belief.ts';
import { type Answer, hire, type Line, type Move, test } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from './budget.ts';
import { type IdeaId, ideaOf } from './ideas.ts';
import { LazyOptimum, lossOf, type Optimum, ratingOf } from './optimum.ts';
import { bestMove, type Plan, planOf } from './plan.ts';
import { PLAN_DEPTH, type Reason, reasonFor } from './reasons.ts';
import { afterTest, blindValue, type Solver, testWorth } from './solver.ts';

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
  /** One of the best moves. Null when the move lost nothing. */
  better: Move | null;
  /** The move and the best play after it. Null if that is out of the solver's reach. */
  readonly plan: Plan | null;
  /** Why `better` is better. Null when the move lost nothing, or if the plans are out of the solver's reach. */
  readonly reason: Reason | null;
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

/** One move, judged without its answer. */
export interface Judgement {
  loss: number;
  /** The idea that the move missed or, if it lost nothing, the idea that the position turns on. */
  idea: IdeaId;
  played: Plan;
  best: Plan;
}

/** Each method gives null if the optimum is out of reach, and throws for illegal moves. */
export interface Reviewer {
  worths(answers: readonly Answer[]): Worths | null;
  review(line: Line): Review | null;
  judge(answers: readonly Answer[], move: Move): Judgement | null;
}

export function createReviewer(scenario: Scenario, budget: Budget = DEFAULT_BUDGET): Reviewer {
  const optimum = new LazyOptimum(scenario, budget);
  return {
    worths(answers: readonly Answer[]): Worths | null {
      const position = new Position(scenario, answers);
      const solved = optimum.get();
      return solved && withinBudget(() => worthsAt(solved.solver, position));
    },
    judge(answers: readonly Answer[], move: Move): Judgement | null {
      const position = new Position(scenario, answers);
      const refusal = position.refusal(move);
      if (refusal) throw refusal;
      const solved = optimum.get();
      return solved && withinBudget(() => judgementOf(solved.solver, position, move));
    },
    review(line: Line): Review | null {
      new Position(scenario, line.answers).checkCandidate(line.hired);
      const solved = optimum.get();
      return solved && withinBudget(() => reviewLine(solved, scenario, line));
    },
  };
}

function worthsAt(solver: Solver, position: Position): Worths {
  const { order } = position.scenario;
  const value = solver.value(position);
  const alike = new Map<Belief, number>();
  const tests = position.beliefs.map((belief, candidate) => {
    if (!position.canTest(candidate)) return null;
    const known = alike.get(belief);
    if (known !== undefined) return known;
    const worth = testWorth(solver, position, candidate);
    if (order === 'free') alike.set(belief, worth);
    return worth;
  });
  const hires = position.beliefs.map(({ mean }) => mean);
  const bestOf = (worths: (number | null)[], move: (candidate: number) => Move): Move[] =>
    worths.flatMap((worth, candidate) => (worth !== null && lossOf(value, worth) === 0 ? [move(candidate)] : []));
  return { value, test: tests, hire: hires, best: [...bestOf(tests, test), ...bestOf(hires, hire)] };
}

function judgementOf(solver: Solver, position: Position, move: Move): Judgement {
  const [played, best] = [move, bestMove(solver, position)].map((first) => planOf(solver, position, first, PLAN_DEPTH));
  const loss = lossOf(solver.value(position), played.worth);
  return { loss, idea: ideaOf(solver, position, loss > 0 ? move : undefined), played, best };
}

function reviewStep(solver: Solver, position: Position, move: Move, passed: boolean | null): ReviewStep {
  const worths = worthsAt(solver, position);
  const worth = worths[move.kind][move.candidate] as number;
  const loss = lossOf(worths.value, worth);
  return {
    move,
    passed,
    worths,
    worth,
    loss,
    luck: passed === null ? 0 : solver.value(afterTest(position, move.candidate, passed)) - worth,
    better: loss > 0 ? bestMove(solver, position) : null,
    // Plans are worked out only when they are read or the step is copied, because a class's export reviews every
    // student's round and needs only the losses.
    get plan(): Plan | null {
      return withinBudget(() => planOf(solver, position, move, PLAN_DEPTH));
    },
    get reason(): Reason | null {
      return loss > 0 ? withinBudget(() => reasonFor(solver, position, move)) : null;
    },
  };
}

function reviewLine({ solver, start }: Optimum, scenario: Scenario, line: Line): Review {
  const steps = line.answers.map(({ candidate, passed }, made) =>
    reviewStep(solver, new Position(scenario, line.answers.slice(0, made)), test(candidate), passed),
  );
  const end = new Position(scenario, line.answers);
  steps.push(reviewStep(solver, end, hire(line.hired), null));
  const skill = steps.reduce((left, { loss }) => left - loss, start);
  const { mean } = end.beliefs[line.hired];
  return { start, blind: blindValue(scenario), steps, skill, rating: ratingOf(skill, start, scenario), mean };
}
