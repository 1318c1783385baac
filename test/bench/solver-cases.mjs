// Scenarios of any size for the solvers' benchmark and tests.
import seedrandom from 'seedrandom';

export const alike = (count, tests) => ({ tests, candidates: [{ count, family: 'uniform', min: 1, max: 100 }] });

function drawn(count, tests, points, rangeOf, seed = 1) {
  const random = seedrandom.alea(String(seed));
  const candidates = Array.from({ length: count }, () => {
    const [middle, reach] = rangeOf(random);
    return {
      values: Array.from({ length: points }, () => Math.max(0, Math.round(middle + reach * (2 * random() - 1)))),
      weights: Array.from({ length: points }, () => 1 + Math.floor(9 * random())),
    };
  });
  return { tests, candidates };
}

/** Candidates who differ in level and in spread, like those of the golden `mixed` scenarios. */
export const unlike = (count, tests, points = 10) =>
  drawn(count, tests, points, (random) => [300 + 300 * random(), 20 + 300 * random()]);

/** A harder kind: everyone's values come from one range, so nobody can be ruled out early. */
export const closeRace = (count, tests, points = 10, seed = 1) => drawn(count, tests, points, () => [500, 500], seed);

/** Unlike candidates with long tails, whose sequential optimum is soon known only as a range. */
export function logNormal(count, tests) {
  const random = seedrandom.alea('log-normal');
  const candidates = Array.from({ length: count }, () => ({
    family: 'log-normal',
    mu: 3 + random(),
    sigma: 0.3 + random(),
  }));
  return { tests, candidates };
}
