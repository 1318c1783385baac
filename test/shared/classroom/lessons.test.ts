import { describe, expect, test } from 'vitest';
import { BEST_FOUR_OF_EIGHT, LESSONS, minutesOf } from '../../../shared/classroom/lessons.ts';
import { reservationValue } from '../../../shared/classroom/search-figures.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { requestSchemas } from '../../../shared/protocol/requests.ts';
import { builtInScenario, SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { createReviewer } from '../../../shared/solve/review.ts';
import { runCli } from '../../support/cli.ts';

const worthsAtStart = (id, tests) => createReviewer(buildScenario({ ...SCENARIO_FILES[id], tests })).worths([]);

describe.each(Object.entries(LESSONS))('the lesson %s', (_id, lesson) => {
  const { title, settings, figures } = lesson;

  test('is a request that the server’s schema takes, and fills twenty minutes', () => {
    expect(requestSchemas['class:create'].safeParse({ title, ...settings }).error).toBeUndefined();
    expect(minutesOf(lesson)).toBe(20);
  });

  test('has figures for every game that it plays, and for no other', () => {
    const played = settings.plan.flatMap(({ scenario, tests = SCENARIO_FILES[scenario].tests }) =>
      (settings.treatments ?? [{ tests }]).map((group) => `${scenario} ${group.tests}`),
    );
    expect(new Set(figures.map(({ scenario, tests }) => `${scenario} ${tests}`))).toEqual(new Set(played));
  });

  test.each(figures)('gives what `shortlist solve $scenario --tests $tests` gives', async (figure) => {
    const only = Object.keys(figure.values).join();
    const { stdout } = await runCli(['solve', figure.scenario, '--tests', `${figure.tests}`, '--only', only, '--json']);
    const { values, standardErrors } = JSON.parse(stdout);
    for (const [id, value] of Object.entries(figure.values)) {
      expect(Math.abs(values[id] - value), id).toBeLessThanOrEqual(0.005 + 1e-9 + 4 * (standardErrors[id] ?? 0));
    }
  });
});

describe('what the teacher’s pages claim in words', () => {
  test('where to look: the best first moves, and two good tests against four random ones', () => {
    const names = ({ best }) =>
      best.map(({ candidate }) => SCENARIO_FILES['safe-or-long-shot'].candidates[candidate].name);
    const four = worthsAtStart('safe-or-long-shot', 4);
    expect(names(four)).toEqual(['The switcher', 'The founder']);
    expect(Math.min(...four.test)).toBeGreaterThan(four.value - 2);
    expect(Math.min(...four.hire)).toBe(four.hire[4]);
    expect(names(worthsAtStart('safe-or-long-shot', 2))).toEqual(['The founder']);
    const [withFour, withTwo] = LESSONS['where-to-look'].figures.map(({ values }) => values);
    expect(withTwo.optimal).toBeGreaterThan(withFour.random);
    expect(withFour['alg-iid']).toBeLessThan(withFour.blind);
  });

  test('the worth of a test: at a price of 3, four tests are the best buy', () => {
    const net = LESSONS['worth-of-a-test'].figures.map(({ tests, values }) => values.optimal - 3 * tests);
    expect(net[1]).toBeGreaterThan(Math.max(net[0], net[2]));
  });

  test('when to stop: the reservation values, and the best first test is on the highest of them', () => {
    const { candidates } = builtInScenario('paid-tests');
    const values = candidates.map(({ distribution }) => reservationValue(distribution, 3));
    expect(values).toEqual([70, 62.5, 45, 79.5].map((value) => expect.closeTo(value, 9)));
    expect(reservationValue(candidates[0].distribution, 40)).toBeCloseTo(53 - 40, 9);
    expect(Math.min(...candidates.map(({ prior }) => prior.mean))).toBe(candidates[3].prior.mean);
    expect(worthsAtStart('paid-tests', 4).best).toEqual([{ kind: 'test', candidate: 3 }]);
  });

  test('on the spot: perfect play starts by testing the designer', () => {
    expect(worthsAtStart('on-the-spot', 3).best).toEqual([{ kind: 'test', candidate: 1 }]);
  });

  test('the market: the mean of the best four of eight', () => {
    // Their sum is, over each level, how many of the eight reach it, counting four at most.
    const ways = [1, 8, 28, 56, 70, 56, 28, 8, 1];
    let sum = 0;
    for (let level = 1; level <= 100; level++) {
      const p = (101 - level) / 100;
      for (const [count, choices] of ways.entries())
        sum += Math.min(4, count) * choices * p ** count * (1 - p) ** (8 - count);
    }
    expect(SCENARIO_FILES['eight-alike'].candidates).toMatchObject([{ count: 8, family: 'uniform', min: 1, max: 100 }]);
    expect(sum / 4).toBeCloseTo(BEST_FOUR_OF_EIGHT, 2);
  });
});
