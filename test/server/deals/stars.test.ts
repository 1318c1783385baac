import { expect, test } from 'vitest';
import { matchRatings, SIMPLE_PLAYERS, shareReaching } from '../../../server/deals/miner/star-chances.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';

/** The goals of the first release, whose second star lay halfway from the goal to perfect play. */
const RELEASED_GOALS = [0.7, 0.85, 0.9, 0.9, 0.9, 0.85, 0.9, 0.9, 0.9];

test.each(LEVELS)('on level $level no stored rating loses a star', ({ level, target, secondStar }) => {
  const released = RELEASED_GOALS[level - 1];
  expect(target).toBeLessThanOrEqual(released);
  expect(secondStar).toBeGreaterThanOrEqual(released);
  expect(secondStar).toBeLessThanOrEqual(Math.round((100 * (released + 1)) / 2) / 100);
});

test.each(LEVELS.slice(2))(
  'on level $level a sensible player earns the first star in about a third of matches',
  ({ level, target }) => {
    const share = shareReaching(matchRatings(level, SIMPLE_PLAYERS.sensible, 150), target);
    expect(share).toBeGreaterThan(0.23);
    expect(share).toBeLessThan(0.43);
  },
);
