import type { BotId } from '../../shared/bots/catalogue.ts';
import { type Solution, solve, type ValueId } from '../../shared/bots/expected-values.ts';
import { BOTS } from '../../shared/bots/index.ts';
import { botRandom, marketRandom, playedMoves } from '../../shared/bots/play.ts';
import type { Reason } from '../../shared/bots/reason.ts';
import type { ExplainedMove } from '../../shared/explain/explain-round.ts';
import { type PlayedByBot, reasonsBehind, recordedStream } from '../../shared/explain/reasons.ts';
import { type Turning, turningOf, type Walkthrough, walkthroughOf } from '../../shared/explain/walkthrough.ts';
import { quantilesOf } from '../../shared/model/draw.ts';
import type { Move, Moves } from '../../shared/model/move.ts';
import { buildScenario, type ScenarioSpec } from '../../shared/model/scenario.ts';
import { type Budget, withinBudget } from '../../shared/solve/budget.ts';
import { optimumByTests } from '../../shared/solve/exact/optimum-by-tests.ts';
import { type BoundedStep, boundedReview } from '../../shared/solve/review/bounded-review.ts';
import {
  createReviewer,
  type Hint,
  type Judgement,
  type Review,
  type Reviewer,
  type Worths,
} from '../../shared/solve/review/review.ts';

type Input<Rest = unknown> = { spec: ScenarioSpec } & Rest;

type WithMoves<Rest = unknown> = Input<{ moves: Moves } & Rest>;

let latest: { text: string; reviewer: Reviewer } | null = null;

/** A match asks about one scenario again and again, so the latest one's positions are kept. */
function reviewerOf(spec: ScenarioSpec, budget: Budget): Reviewer {
  const text = JSON.stringify(spec);
  if (latest?.text !== text) latest = { text, reviewer: createReviewer(buildScenario(spec), budget) };
  return latest.reviewer;
}

/** What the solver's worker can do. Null means out of reach. */
export const TASKS = {
  solve: (
    { spec, only, positions }: Input<{ only?: readonly ValueId[]; positions?: number }>,
    budget: Budget,
  ): Solution => solve(buildScenario(spec), { only, budget: { ...budget, positions: positions ?? budget.positions } }),
  walkthrough: ({ spec, bot, seed }: Input<{ bot: BotId; seed: string }>, budget: Budget): Walkthrough | null =>
    withinBudget(() => walkthroughOf(buildScenario(spec), bot, seed, budget)),
  turning: ({ spec, steps }: Input<{ steps: readonly ExplainedMove[] }>, budget: Budget): Turning | null =>
    withinBudget(() => turningOf(buildScenario(spec), steps, budget)),
  optimumByTests: ({ spec }: Input, budget: Budget): (number | null)[] => optimumByTests(buildScenario(spec), budget),
  worths: ({ spec, moves }: WithMoves, budget: Budget): Worths | null => reviewerOf(spec, budget).worths(moves),
  review: ({ spec, moves }: WithMoves, budget: Budget): Review | null => reviewerOf(spec, budget).review(moves),
  boundedReview: ({ spec, moves }: WithMoves, budget: Budget): BoundedStep[] =>
    boundedReview(buildScenario(spec), moves, budget),
  judge: (
    { spec, moves, move, tempting }: WithMoves<{ move: Move; tempting?: Move }>,
    budget: Budget,
  ): Judgement | null => reviewerOf(spec, budget).judge(moves, move, tempting),
  hint: ({ spec, moves }: WithMoves, budget: Budget): Hint | null => reviewerOf(spec, budget).hint(moves),
  /** A bot's random stream follows from a room's `seed`, or is given as the numbers that it drew in a tournament. */
  reasons(input: Input<PlayedByBot & { seed?: string; randoms?: number[] }>, budget: Budget): (Reason | null)[] | null {
    const { spec, bot, plays, seed, randoms } = input;
    const random =
      seed === undefined ? recordedStream(randoms) : (plays.length > 1 ? marketRandom : botRandom)(seed, bot);
    return withinBudget(() => reasonsBehind(buildScenario(spec), input, random, budget));
  },
  /** Each bot's play on a revealed round's draw, just as the server would have played it. */
  botPlays({ spec, seed, bots }: Input<{ seed: string; bots: readonly BotId[] }>, budget: Budget): (Moves | null)[] {
    const scenario = buildScenario(spec);
    const quantiles = quantilesOf(seed, scenario);
    return bots.map((id) =>
      withinBudget(() => playedMoves(BOTS[id].prepare(scenario, budget), scenario, quantiles, botRandom(seed, id))),
    );
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
export type WorkerMessage = { positions: number } | { result: unknown };
