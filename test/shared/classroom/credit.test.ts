import { expect, test } from 'vitest';
import { creditsOf } from '../../../shared/classroom/credit.ts';
import { classRecord, SURE_OR_RISKY } from '../../support/class-record.ts';

test.each([1, 2])('a round that the server could not score for seat %i is left out of that grade alone', (seat) => {
  const record = classRecord({
    rounds: Array(3).fill({ files: [SURE_OR_RISKY] }),
    students: Array(2).fill({ lines: ['1+ 1', '1+ 1', null] }),
  });
  Object.assign(
    record.plays.find((play) => play.seat === seat && play.round === 2),
    { skill: null, basis: null, rating: null },
  );
  const grades = creditsOf(record).map(({ rating }) => rating);
  expect([grades[seat - 1], grades[2 - seat]]).toEqual([1 / 2, 2 / 3]);
});
