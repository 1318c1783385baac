/**
 * The lines for each shape of card. A seed picks among them by number, and translations find them by their English
 * text, so a released line stays as it is.
 */
export const CV_LINES = {
  steady: ['Steady, with few surprises', 'Much the same every day', 'What you see is what you get'],
  'long-shot': ['Usually weak, at times brilliant', 'A long shot with real talent', 'Many misses, the odd big hit'],
  'rare-flop': [
    'Usually good, with the odd flop',
    'Strong, apart from some off days',
    'Mostly delivers, but can crash',
  ],
  'all-or-nothing': ['All or nothing', 'A triumph or a flop', 'Never does things by halves'],
  'never-bad': ['Never bad, and can be great', 'A safe pick that can shine', 'Decent even on a bad day'],
  'never-great': ['No star, even on a good day', 'Modest at best', 'Will not set any records'],
  middling: ['Often average, but can surprise', 'Tends to land in the middle', 'Middle of the road, as a rule'],
  'leans-high': ['Good more often than not', 'More hits than misses', 'Promising, but no sure thing'],
  'leans-low': ['More misses than hits', 'Often struggles, but can do well', 'Patchy, with some bright spots'],
  mixed: ['Could go either way', 'Hard to call', 'The references disagree'],
} as const;

export type Shape = keyof typeof CV_LINES;

export type CvLine = (typeof CV_LINES)[Shape][number];

/** The first shape that fits a card whose values ascend from 0 to 100. Up to 40 counts as weak, and from 60 as good. */
export function shapeOf({ values, weights }: { values: readonly number[]; weights: readonly number[] }): Shape {
  const total = weights.reduce((sum, weight) => sum + weight);
  const chance = (from: number, to: number): number =>
    weights.reduce((sum, weight, column) => (values[column] >= from && values[column] <= to ? sum + weight : sum), 0) /
    total;
  const [min, max] = [values[0], values[values.length - 1]];
  const [flop, weak, good, great] = [chance(0, 30), chance(0, 40), chance(60, 100), chance(70, 100)];
  if (max - min <= 20) return 'steady';
  if (max <= 60) return 'never-great';
  if (min >= 50) return 'never-bad';
  if (weak >= 2 / 3 && great > 0) return 'long-shot';
  if (good >= 2 / 3 && flop > 0) return 'rare-flop';
  if (chance(31, 69) === 0) return 'all-or-nothing';
  if (chance(40, 60) > 1 / 2) return 'middling';
  if (good > 1 / 2) return 'leans-high';
  return weak > 1 / 2 ? 'leans-low' : 'mixed';
}
