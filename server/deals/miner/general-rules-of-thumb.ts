import type { Belief } from '../../../shared/model/belief.ts';
import { hire, type Move, test, testAt } from '../../../shared/model/move.ts';
import { Position, type PositionView } from '../../../shared/model/position.ts';
import { buildScenario, changeRules, type Scenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { chancesOf, varianceOf } from '../../../shared/solve/chances.ts';
import { lossOf } from '../../../shared/solve/exact/loss.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { earnedAt, prospectOf } from '../../../shared/solve/exact/solver.ts';
import { bestMove } from '../../../shared/solve/review/strategy-tree.ts';

/** Gives every move that a rule finds equally good. Cards are shuffled, so a rule is credited with the best of them. */
type Rule = (position: PositionView) => Move[];

/** A test that a rule of thumb considers. `rival` is the mean that its candidate must beat for a place. */
interface Option {
  move: Move;
  belief: Belief;
  rival: number;
  /** What the test would add if it were the last one, before its price. */
  gain: number;
}

/** The six keys of the paper's rules, with the mean to beat for a place as the best of the others. */
const KEYS: Record<string, (option: Option) => number> = {
  leader: ({ belief }) => belief.mean,
  ceiling: ({ belief }) => belief.max,
  spread: ({ belief }) => varianceOf(belief),
  upside: ({ belief, move }) => belief.after(true, move.atLeast).mean,
  myopic: ({ gain }) => gain,
  insight: ({ belief, rival }) =>
    chancesOf(belief).reduce((sum, chance, i) => sum + chance * Math.max(rival, belief.distribution.values[i]), 0) -
    Math.max(rival, belief.mean),
};

function optionOf(belief: Belief, move: Move, rival: number): Option {
  const chance = belief.passChance(move.atLeast);
  const after = (passed: boolean): number => Math.max(rival, belief.after(passed, move.atLeast).mean);
  return {
    move,
    belief,
    rival,
    gain: chance * after(true) + (1 - chance) * after(false) - Math.max(rival, belief.mean),
  };
}

/** Tests the highest key among those whose place is in doubt. A thrifty rule considers only tests that pay at once. */
function byKey(key: (option: Option) => number, thrifty: boolean): Rule {
  return (position) => {
    const { beliefs, hiresLeft, scenario } = position;
    let best = { moves: [position.clockMove()], key: Number.NEGATIVE_INFINITY };
    beliefs.forEach((belief, candidate) => {
      if (!position.canTest(candidate) || belief.min === belief.max) return;
      const others = beliefs.filter((_, other) => other !== candidate && !position.isGone(other));
      if (others.filter(({ min }) => min >= belief.max).length >= hiresLeft) return;
      if (others.filter(({ max }) => max > belief.min).length < hiresLeft) return;
      const rival = others.map(({ mean }) => mean).sort((a, b) => b - a)[hiresLeft - 1];
      // The obvious bar asks whether the candidate beats the rival.
      const atLeast = scenario.bar === 'chosen' ? (belief.bars.find((bar) => bar > rival) ?? belief.max) : undefined;
      const option = optionOf(belief, testAt(candidate, atLeast), rival);
      if (thrifty && option.gain <= scenario.testCost + 1e-9) return;
      if (key(option) > best.key + 1e-9) best = { moves: [option.move], key: key(option) };
      else if (key(option) >= best.key - 1e-9) best.moves.push(option.move);
    });
    return best.moves;
  };
}

/** Goes down the line. It tests each candidate up to `most` times, and hires the first who beats the best mean to come. */
function downTheLine(most: number, thrifty: boolean): Rule {
  return (position) => {
    const { beliefs } = position;
    for (let candidate = Math.max(0, position.lastTested); ; candidate++) {
      const belief = beliefs[candidate];
      const rival = Math.max(...beliefs.slice(candidate + 1).map(({ mean }) => mean));
      const inDoubt = belief.min < rival && rival < belief.max && belief.tests < most && position.canTest(candidate);
      if (inDoubt && (!thrifty || optionOf(belief, test(candidate), rival).gain > 1e-9)) return [test(candidate)];
      if (belief.mean >= rival) return [hire(candidate)];
    }
  };
}

/** The plain ways to play a scenario with one of the wider rules. */
export function generalRulesOfThumb({ order, testCost }: Pick<Scenario, 'order' | 'testCost'>): Rule[] {
  const keyed = Object.values(KEYS).flatMap((key) =>
    testCost > 0 ? [byKey(key, true), byKey(key, false)] : byKey(key, false),
  );
  const inLine = [1, 2, Number.POSITIVE_INFINITY].flatMap((most) => [
    downTheLine(most, true),
    downTheLine(most, false),
  ]);
  return order === 'no-return' ? [...inLine, ...keyed] : keyed;
}

function copyAfter(position: Position, move: Move, passed: boolean): Position {
  const copy = new Position(position.scenario);
  Object.assign(copy, {
    beliefs: [...position.beliefs],
    testsLeft: position.testsLeft,
    lastTested: position.lastTested,
  });
  copy.apply({ ...move, passed });
  return copy;
}

function afterBothAnswers(position: Position, move: Move, valueAt: (next: Position) => number): number {
  const chance = position.beliefs[move.candidate].passChance(move.atLeast);
  return chance * valueAt(copyAfter(position, move, true)) + (1 - chance) * valueAt(copyAfter(position, move, false));
}

/** The exact payoff of a way of playing that makes all its tests before its hires. */
export function payoffOf(choose: Rule, position: Position): number {
  const moves = choose(position);
  const [move] = moves;
  if (move.kind === 'test')
    return Math.max(...moves.map((tied) => afterBothAnswers(position, tied, (next) => payoffOf(choose, next))));
  position.apply({ ...move, passed: null });
  while (!position.finished) position.apply({ ...position.clockMove(), passed: null });
  return earnedAt(position);
}

function bestWithUsualBars(position: Position): number {
  const tests = position.beliefs.map((belief, candidate) =>
    position.canTest(candidate) ? afterBothAnswers(position, test(candidate), bestWithUsualBars) : belief.mean,
  );
  return Math.max(position.beliefs[position.leader()].mean, ...tests);
}

/**
 * What a perfect player earns who ignores the scenario's one wider rule. They never move the bar, or they test as if
 * for one hire, for nothing and with a way back.
 */
export function payoffIgnoringRule(scenario: Scenario): number {
  if (scenario.bar === 'chosen') return bestWithUsualBars(new Position(scenario));
  const order = scenario.order === 'no-return' ? 'sequential' : 'free';
  const plain = buildScenario(changeRules(scenario.spec, { hires: 1, testCost: 0, order }));
  const solver = solverFor(plain, DEFAULT_BUDGET);
  const choose: Rule = (position) => {
    if (bestMove(solver, position).kind === 'hire') return [position.clockMove()];
    const value = solver.value(position);
    const tests = position.legalMoves().filter(({ kind }) => kind === 'test');
    return tests.filter((move) => lossOf(value, prospectOf(solver, plain, position, move).worth) === 0);
  };
  return payoffOf(choose, new Position(scenario));
}
