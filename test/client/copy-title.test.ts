import { expect, test } from 'vitest';
import { titleForCopy } from '../../client/classroom/plan/copy-title.ts';

test.each([
  ['Homework 3', [], 'Homework 4'],
  ['Sheet 09', [], 'Sheet 10'],
  ['Week 1', ['Week 2', 'Week 3'], 'Week 4'],
  ['Economics 101', [], 'Economics 101 (2)'],
  ['Economics 101 (2)', [], 'Economics 101 (3)'],
  ['Where to look', ['Where to look (2)'], 'Where to look (3)'],
  ['x'.repeat(120), [], `${'x'.repeat(116)} (2)`],
])('a copy of "%s" beside %j is called "%s"', (original, taken, title) =>
  expect(titleForCopy(original, taken)).toBe(title),
);
