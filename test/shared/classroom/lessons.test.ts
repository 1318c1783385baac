import { describe, expect, test } from 'vitest';
import { BEST_THREE_OF_FIVE, LESSONS, minutesOf } from '../../../shared/classroom/lessons.ts';
import { reservationValue } from '../../../shared/classroom/search-figures.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { requestSchemas } from '../../../shared/protocol/requests.ts';
import { builtInScenario, SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';

const worthsAtStart = (id, tests) => createReviewer(buildScenario({ ...SCENARIO_FILES[id], tests })).worths([]);

describe.each(Object.entries(LESSONS))('the lesson %s', (lessonId, lesson) => {
  const { title, settings, figures } = lesson;

  test('is a request that the server’s schema takes, and fills its time', () => {
    expect(requestSchemas['class:create'].safeParse({ title, ...settings }).error).toBeUndefined();
    expect(minutesOf(lesson)).toBe(lessonId === 'three-algorithms' ? 50 : 20);
  });

  test('has figures for every game that it plays, and for no other', () => {
    const played = settings.plan.flatMap(({ scenario, tests = SCENARIO_FILES[scenario].tests }) =>
      (settings.treatments ?? [{ tests }]).map((group) => `${scenario} ${group.tests}`),
    );
    expect(new Set(figures.map(({ scenario, tests }) => `${scenario} ${tests}`))).toEqual(new Set(played));
  });
});

describe('what the teacher’s pages claim in words', () => {
  test('where to look: the one best first move, and the dropout’s run of passes', () => {
    const names = (id) =>
      worthsAtStart(id, 3).best.map(({ candidate }) => SCENARIO_FILES[id].candidates[candidate].name);
    expect([names('dark-horse'), names('five-finalists')]).toEqual([['The dropout'], ['The artist']]);
    const after = (id, candidate, passes) =>
      new Position(builtInScenario(id), Array(passes).fill({ candidate, passed: true })).beliefs[candidate].mean;
    expect([1, 2, 3].map((passes) => after('dark-horse', 2, passes))).toEqual(
      [40, 60, 100].map((mean) => expect.closeTo(mean, 9)),
    );
    const { hire } = worthsAtStart('five-finalists', 3);
    expect(Math.min(...hire)).toBe(hire[0]);
  });

  test.each(['where-to-look', 'worth-of-a-test', 'hiring-market'])(
    '%s: testing at random is far from perfect',
    (id) => {
      for (const { values } of LESSONS[id].figures)
        expect((values.random - values.blind) / (values.optimal - values.blind)).toBeLessThan(0.6);
    },
  );

  test('the worth of a test: at a price of 2, three tests are the best buy', () => {
    const net = LESSONS['worth-of-a-test'].figures.map(({ tests, values }) => values.optimal - 2 * tests);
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

  test('the market: the mean of the best three of five', () => {
    let draws = [{ chance: 1, values: [] }];
    for (const { values, weights } of SCENARIO_FILES['five-finalists'].candidates) {
      const total = weights.reduce((a, b) => a + b);
      draws = draws.flatMap((draw) =>
        values.map((value, i) => ({ chance: (draw.chance * weights[i]) / total, values: [...draw.values, value] })),
      );
    }
    const topThree = (values) =>
      values
        .sort((a, b) => b - a)
        .slice(0, 3)
        .reduce((a, b) => a + b) / 3;
    expect(draws.reduce((sum, { chance, values }) => sum + chance * topThree(values), 0)).toBeCloseTo(
      BEST_THREE_OF_FIVE,
      2,
    );
  });
});
