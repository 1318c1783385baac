import { botRandom } from '../shared/bots/play.ts';
import { messageOf, ShortlistError } from '../shared/errors.ts';
import { quantilesOf, valuesOf } from '../shared/model/draw.ts';
import type { Move, Moves } from '../shared/model/move.ts';
import { Round } from '../shared/model/round.ts';
import type { Scenario } from '../shared/model/scenario.ts';
import { DEFAULT_BUDGET, withinBudget } from '../shared/solve/budget.ts';
import { LazyOptimum } from '../shared/solve/exact/optimum.ts';
import { worthOf } from '../shared/solve/exact/solver.ts';
import {
  type BotMove,
  type BotView,
  moveOf,
  type ScenarioView,
  scenarioView,
  viewOf,
} from '../shared/tournament/bot-script.ts';

/** A solo round that the caller plays one move at a time. */
export interface SteppedRound {
  readonly finished: boolean;
  /** What a bot would be shown now. */
  view(): BotView;
  legalMoves(): BotMove[];
  /** Makes the move, and gives whether a test passed, or null for a hire. A refused move throws and changes nothing. */
  apply(move: BotMove): boolean | null;
  /** Makes a test with this answer in place of the draw's. The hidden value is moved to where it fits the answer. */
  assume(move: BotMove, passed: boolean): void;
  /** A round in the same position, with the same hidden values, that goes on independently. */
  copy(): SteppedRound;
  /** Throws until the round is finished. */
  payoff(): number;
  /** For each legal move, the exact payoff still to come if perfect play follows. Null if that is out of reach. */
  worths(): { move: BotMove; worth: number }[] | null;
}

/** The rounds of one scenario share its frozen view and its solver. */
const sharedParts = new WeakMap<Scenario, { rules: ScenarioView; optimum: LazyOptimum }>();

/** How far a round has got. */
interface Progress {
  quantiles: ArrayLike<number>;
  moves: Moves;
  /** How many numbers its views have taken from the bot's random stream. */
  randoms: number;
}

export function steppedRound(scenario: Scenario, seed: string): SteppedRound {
  return roundFrom(scenario, seed, { quantiles: quantilesOf(seed, scenario), moves: [], randoms: 0 });
}

function roundFrom(scenario: Scenario, seed: string, progress: Progress): SteppedRound {
  const parts = sharedParts.get(scenario) ?? {
    rules: scenarioView(scenario),
    optimum: new LazyOptimum(scenario, DEFAULT_BUDGET),
  };
  sharedParts.set(scenario, parts);
  const quantiles = Array.from(progress.quantiles);
  const stream = botRandom(seed, 'My bot');
  let randoms = 0;
  const random = (): number => {
    randoms++;
    return stream();
  };
  while (randoms < progress.randoms) random();
  const round = new Round(scenario);
  for (const move of progress.moves) round.apply(0, move);
  const position = round.viewOf(0);
  return {
    get finished(): boolean {
      return position.finished;
    },
    view: () => viewOf(position, parts.rules, random),
    legalMoves: () => position.legalMoves().map(botMoveOf),
    apply(move) {
      const made = round.answer(0, checkedMove(move), quantiles);
      round.apply(0, made);
      return made.passed;
    },
    assume(move, passed) {
      const drawn = round.answer(0, checkedMove(move), quantiles);
      if (drawn.kind === 'hire' || typeof passed !== 'boolean') {
        throw new ShortlistError('invalid', 'assume takes a test, and true or false as its answer.');
      }
      const { candidate, atLeast } = drawn;
      const belief = position.beliefs[candidate];
      if (passed !== drawn.passed) {
        // It keeps its relative place, so that it is still uniform over what the answers leave possible.
        const [from, to] = [belief.after(!passed, atLeast), belief.after(passed, atLeast)];
        const moved = to.lo + ((quantiles[candidate] - from.lo) / (from.hi - from.lo)) * (to.hi - to.lo);
        quantiles[candidate] = moved < to.hi ? moved : to.lo;
      }
      round.apply(0, { ...drawn, passed });
    },
    copy: () => roundFrom(scenario, seed, { quantiles, moves: round.movesOf(0), randoms }),
    payoff() {
      if (!position.finished) throw new ShortlistError('round_running', 'The payoff is hidden until the last hire.');
      return round.payoff(0, valuesOf(quantiles, scenario));
    },
    worths() {
      const solver = parts.optimum.get()?.solver;
      if (!solver) return null;
      return withinBudget(() =>
        position.legalMoves().map((move) => ({ move: botMoveOf(move), worth: worthOf(solver, position, move) })),
      );
    },
  };
}

export function botMoveOf({ kind, candidate, atLeast }: Move): BotMove {
  return kind === 'hire' ? { hire: candidate } : { test: candidate, ...(atLeast !== undefined && { atLeast }) };
}

function checkedMove(move: BotMove): Move {
  try {
    return moveOf(move);
  } catch (error) {
    throw new ShortlistError('invalid', messageOf(error).replace('It returned', 'apply got'));
  }
}
