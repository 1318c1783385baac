import { list, number, plural } from './format.ts';
import { share } from './share.ts';

const rounds = (all: readonly number[]): string =>
  `${all.length === 1 ? 'round' : 'rounds'} ${list(all.map((round) => number(round)))}`;

export const debrief = {
  loading: 'Working out what the class did…',
  empty: 'Nothing to show yet',
  emptyHint:
    'The debrief fills in once a round is revealed in which a student made a move. It leaves out excused rounds and removed students.',
  rehearsal: 'Rehearsal',
  slides: 'Slides',
  slide: 'Go to a slide',
  previous: 'Previous',
  next: 'Next',
  keys: 'Or use ← → or a clicker',
  position: (slide: number, slides: number): string => `${slide} of ${slides}`,

  who: 'Who',
  interval: '95% interval',
  range: (low: string, high: string): string => `${low} to ${high}`,
  students: 'Students',
  intervals: 'Lines are 95% intervals.',
  ratingScale: 'Rating: 0% is hiring untested, 100% is perfect play.',
  rating: 'Rating',
  value: 'Value hired',
  tests: 'Tests used',
  round: (round: number): string => `Round ${number(round)}`,
  points: (text: string): string => `${text} points`,
  within: (difference: string, range: string | null): string =>
    range ? `${difference} (95% interval ${range})` : difference,
  clear: 'more than chance',
  unclear: 'could be chance',

  bots: 'The class against the bots',
  botsSay: (rating: number): string =>
    rating < -1e-9
      ? `With a rating of ${share(rating)}, the class would have done better to hire the best average untested.`
      : `The class got ${share(rating)} of what tests can add to a hire.`,
  estimatedSay: (rating: number): string => `The class has a rating of ${share(rating)}.`,
  theClass: 'The class',
  optimum: 'Perfect play',
  beatenBy: (students: number): string => `${plural(students, 'student', 'students')} did better`,
  botsExpected: 'A bot’s bar is its long-run average.',
  botsOnDeals: 'A bot’s bar is its long-run average on deals that students had, up to 24 of them in each round.',
  ownDeals: 'Different deals',
  unrated: (names: string): string => `Not rated, as a scenario is too large for them: ${names}.`,
  estimated: 'Where perfect play is out of reach, 100% is the best play in order, and a rating includes some luck.',

  luck: 'Skill against luck',
  luckSay: (part: number): string =>
    `Luck made ${share(part)} of the spread between students; decisions made the rest.`,
  noSpread: 'Each dot is a student: skill is what their decisions earned, and luck is the rest.',
  luckNote: 'Each dot is a student. Luck is on the rating’s scale, and averages zero however one plays.',
  skillAxis: 'Skill (rating) →',
  luckAxis: '↑ Luck',
  luckHeading: 'Luck',
  student: 'Student',

  learning: 'Learning over the rounds',
  learningSay: (change: string, verdict: string): string =>
    `From each student’s first round to their last, the rating moved by ${change}: ${verdict}.`,
  learningUnknown: 'No student has played two rated rounds yet.',
  rulesChanged: 'The candidates or rules changed between rounds, so a round may also have been easier or harder.',

  groups: (measure: string): string => `The groups: ${measure.toLowerCase()}`,
  groupsSay: 'Chance decided who was in which group, so a clear difference comes from the group’s rules.',
  oneGroup: 'Only one group has results so far, so there is nothing to compare.',
  pair: (first: string, second: string): string => `${first} − ${second}`,
  groupsCompared: 'Groups',
  difference: 'Difference',
  verdict: 'Verdict',
  manyPairs: 'The verdicts allow for the number of pairs (Holm’s method), so they are stricter than the intervals.',

  markets: 'Markets against solo play',
  marketsSay: (value: string, tests: string): string =>
    `In the market, the same students’ hires changed in value by ${value}, and their tests by ${tests}.`,
  marketsAlone:
    'Nobody played this scenario both alone and in a market, so the market stands beside perfect solo play.',
  market: 'In the market',
  solo: 'Alone',
  soloOptimum: 'Alone, perfect play',
  blind: 'Untested',
  budget: 'The budget',
  marketsNote: (all: number[]): string => `Markets: ${rounds(all)}. A market has no exact best move, and so no rating.`,
  marketsEveryone: 'The bars include those who played only one way.',

  firstMoves: 'First moves',
  firstSay: (part: number, round: number): string => `${share(part)} began round ${round} with a best move.`,
  firstLater: (part: number, round: number): string => `In round ${round} it was ${share(part)}.`,
  firstUnknown: 'This scenario is too large to solve, so the best first move is not known.',
  orAlike: 'or one alike',
  best: 'best',
  costs: (loss: string): string => `costs ${loss}`,
  otherMoves: 'Other moves',
  firstNote: 'A move’s cost is the value that it gives up on average, if all play after it is perfect.',
  onBoard: 'Show on the board',

  mistakes: 'The costliest mistakes',
  mistakesSay: 'By the rating that each cost the class in all. Pick one to see it on the board.',
  noMistakes: 'No two students made the same mistake in the same position.',
  mistakesUnknown: 'These scenarios are too large to solve, so moves have no exact cost.',
  played: 'Played',
  better: 'Better',
  when: 'When',
  move: (used: number, tests: number): string => `${number(used)} of ${plural(tests, 'test', 'tests')} used`,
  times: 'Times',
  cost: 'Cost each',
  mistake: (place: number): string => `Mistake ${place}`,
  mistakeSay: (left: string, times: number, reached: number, loss: string): string =>
    `${left}. Played here ${plural(times, 'time', 'times')} out of ${number(reached)}, at a cost of ${loss} each.`,
  inRounds: rounds,

  rounds: 'Round by round',
  roundsSay:
    'The value that students hired, beside the long-run averages of no tests and perfect play. Luck can beat those.',
  roundHeading: 'Round',
  testCount: (tests: number): string => plural(tests, 'test', 'tests'),
  inMarket: 'market',
};
