/** The built-in bots as people meet them. It holds no strategy, so that a page can list them without loading solvers. */
export const BOT_CATALOGUE = {
  'alg-iid': {
    name: 'ALG_iid',
    description:
      'Goes down the list and hires the first candidate who passes several tests in a row. It never reads a CV, and picks at random if nobody gets there.',
  },
  'alg-gen': {
    name: 'ALG_gen',
    description:
      'Picks a strong pool, samples a few from it and asks each for a run of passes. Its guarantee is built for big searches, so with 50 tests or fewer it hires the best CV untested.',
  },
  'alg-gen-eager': {
    name: 'Eager ALG_gen',
    description:
      'Uses the method of ALG_gen at any size, on a pool of half as many candidates as there are tests. It hires the first to finish a run of passes, or else the best average.',
  },
  sequential: {
    name: 'Sequential optimum',
    description:
      'Meets the candidates in order and never goes back to test an earlier one. Within that rule it is perfect: it has worked out exactly when to test again and when to move on.',
  },
  lookahead: {
    name: 'Lookahead',
    description:
      'Lines up the most promising candidates and plans a perfect pass through them. It plans again as answers come in, which brings it close to perfect play at any size.',
  },
  optimal: {
    name: 'Optimum',
    description:
      'Has worked out every position that the round can reach, and always makes the best move. Nobody beats it on average, but it can only play games small enough to solve.',
  },
  rival: {
    name: 'Rival',
    description:
      'Is built for markets, where it reads other firms’ answers from whom they test again. It hires early when waiting would risk its favourite.',
  },
  blind: {
    name: 'Blind',
    description: 'Hires the best CV without a single test. Whatever you earn above it is what your tests were worth.',
  },
  random: {
    name: 'Random',
    description: 'Spends every test on a candidate picked at random. Then it hires whoever looks best.',
  },
} as const;

export type BotId = keyof typeof BOT_CATALOGUE;

export const BOT_IDS = Object.keys(BOT_CATALOGUE) as BotId[];

export const DEFAULT_RIVALS: readonly BotId[] = ['alg-iid', 'alg-gen', 'sequential'];

export function isBotId(id: string): id is BotId {
  return Object.hasOwn(BOT_CATALOGUE, id);
}
