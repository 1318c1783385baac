import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { ROOM_BUDGET } from '../../../server/analysis/jobs.ts';
import { SharedScorers } from '../../../server/analysis/shared-scorers.ts';
import { dealAt } from '../../../server/deals/dealing.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { playOut } from '../../../shared/model/round.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { createScorer } from '../../../shared/solve/review/score.ts';

test.each(LEVELS)('a deal of level $level scores the same under any names and in any order', ({ level, deals }) => {
  const scorers = new SharedScorers(ROOM_BUDGET);
  const random = seedrandom.alea('plays');
  for (let i = 0; i < 40; i++) {
    // Each pass through the level brings the same deals, shuffled and named afresh.
    const scenario = buildScenario(dealAt(level, 'seed', (i % 8) + deals * Math.floor(i / 8)));
    const quantiles = scenario.candidates.map(() => random());
    const moves = playOut(scenario, [BOTS.random.prepare(scenario, ROOM_BUDGET)(random)], quantiles).movesOf(0);
    const { skill, rating } = createScorer(scenario).score(moves);
    expect(scorers.for(scenario).score(moves)).toEqual({
      skill: expect.closeTo(skill, 9),
      rating: expect.closeTo(rating, 9),
      basis: 'exact',
    });
  }
});
