// The game's definitions, written out with no pruning and no code of the solvers.
import fc from 'fast-check';
import { Position } from '../../shared/model/position.ts';
import { buildScenario } from '../../shared/model/scenario.ts';

const indexes = (scenario) => scenario.candidates.map((_, i) => i);

function meanOver({ values, cumulative }, lo, hi) {
  const overlap = (i) => Math.max(0, Math.min(hi, cumulative[i]) - Math.max(lo, cumulative[i - 1] ?? 0));
  return values.reduce((sum, value, i) => sum + value * overlap(i), 0) / (hi - lo);
}

/** The value of a position under an order, by trying every move. */
export function bruteValue(scenario, order, answers = []) {
  const { passShare, candidates } = scenario;
  const memo = new Map();
  const narrowed = (intervals, i, passed) => {
    const [lo, hi] = intervals[i];
    const cut = hi - passShare * (hi - lo);
    return intervals.with(i, passed ? [cut, hi] : [lo, cut]);
  };
  function value(intervals, tests, from) {
    const key = `${intervals}|${from}`;
    if (memo.has(key)) return memo.get(key);
    let best = Math.max(...intervals.map(([lo, hi], i) => meanOver(candidates[i].distribution, lo, hi)));
    for (let i = from; tests > 0 && i < intervals.length; i++) {
      const after = (passed) => value(narrowed(intervals, i, passed), tests - 1, order === 'free' ? 0 : i);
      best = Math.max(best, passShare * after(true) + (1 - passShare) * after(false));
    }
    memo.set(key, best);
    return best;
  }
  const start = candidates.map(() => [0, 1]);
  const intervals = answers.reduce((known, { candidate, passed }) => narrowed(known, candidate, passed), start);
  return value(intervals, scenario.tests - answers.length, order === 'free' ? 0 : (answers.at(-1)?.candidate ?? 0));
}

/** The best payoff from seeing `looks` exact values, one after another, and hiring the best of them. */
export function bruteReveal(scenario, looks, unseen = indexes(scenario), best = 0) {
  if (looks === 0 || unseen.length === 0) return best;
  const worths = unseen.map((i) => {
    const { distribution } = scenario.candidates[i];
    const others = unseen.filter((other) => other !== i);
    const after = (value) => bruteReveal(scenario, looks - 1, others, Math.max(best, value));
    return distribution.values.reduce((sum, value, at) => sum + distribution.probability(at) * after(value), 0);
  });
  return Math.max(...worths);
}

/** Every line that a way of choosing moves can play, with its chance and the hired candidate's mean. */
export function everyLine(scenario, choose, answers = [], chance = 1) {
  const position = new Position(scenario, answers);
  const { kind, candidate } = choose(position);
  if (kind === 'hire') return [{ line: { answers, hired: candidate }, chance, mean: position.beliefs[candidate].mean }];
  const { passShare } = scenario;
  return [true, false].flatMap((passed) =>
    everyLine(scenario, choose, [...answers, { candidate, passed }], chance * (passed ? passShare : 1 - passShare)),
  );
}

/** The exact value of a strategy whose random stream always gives `lot`. */
export function exactValue(scenario, strategy, lot = 0) {
  const lines = everyLine(scenario, (position) => strategy(() => lot)(position));
  return lines.reduce((sum, { chance, mean }) => sum + chance * mean, 0);
}

const outcome = fc.tuple(fc.oneof(fc.nat(8), fc.nat(200)), fc.integer({ min: 1, max: 9 }));
const candidate = fc
  .tuple(fc.array(outcome, { minLength: 1, maxLength: 4 }), fc.constantFrom(1, 1, 1, 2, 3))
  .map(([outcomes, count]) => ({ count, values: outcomes.map(([v]) => v), weights: outcomes.map(([, w]) => w) }));

/** Scenarios that brute force can solve, rich in ties, repeated candidates and certain values. */
export const smallScenarios = fc
  .record({
    tests: fc.nat(5),
    order: fc.constantFrom('free', 'sequential'),
    passShare: fc.constantFrom(0.5, 0.5, 0.25, 0.7, 0.05, 0.95),
    candidates: fc.array(candidate, { minLength: 1, maxLength: 4 }),
  })
  .filter(({ candidates }) => candidates.reduce((sum, { count }) => sum + count, 0) <= 5);

/** A small scenario and a legal line of play in it, good or bad. */
export const smallRounds = fc
  .tuple(smallScenarios, fc.array(fc.tuple(fc.nat(59), fc.boolean()), { maxLength: 5 }), fc.nat(59))
  .map(([file, picks, hired]) => {
    const position = new Position(buildScenario(file));
    const answers = picks.slice(0, file.tests).map(([pick, passed]) => {
      const allowed = indexes(position.scenario).filter((i) => position.canTest(i));
      position.learn(allowed[pick % allowed.length], passed);
      return { candidate: position.lastTested, passed };
    });
    return { file, line: { answers, hired: hired % position.beliefs.length } };
  });
