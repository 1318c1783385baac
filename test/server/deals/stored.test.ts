import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { writeColumns } from '../../../server/deals/deal-format.ts';
import { dealAt, dealIdeaAt, storedDeal } from '../../../server/deals/dealing.ts';
import { mineDeals, RECIPES } from '../../../server/deals/miner/mine-deals.ts';
import { botValuer, meanRatings, ruleValuer } from '../../../server/deals/miner/ratings.ts';
import { themeOf } from '../../../server/deals/miner/theme.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { heldOutRules, RULE_IDS, SINGLE_RULES } from '../../../shared/deals/rules-of-thumb.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { meanAfterRun } from '../../../shared/solve/chances.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { testWorth } from '../../../shared/solve/exact/solver.ts';
import { depthOf } from '../../support/depth.ts';

/** Written out here, so that a change to `LEVELS` cannot loosen the check. */
const TABLE = [
  { level: 1, candidates: [3], tests: [2], ruleLimit: 1 },
  { level: 2, candidates: [3, 4], tests: [3], ruleLimit: 0.95 },
  { level: 3, candidates: [4], tests: [3], ruleLimit: 0.9 },
  { level: 4, candidates: [4, 5], tests: [3, 4], ruleLimit: 0.8 },
  { level: 5, candidates: [4, 5], tests: [3, 4], ruleLimit: 0.7 },
];
const NUMBERS = [...Array(1000).keys()];

const share = (items, wanted) => items.filter((item) => item === wanted).length / items.length;

describe.each(TABLE)('level $level', (row) => {
  const { level } = row;

  test('every deal, as it is dealt, meets the level’s limits by the real solver', () => {
    expect(LEVELS[level - 1]).toMatchObject({ ...row, deals: NUMBERS.length });
    const seen = NUMBERS.map((index) => {
      const spec = dealAt(level, 'check', index);
      const scenario = buildScenario(spec);
      const { blind, optimal, gain, ratings } = depthOf(scenario);
      const solver = solverFor(scenario, DEFAULT_BUDGET);
      const start = new Position(scenario);
      const worths = start.beliefs.map((_, candidate) => testWorth(solver, start, candidate));
      const [first, second] = worths.toSorted((a, b) => b - a);
      const idea = themeOf(solver, start);
      const holds = {
        size: row.candidates.includes(spec.candidates.length) && row.tests.includes(spec.tests),
        gain: gain >= 0.1 && optimal - blind >= 5,
        depth: Math.max(...Object.values(ratings)) <= row.ruleLimit + (level === 1 ? 1e-9 : 0),
        margin: (first - second) / (optimal - blind) >= RECIPES[level - 1].margin,
        columns: spec.candidates.every(({ values }) => values.length >= 2 && values.length <= 4),
        values: spec.candidates.every(({ values }) => values.every((value) => value % 10 === 0 && value <= 100)),
        weights: spec.candidates.every(({ weights }) => weights.every((weight) => weight >= 1 && weight <= 6)),
        everyoneCanLead: start.beliefs.every((belief) => meanAfterRun(belief, true, spec.tests) > blind),
        idea: idea === dealIdeaAt(level, 'check', index),
      };
      const broken = Object.keys(holds).filter((name) => !holds[name]);
      expect(broken, `deal ${index}`).toEqual([]);
      return { idea, ratings, best: worths.indexOf(first) };
    });
    const column = (key) => seen.map((deal) => deal[key]);
    for (const idea of new Set(column('idea'))) expect(share(column('idea'), idea), idea).toBeLessThan(0.5);
    for (const place of [0, 1, 2, 3, 4]) expect(share(column('best'), place)).toBeLessThan(0.4);
    for (const id of RULE_IDS) {
      expect(seen.reduce((sum, { ratings }) => sum + ratings[id], 0) / seen.length, id).toBeLessThan(0.92);
    }
  });

  test('no two deals share more than half their candidates', () => {
    const deals = NUMBERS.map((number) => storedDeal(level, number).candidates.map(writeColumns));
    const tooAlike = (a, b) => 2 * a.filter((card) => b.includes(card)).length > Math.min(a.length, b.length);
    expect(deals.filter((deal, i) => deals.slice(0, i).some((other) => tooAlike(deal, other)))).toEqual([]);
  });

  test('the miner finds the first stored deals again', () => {
    const mined = mineDeals(level);
    for (const number of [0, 1]) expect(mined.next().value).toEqual(storedDeal(level, number));
  });
});

test('at level 5 no simple rule averages above 0.85, even one that the miner never saw', () => {
  const rules = Object.entries({ ...SINGLE_RULES, ...heldOutRules() });
  const ratings = meanRatings(5, Object.fromEntries(rules.map(([name, rule]) => [name, ruleValuer(rule)])));
  expect(Object.entries(ratings).filter(([, rating]) => !(rating <= 0.85))).toEqual([]);
});

test('each level’s rival is stronger than the one before, both on its own level and on the same deals', () => {
  const ratings = LEVELS.slice(0, TABLE.length).map(({ level, rival }) =>
    meanRatings(level, { own: botValuer(rival), before: botValuer(LEVELS[level - 2]?.rival ?? 'alg-iid') }),
  );
  for (const [i, { own, before }] of ratings.entries()) {
    expect(own).toBeGreaterThan(before + 0.05);
    if (i > 0) expect(own).toBeGreaterThan(ratings[i - 1].own);
  }
  expect(ratings[4].own).toBeCloseTo(1, 9);
});

// These fingerprints must never change: people have shared seeds, and expect them to give the same deals.
test('a level and a seed give the deals that they gave when they were released', () => {
  const fingerprints = TABLE.map(({ level }) => {
    const deals = NUMBERS.map((index) => dealAt(level, 'released', index));
    return createHash('sha256').update(JSON.stringify(deals)).digest('hex').slice(0, 16);
  });
  expect(fingerprints).toMatchInlineSnapshot(`
    [
      "2993efc423598c62",
      "7b906c653c7f57a6",
      "5aae0c1b7c9e6660",
      "3cf14200210c5693",
      "dcd5c40795ceea46",
    ]
  `);
});
