/** The ideas that a mistake can miss, most telling first. `claims.ts` says what must be true for each to be named. */
export const IDEA_IDS = [
  'move-the-bar',
  'gone-for-good',
  'mind-the-order',
  'not-worth-the-price',
  'hold-out',
  'keep-testing',
  'highest-mean',
  'last-place',
  'wasted-test',
  'test-the-leader',
  'two-passes',
  'skip-the-widest',
  'best-challenger',
] as const;

export type IdeaId = (typeof IDEA_IDS)[number];
