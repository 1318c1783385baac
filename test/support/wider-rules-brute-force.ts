// The wider rules, written out with no pruning and no code of the model or the solvers.
import fc from 'fast-check';
import { smallScenarios } from './brute-force.ts';

/** What is still to come after some moves, by trying every legal move, early hires included. */
export function bruteValueUnderAnyRules({ candidates, tests, order, passShare, hires, testCost, bar }, moves = []) {
  const distributions = candidates.map(({ distribution }) => distribution);
  const meanOver = ({ values, cumulative }, [lo, hi]) =>
    values.reduce(
      (sum, v, i) => sum + v * Math.max(0, Math.min(hi, cumulative[i]) - Math.max(lo, cumulative[i - 1] ?? 0)),
      0,
    ) /
    (hi - lo);
  const fixedCut = ([lo, hi]) => hi - passShare * (hi - lo);
  const tested = (state, i, cut, passed) => ({
    ...state,
    intervals: state.intervals.with(i, passed ? [cut, state.intervals[i][1]] : [state.intervals[i][0], cut]),
    tests: state.tests - 1,
    from: order === 'free' ? 0 : i,
  });
  const hired = (state, i) => ({
    ...state,
    team: [...state.team, i].sort(),
    from: order === 'no-return' ? i + 1 : state.from,
  });
  const memo = new Map();
  function value(state) {
    if (state.team.length === hires) return 0;
    const key = JSON.stringify(state);
    if (memo.has(key)) return memo.get(key);
    let best = Number.NEGATIVE_INFINITY;
    state.intervals.forEach(([lo, hi], i) => {
      if (state.team.includes(i) || (order === 'no-return' && i < state.from)) return;
      best = Math.max(best, meanOver(distributions[i], [lo, hi]) + value(hired(state, i)));
      if (state.tests === 0 || i < state.from) return;
      const cuts =
        bar === 'fixed' ? [fixedCut([lo, hi])] : distributions[i].cumulative.filter((cut) => lo < cut && cut < hi);
      for (const cut of cuts) {
        const [pass, fail] = [true, false].map((passed) => value(tested(state, i, cut, passed)));
        best = Math.max(best, ((hi - cut) * pass + (cut - lo) * fail) / (hi - lo) - testCost);
      }
    });
    memo.set(key, best);
    return best;
  }
  const step = (state, { kind, candidate, atLeast, passed }) => {
    if (kind === 'hire') return hired(state, candidate);
    const { values, cumulative } = distributions[candidate];
    const cut =
      bar === 'fixed' ? fixedCut(state.intervals[candidate]) : cumulative[values.findLastIndex((v) => v < atLeast)];
    return tested(state, candidate, cut, passed);
  };
  return value(moves.reduce(step, { intervals: candidates.map(() => [0, 1]), tests, from: 0, team: [] }));
}

/** The expected sum of the highest values, over every draw. */
export function bruteHindsight(scenario, drawn = []) {
  const next = scenario.candidates[drawn.length]?.distribution;
  if (!next)
    return drawn
      .toSorted((a, b) => b - a)
      .slice(0, scenario.hires)
      .reduce((sum, value) => sum + value);
  return next.values.reduce(
    (sum, value, i) => sum + next.probability(i) * bruteHindsight(scenario, [...drawn, value]),
    0,
  );
}

/** Small scenarios under every combination of the rules. */
export const scenariosUnderAnyRules = fc
  .record({
    file: smallScenarios,
    order: fc.constantFrom('free', 'sequential', 'no-return'),
    hires: fc.constantFrom(1, 1, 2, 2, 3),
    testCost: fc.constantFrom(0, 0, 0.3, 4),
    bar: fc.constantFrom('fixed', 'chosen'),
  })
  .map(({ file, hires, ...rules }) => ({
    ...file,
    ...rules,
    tests: Math.min(file.tests, 4),
    hires: Math.min(
      hires,
      file.candidates.reduce((sum, { count }) => sum + count, 0),
    ),
  }));
