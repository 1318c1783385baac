import { number, percent } from './format.ts';

/** The debrief's slides on priced tests and on hiring with no return. */
export const search = {
  reservationTitle: 'When to stop searching',
  reservation: 'Reservation value',
  average: (mean: string): string => `average ${mean}`,
  reservationSays: (name: string, share: number, tests: number): string =>
    `${name} has the highest reservation value, and ${percent(share)} of rounds began with a test there. The class bought ${number(tests, 1)} tests a round.`,
  reservationNote: (price: string): string =>
    `Weitzman’s reservation value is the offer in hand at which learning a candidate’s value is just worth ${price}. His rule tests the highest first, and stops once the best in hand beats all that are left. It assumes that one test tells everything, so here it is a guide.`,
  hindsightTitle: 'On the spot, against hindsight',
  payoff: 'Average payoff',
  hindsight: 'Seeing every value first',
  perfect: 'Perfect play',
  theClass: 'The class',
  blind: 'No tests',
  hindsightSays: (earned: number, perfect: number | null): string =>
    `The class earned ${percent(earned)} of what hindsight expects.${perfect === null ? '' : ` Perfect play expects ${percent(perfect)}.`}`,
  hindsightNote:
    'The prophet inequality promises half of hindsight to someone who sees each value exactly and for nothing, and hires one on the spot. The class’s figure includes its luck.',
};
