import type { Move } from '../../model/move.ts';
import type { PositionView } from '../../model/position.ts';
import { lossOf } from '../exact/loss.ts';
import { afterTest, type Situation, type Solver, withTests, worthOf } from '../exact/solver.ts';
import { IDEA_IDS, type IdeaId } from './ideas.ts';
import { bestMove } from './strategy-tree.ts';

/** A candidate, and the average that their card shows now. */
export interface Average {
  candidate: number;
  mean: number;
}

/** What one test adds on average to the best hires, if no further test follows: the better test, and the one played. */
interface Gains {
  gain: number;
  played: number;
  playedGain: number;
}

/** For each idea, the figures that show it to apply. */
interface Figures {
  /** The right candidate was tested at the wrong bar. */
  'move-the-bar': { candidate: number; playedBar: number; betterBar: number };
  /** The move dismissed the candidate whom the better move tests or hires. */
  'gone-for-good': { candidate: number };
  /** The move closed the candidate whom the better move tests. */
  'mind-the-order': { candidate: number };
  /** The answer adds less than it costs. */
  'not-worth-the-price': { candidate: number; price: number; gain: number };
  /** Passing over this candidate earns more than their average. */
  'hold-out': Average & { later: number };
  /** A hire was made, although testing this candidate first earns `gain` more. */
  'keep-testing': { candidate: number; gain: number };
  /** The hire's average is below the lowest of the highest averages, of which there is one for each open place. */
  'highest-mean': { places: number; higher: Average; hired: Average };
  /** One answer takes this candidate to `after`, and so past `rival` into the team or out of it. */
  'last-place': Gains & { candidate: number; passed: boolean; after: number; rival: Average };
  /** The test earns no more than giving it up. */
  'wasted-test': { candidate: number; worth: number; withoutAnswer: number };
  /** The better plan tests the leader, who is behind `rival` after this many fails in a row. */
  'test-the-leader': Average & { fails: number; after: number; rival: Average };
  /** The better plan tests someone who does not lead after one pass, and goes on until they do. */
  'two-passes': { candidate: number; afterOne: number; passes: number; after: number; leader: Average };
  /** No card's bars reach as far apart as those of the candidate who was tested. */
  'skip-the-widest': { candidate: number; min: number; max: number };
  /** One pass takes this candidate past the leader, and that test gains more than the one played. */
  'best-challenger': Gains & { candidate: number; after: number; leader: Average };
}

/** One checked statement about a mistake. A page's sentence takes every name and number from it. */
export type Claim = { [Idea in IdeaId]: { idea: Idea } & Figures[Idea] }[IdeaId];

interface Comparison {
  solver: Solver;
  position: PositionView;
  played: Move;
  better: Move;
  /** Everyone who can still be hired, the highest average first. */
  ranked: Average[];
}

const exceeds = (high: number, low: number): boolean => high > low && lossOf(high, low) > 0;

/** The gains and the averages speak of whom one could hire next, which under no return a test itself changes. */
function comparesTwoTests({ position, played, better }: Comparison): boolean {
  const bothTests = played.kind === 'test' && better.kind === 'test';
  return bothTests && played.candidate !== better.candidate && position.scenario.order !== 'no-return';
}

const isForOnePlace = (comparison: Comparison): boolean =>
  comparesTwoTests(comparison) && comparison.position.hiresLeft === 1;

function meanAfter({ beliefs }: Situation, { candidate, atLeast }: Move, passed: boolean): number {
  return beliefs[candidate].after(passed, atLeast).mean;
}

function singleGain({ position, ranked }: Comparison, move: Move): number {
  const bestHires = (tested: number): number =>
    ranked
      .map(({ candidate, mean }) => (candidate === move.candidate ? tested : mean))
      .sort((a, b) => b - a)
      .slice(0, position.hiresLeft)
      .reduce((sum, mean) => sum + mean);
  const belief = position.beliefs[move.candidate];
  const chance = belief.passChance(move.atLeast);
  const [pass, fail] = [true, false].map((passed) => bestHires(meanAfter(position, move, passed)));
  return lossOf(chance * pass + (1 - chance) * fail, bestHires(belief.mean));
}

/** Null unless the better test also gains more by itself. */
function gainsOf(comparison: Comparison): Gains | null {
  const { played, better } = comparison;
  const [gain, playedGain] = [better, played].map((move) => singleGain(comparison, move));
  return exceeds(gain, playedGain) ? { gain, played: played.candidate, playedGain } : null;
}

/** The means of the better move's candidate after each like answer, for as long as perfect play keeps testing them. */
function meansAlongPlan({ solver, position, better }: Comparison, passed: boolean): number[] {
  const means: number[] = [];
  let situation: Situation = position;
  for (let move = better; move.kind === 'test' && move.candidate === better.candidate; ) {
    situation = afterTest(situation, move.candidate, passed, move.atLeast);
    means.push(situation.beliefs[move.candidate].mean);
    move = bestMove(solver, situation);
  }
  return means;
}

function withAndWithoutAnswer({ solver, position, played }: Comparison): { worth: number; withoutAnswer: number } {
  const withoutAnswer = solver.value(withTests(position, position.testsLeft - 1));
  return { worth: worthOf(solver, position, played), withoutAnswer };
}

/** Each check gives its idea's figures, or null where the idea does not apply. None relies on another having failed. */
const CHECKS: { [Idea in IdeaId]: (comparison: Comparison) => Figures[Idea] | null } = {
  'move-the-bar': ({ played, better }) =>
    played.candidate === better.candidate && played.atLeast !== undefined && better.atLeast !== undefined
      ? { candidate: played.candidate, playedBar: played.atLeast, betterBar: better.atLeast }
      : null,
  'gone-for-good': ({ position, played, better: { candidate } }) =>
    position.scenario.order === 'no-return' && candidate < played.candidate ? { candidate } : null,
  'mind-the-order': ({ position, played, better: { kind, candidate } }) =>
    position.scenario.order === 'sequential' &&
    played.kind === 'test' &&
    kind === 'test' &&
    candidate < played.candidate
      ? { candidate }
      : null,
  'not-worth-the-price'(comparison) {
    const { played, position } = comparison;
    const price = position.scenario.testCost;
    if (played.kind === 'hire' || price === 0) return null;
    const { worth, withoutAnswer } = withAndWithoutAnswer(comparison);
    const gain = Math.max(0, worth + price - withoutAnswer);
    return exceeds(withoutAnswer, worth) ? { candidate: played.candidate, price, gain } : null;
  },
  'hold-out'({ solver, position, played: { candidate }, better }) {
    if (position.scenario.order !== 'no-return' || position.hiresLeft > 1 || better.candidate <= candidate) return null;
    const [{ mean }, later] = [position.beliefs[candidate], worthOf(solver, position, better)];
    return exceeds(later, mean) ? { candidate, mean, later } : null;
  },
  'keep-testing': ({ solver, position, played, better }) =>
    played.kind === 'hire' && better.kind === 'test'
      ? { candidate: better.candidate, gain: worthOf(solver, position, better) - worthOf(solver, position, played) }
      : null,
  'highest-mean'({ position: { beliefs, hiresLeft: places, scenario }, played: { kind, candidate }, ranked }) {
    if (kind === 'test' || (scenario.order === 'no-return' && places > 1)) return null;
    const [higher, hired] = [ranked[places - 1], { candidate, mean: beliefs[candidate].mean }];
    return exceeds(higher.mean, hired.mean) ? { places, higher, hired } : null;
  },
  'last-place'(comparison) {
    const { position, better, ranked } = comparison;
    const places = position.hiresLeft;
    const gains = places > 1 && comparesTwoTests(comparison) && gainsOf(comparison);
    if (!gains) return null;
    // A test gains by itself only if one of its answers changes the team: a pass from outside, or a fail from inside.
    const passed = ranked.findIndex(({ candidate }) => candidate === better.candidate) >= places;
    const rival = ranked[passed ? places - 1 : places];
    return { ...gains, candidate: better.candidate, passed, after: meanAfter(position, better, passed), rival };
  },
  'wasted-test'(comparison) {
    const { played, position } = comparison;
    if (played.kind === 'hire' || position.scenario.testCost > 0) return null;
    const { worth, withoutAnswer } = withAndWithoutAnswer(comparison);
    return exceeds(worth, withoutAnswer) ? null : { candidate: played.candidate, worth, withoutAnswer };
  },
  'test-the-leader'(comparison) {
    const [leader, rival] = comparison.ranked;
    if (!isForOnePlace(comparison) || leader.candidate !== comparison.better.candidate) return null;
    const means = meansAlongPlan(comparison, false);
    const fails = means.findIndex((mean) => exceeds(rival.mean, mean)) + 1;
    return fails > 0 && exceeds(leader.mean, rival.mean) ? { ...leader, fails, after: means[fails - 1], rival } : null;
  },
  'two-passes'(comparison) {
    if (!isForOnePlace(comparison)) return null;
    const [leader] = comparison.ranked;
    const { candidate } = comparison.better;
    const means = meansAlongPlan(comparison, true);
    const passes = means.findIndex((mean) => exceeds(mean, leader.mean)) + 1;
    return passes > 1 && candidate !== leader.candidate
      ? { candidate, afterOne: means[0], passes, after: means[passes - 1], leader }
      : null;
  },
  'skip-the-widest'({ position: { beliefs }, played: { kind, candidate }, better }) {
    if (kind === 'hire' || better.kind === 'hire' || better.candidate === candidate) return null;
    const { min, max } = beliefs[candidate];
    const isWidest = beliefs.every((other, i) => i === candidate || exceeds(max - min, other.max - other.min));
    return isWidest ? { candidate, min, max } : null;
  },
  'best-challenger'(comparison) {
    const { position, better, ranked } = comparison;
    const [leader] = ranked;
    const isBehind = exceeds(leader.mean, position.beliefs[better.candidate].mean);
    const gains = isBehind && isForOnePlace(comparison) && gainsOf(comparison);
    return gains ? { ...gains, candidate: better.candidate, after: meanAfter(position, better, true), leader } : null;
  },
};

/** Every claim that is true of playing the losing move `played` in place of `better`, most telling first. */
export function claimsAbout(solver: Solver, position: PositionView, played: Move, better: Move): Claim[] {
  const ranked = position.beliefs
    .flatMap(({ mean }, candidate) => (position.canHire(candidate) ? [{ candidate, mean }] : []))
    .sort((a, b) => b.mean - a.mean);
  return IDEA_IDS.flatMap((idea) => {
    const figures = CHECKS[idea]({ solver, position, played, better, ranked });
    return figures ? [{ idea, ...figures } as Claim] : [];
  });
}
