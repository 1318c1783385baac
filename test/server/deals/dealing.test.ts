import { expect, test } from 'vitest';
import { writeColumns } from '../../../server/deals/deal-format.ts';
import { dealAt } from '../../../server/deals/dealing.ts';
import { NAMES } from '../../../server/deals/names.ts';
import { CV_LINES, shapeOf } from '../../../shared/deals/cv-lines.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { speak } from '../../support/languages.ts';

const identity = ({ candidates }) => candidates.map(writeColumns).sort().join();
const dealt = (level, seed, count, from = 0) => Array.from({ length: count }, (_, i) => dealAt(level, seed, from + i));

test.each(LEVELS)('on level $level no deal comes twice until all have come, from any start', ({ level, deals }) => {
  expect(new Set(dealt(level, '', deals).map(identity)).size).toBe(deals);
  expect(new Set(dealt(level, 'ü 2', deals, 1500).map(identity)).size).toBe(deals);
});

test('seeds give unrelated orders, and the same deal comes under other names and in other orders', () => {
  const firsts = Array.from({ length: 1000 }, (_, seed) => identity(dealAt(3, `${seed}`, 0)));
  // A thousand independent draws from a thousand give 632 different ones, give or take 10.
  expect(Math.abs(new Set(firsts).size - 632)).toBeLessThan(40);
  const again = Array.from({ length: 20 }, (_, turn) => dealAt(3, 'seed', 1000 * turn));
  expect(new Set(again.map(identity)).size).toBe(1);
  expect(new Set(again.map(({ candidates }) => candidates.map(writeColumns).join())).size).toBeGreaterThan(8);
  expect(new Set(again.map(({ candidates }) => candidates.map(({ name }) => name).join())).size).toBe(20);
});

test('a deal is a plain scenario file, with different initials and a line that fits each card', () => {
  const shapes = new Set();
  for (const spec of LEVELS.flatMap(({ level }) => dealt(level, 'cards', 200))) {
    expect(parseScenario(spec).spec).toEqual(spec);
    expect(new Set(spec.candidates.map(({ name }) => name[0])).size).toBe(spec.candidates.length);
    for (const card of spec.candidates) {
      expect(CV_LINES[shapeOf(card)]).toContain(card.cv);
      shapes.add(shapeOf(card));
    }
  }
  expect([...shapes].sort()).toEqual(Object.keys(CV_LINES).sort());
});

test.each([
  ['steady', [40, 60], [1, 1]],
  ['never-great', [10, 60], [1, 5]],
  ['never-bad', [50, 90], [3, 1]],
  ['long-shot', [10, 40, 100], [1, 1, 1]],
  ['rare-flop', [0, 80], [1, 2]],
  ['all-or-nothing', [0, 100], [2, 3]],
  ['middling', [0, 50, 100], [1, 3, 1]],
  ['leans-high', [40, 90], [2, 3]],
  ['leans-low', [20, 60, 90], [3, 1, 1]],
  ['mixed', [0, 50, 100], [1, 1, 1]],
])('a card is %s', (shape, values, weights) => {
  expect(shapeOf({ values, weights })).toBe(shape);
});

test.each(['en', 'de', 'es'])('names and lines fit on a card in %s, and edited lines stay as written', async (tag) => {
  await speak(tag);
  const { localized, localizedName } = await import('../../../client/messages/content.ts');
  const deal = dealAt(1, 'texts', 0);
  const lines = Object.values(CV_LINES).flat();
  const shown = localized({ ...deal, candidates: [...lines, 'constructor'].map((cv) => ({ cv, values: [1] })) });
  expect(shown.candidates.pop().cv).toBe('constructor');
  expect(shown.candidates.filter(({ cv }, i) => cv.length > 34 || (cv === lines[i]) !== (tag === 'en'))).toEqual([]);
  expect([shown.name === deal.name, localizedName(deal.name)]).toEqual([tag === 'en', shown.name]);
  expect(NAMES.flat().filter((name) => name.length > 7)).toEqual([]);
});

test('a level or an index that does not exist is refused', () => {
  for (const level of [0, 1.5, LEVELS.length + 1]) expect(() => dealAt(level, '', 0)).toThrow('There is no level');
  for (const index of [-1, 0.5, Number.NaN]) expect(() => dealAt(1, '', index)).toThrow('index');
});
