import type { Belief } from '../../model/belief.ts';
import type { Moves } from '../../model/move.ts';
import { type AnsweredMove, hire, type Move } from '../../model/move.ts';
import { Position, testsOf } from '../../model/position.ts';
import { replay } from '../../model/round.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from '../budget.ts';
import { lossOf, ratingOf } from '../exact/loss.ts';
import { LazyOptimum, type Optimum } from '../exact/optimum.ts';
import { blindValue, earnedAt, prospectOf, type Solver, worthOf } from '../exact/solver.ts';
import type { Claim } from './claims.ts';
import type { IdeaId } from './ideas.ts';
import { betterMove, claimsFor, type Reason, rankedMoves, reasonFor, TREE_DEPTH } from './reasons.ts';
import { type StrategyTree, strategyTreeOf } from './strategy-tree.ts';
import type { Worths } from './worths.ts';

export type { Worths };

export interface ReviewStep {
  move: Move;
  /** Null for a hire. */
  passed: boolean | null;
  /** The means of those hired before the move, less what the tests before it cost. Worths leave this out. */
  earned: number;
  /** The position before the move. */
  worths: Worths;
  worth: number;
  loss: number;
  /** What the answer added to the move's worth. Zero for a hire. */
  luck: number;
  /** One of the best moves. Null when the move lost nothing. */
  better: Move | null;
  /** The move and the best play after it. Null if that is out of the solver's reach. */
  readonly tree: StrategyTree | null;
  /** Why `better` is better. Null when the move lost nothing, or if the trees are out of the solver's reach. */
  readonly reason: Reason | null;
}

export interface Review {
  /** The expected payoffs of perfect play and of hiring untested. */
  start: number;
  blind: number;
  steps: ReviewStep[];
  skill: number;
  rating: number | null;
  /** The hires' means less the tests' prices, which is skill plus the luck of every answer. */
  mean: number;
}

/** One move, judged without its answer. */
export interface Judgement {
  loss: number;
  /** What is true of the move if it loses, and otherwise of a move that tempts in its place. */
  claims: Claim[];
  played: StrategyTree;
  best: StrategyTree;
}

/** Three steps of help with a position, each giving away more than the one before. */
export interface Hint {
  idea: IdeaId | null;
  /** The best move's candidate and the next best, in the order of the board. */
  candidates: number[];
  move: Move;
}

/** Each method gives null if the optimum is out of reach, and throws for illegal moves. */
export interface Reviewer {
  worths(after: Moves): Worths | null;
  review(moves: Moves): Review | null;
  /** `tempting` is the losing move with which a best move is compared. */
  judge(after: Moves, move: Move, tempting?: Move): Judgement | null;
  hint(after: Moves): Hint | null;
}

export function createReviewer(scenario: Scenario, budget: Budget = DEFAULT_BUDGET): Reviewer {
  const optimum = new LazyOptimum(scenario, budget);
  return {
    worths(after: Moves): Worths | null {
      const position = Position.after(scenario, after);
      const solved = optimum.get();
      return solved && withinBudget(() => worthsAt(solved.solver, position));
    },
    hint(after: Moves): Hint | null {
      const position = Position.after(scenario, after);
      const solved = optimum.get();
      return solved && withinBudget(() => hintAt(solved.solver, position));
    },
    judge(after: Moves, move: Move, tempting?: Move): Judgement | null {
      const position = Position.after(scenario, after);
      const refusal = position.refusal(move);
      if (refusal) throw refusal;
      const solved = optimum.get();
      return solved && withinBudget(() => judgementOf(solved.solver, position, position.withBar(move), tempting));
    },
    review(moves: Moves): Review | null {
      replay(scenario, [moves]);
      const solved = optimum.get();
      return solved && withinBudget(() => reviewPlay(solved, scenario, moves));
    },
  };
}

function worthsAt(solver: Solver, position: Position): Worths {
  const { scenario, beliefs } = position;
  const value = solver.value(position);
  const alike = new Map<Belief, number[]>();
  const tests = beliefs.map((belief, candidate) => {
    if (!position.canTest(candidate)) return [];
    const moves = testsOf(scenario, belief, candidate);
    const worths = alike.get(belief) ?? moves.map((move) => worthOf(solver, position, move));
    if (scenario.order === 'free') alike.set(belief, worths);
    return moves.map((move, i) => ({ move, worth: worths[i] }));
  });
  const hires = beliefs.map((_, candidate) =>
    position.canHire(candidate) ? [{ move: hire(candidate), worth: worthOf(solver, position, hire(candidate)) }] : [],
  );
  const highest = (options: { worth: number }[]): number | null =>
    options.length === 0 ? null : Math.max(...options.map(({ worth }) => worth));
  return {
    value,
    test: tests.map(highest),
    hire: hires.map(highest),
    ...(scenario.bar === 'chosen' && {
      bars: tests.map((options) => options.map(({ move, worth }) => ({ atLeast: move.atLeast as number, worth }))),
    }),
    best: [...tests, ...hires].flat().flatMap(({ move, worth }) => (lossOf(value, worth) === 0 ? [move] : [])),
  };
}

function judgementOf(solver: Solver, position: Position, move: Move, tempting?: Move): Judgement {
  const loss = lossOf(solver.value(position), worthOf(solver, position, move));
  if (loss > 0) {
    const { claims, played, better } = reasonFor(solver, position, move);
    return { loss, claims, played, best: better };
  }
  const played = strategyTreeOf(solver, position, move, TREE_DEPTH);
  const claims = tempting ? reasonFor(solver, position, tempting, move).claims : claimsFor(solver, position, move);
  return { loss, claims, played, best: played };
}

function hintAt(solver: Solver, position: Position): Hint {
  const move = betterMove(solver, position);
  const others = rankedMoves(solver, position).map((ranked) => ranked.move.candidate);
  const candidates = [...new Set([move.candidate, ...others])].slice(0, 2).sort((a, b) => a - b);
  return { idea: claimsFor(solver, position, move)[0]?.idea ?? null, candidates, move };
}

function reviewStep(solver: Solver, position: Position, { passed, ...played }: AnsweredMove): ReviewStep {
  const move = position.withBar(played);
  const worths = worthsAt(solver, position);
  const { worth, pass, fail } = prospectOf(solver, position.scenario, position, move);
  const loss = lossOf(worths.value, worth);
  return {
    move,
    passed,
    earned: earnedAt(position),
    worths,
    worth,
    loss,
    luck: passed === null ? 0 : (passed ? pass : fail) - position.scenario.testCost - worth,
    better: loss > 0 ? betterMove(solver, position) : null,
    // Trees are worked out only when they are read or the step is copied, because a class's export reviews every
    // student's round and needs only the losses.
    get tree(): StrategyTree | null {
      return withinBudget(() => strategyTreeOf(solver, position, move, TREE_DEPTH));
    },
    get reason(): Reason | null {
      return loss > 0 ? withinBudget(() => reasonFor(solver, position, move)) : null;
    },
  };
}

function reviewPlay({ solver, start }: Optimum, scenario: Scenario, moves: Moves): Review {
  const steps = moves.map((move, made) => reviewStep(solver, Position.after(scenario, moves.slice(0, made)), move));
  const skill = steps.reduce((left, { loss }) => left - loss, start);
  const mean = earnedAt(Position.after(scenario, moves));
  return { start, blind: blindValue(scenario), steps, skill, rating: ratingOf(skill, start, scenario), mean };
}
