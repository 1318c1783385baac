import fc from 'fast-check';
import { expect, test } from 'vitest';
import { speak } from '../support/languages.ts';

await speak('en');
const { readChallenge, writeChallenge } = await import('../../client/game/challenge.ts');
const { streakOn, today } = await import('../../client/game/daily.ts');
const { countedRating, currentLevel, isOpen, starsFor } = await import('../../client/game/ladder.ts');
const { loadProgress } = await import('../../client/game/progress.ts');
const { mergeProgress, readProgressFile } = await import('../../client/game/progress-file.ts');
const { afterPuzzle } = await import('../../client/game/puzzle-strength.ts');
const { spreadApart, wholeWeights } = await import('../../client/board/axis.ts');

const round = (id, at) => ({ id, at, level: 1, rating: 0.5, mistakes: [{ idea: 'two-passes', cost: 0.5 }] });
const progressWith = (fields) => ({ ...loadProgress(), ...fields });

test('a streak counts days in a row across months and leap days, and today need not have been played yet', () => {
  const dailies = Object.fromEntries(['2028-02-26', '2028-02-28', '2028-02-29', '2028-03-01'].map((day) => [day, [1]]));
  expect(['2028-03-01', '2028-03-02', '2028-03-03'].map((date) => streakOn(date, { dailies }))).toEqual([3, 3, 0]);
  expect(today(new Date(2026, 11, 31, 23, 59))).toBe('2026-12-31');
});

test('a level is cleared by the rating as it is shown, and the ladder goes on from the first that is not', () => {
  expect([null, 0.694, 0.696, 0.85, 0.999].map((rating) => starsFor(1, rating))).toEqual([0, 0, 1, 2, 3]);
  const levels = { 1: { dealt: 3, best: 0.8 }, 2: { dealt: 3, best: 0.8 } };
  expect(currentLevel(progressWith({ levels }))).toBe(2);
});

test('the side paths open with level 2, and a hinted match earns one star at most', () => {
  const open = (levels) => [1, 2, 3, 4, 5, 6, 7, 8, 9].filter((level) => isOpen(progressWith({ levels }), level));
  expect(open({ 1: { best: 1 } })).toEqual([1, 2]);
  expect(open({ 1: { best: 1 }, 2: { best: 0.85 } })).toEqual([1, 2, 3, 6, 7, 8, 9]);
  expect([0.5, 1].map((rating) => starsFor(3, countedRating(3, rating, true)))).toEqual([0, 1]);
});

test('a file of the first release, which has no challenges, is read', async () => {
  const { challenges: _, ...released } = progressWith({ rounds: [round('A 1', 5)] });
  expect(await readProgressFile(new Blob([JSON.stringify(released)]))).toEqual({ ...released, challenges: [] });
});

test('a challenge link comes back whole, and is refused wherever it is cut short', () => {
  const challenges = fc.record({
    deal: fc.record({
      level: fc.integer({ min: 1, max: 5 }),
      seed: fc.stringMatching(/^[0-9a-f]{32}$/),
      from: fc.nat(5_000),
    }),
    name: fc.constantFrom(null, 'Zoë & Ana', 'a=b#c'),
    ratings: fc.array(
      fc.integer({ min: -500, max: 100 }).map((percent) => percent / 100),
      { minLength: 1, maxLength: 10 },
    ),
  });
  fc.assert(
    fc.property(challenges, fc.nat(), (challenge, cut) => {
      const hash = writeChallenge(challenge);
      expect(readChallenge(hash)).toEqual(challenge);
      expect(readChallenge(hash.slice(0, cut % hash.length))).toBeNull();
    }),
  );
});

test('puzzle strength finds a player’s level, and a puzzle counts once', () => {
  let record = loadProgress().puzzles;
  for (let id = 1; id <= 40; id++)
    record = afterPuzzle(record, { id, difficulty: record.strength }, record.strength < 1_500);
  expect(Math.abs(record.strength - 1_500)).toBeLessThanOrEqual(40);
  expect(afterPuzzle(record, { id: 40, difficulty: 2_000 }, true)).toBe(record);
});

test('loading a file keeps everything from both sides, and loading it twice changes nothing more', async () => {
  const own = progressWith({
    levels: { 1: { dealt: 3, best: 0.95 } },
    rounds: [round('A 1', 5)],
    dailies: { '2026-01-02': [1] },
  });
  const saved = progressWith({
    levels: { 1: { dealt: 9, best: 0.85 }, 2: { dealt: 3, best: null } },
    rounds: [round('B 1', 1), round('A 1', 5)],
    dailies: { '2026-01-01': [0] },
  });
  const text = JSON.stringify(saved);
  const loaded = await readProgressFile(new Blob([text]));
  expect(await readProgressFile(new Blob([Buffer.from(`\ufeff${text}`, 'utf16le')]))).toEqual(loaded);
  const merged = mergeProgress(own, loaded);
  expect(merged).toEqual({
    ...saved,
    levels: { 1: { dealt: 9, best: 0.95 }, 2: { dealt: 3, best: null } },
    dailies: { '2026-01-01': [0], '2026-01-02': [1] },
  });
  expect(mergeProgress(merged, loaded)).toEqual(merged);
});

test.each(
  [
    ['', 'not a Shortlist progress file'],
    ['null', 'not a Shortlist progress file'],
    ['{"format":"shortlist-round","version":1}', 'not a Shortlist progress file'],
    ['{"format":"shortlist-progress","version":2}', 'newer Shortlist'],
    [JSON.stringify(progressWith({ rounds: [{ ...round('A', 1), rating: 'good' }] })), 'damaged at “rounds.0.rating”'],
    [' '.repeat(5_000_001), 'larger than 5 MB'],
  ].map(([text, cause]) => ({ text, cause })),
)('a file that is $cause is refused', async ({ text, cause }) => {
  await expect(readProgressFile(new Blob([text]))).rejects.toThrow(cause);
});

test('bars are cut into blocks only where their chances are small whole multiples, and their labels never overlap', () => {
  const bars = (...ends) => ends.map((to, i) => ({ from: ends[i - 1] ?? 0, to }));
  expect(wholeWeights(bars(1 / 6, 4 / 6, 1))).toEqual([1, 3, 2]);
  expect(wholeWeights(bars(0.01, 1))).toBeNull();
  const places = spreadApart([40, 45, 50, 90], [10, 10, 10, 10]);
  expect(places.map(Math.round)).toEqual([35, 45, 55, 90]);
});
