import { number, plural } from './format.ts';
import { translated } from './language.ts';

export const recap = translated('recap', {
  sections: 'This round',
  reveal: 'The reveal',
  review: 'Review',
  bestPick: 'That was the best of all!',
  missedBest: (name: string, value: string): string => `The best was ${name}, with ${value}.`,
  skill: 'Average for these decisions',
  luck: 'Luck',
  rating: 'Decisions',
  basis: {
    exact:
      'Decisions are rated exactly: 100% is perfect play, and 0% is no better than picking without asking anything.',
    mean: 'Without an exact solution, decisions are rated by the average of your pick when you picked it. That includes some luck, and can pass 100%.',
  },
  held: 'Your teacher is holding scores and reviews back until the homework closes.',
  everyBot: 'What would each bot have done?',
  thinking: 'The bots are playing…',
  outOfReach: (names: string): string => `Too large a scenario for: ${names}.`,
  randomAlgIid: (name: string): string =>
    `Why did ${name} pick that one? Nobody passed enough tests in a row, and then it picks at random.`,
  byClock: 'Time ran out, so the clock made this pick.',
  idleAlgGen: (name: string): string =>
    `Why did ${name} ask nothing? Its method is made for huge searches. With 50 tests or fewer, it just takes the highest average.`,
  fair: 'Fair draw: the hidden values were fixed before you began',
  fairLate: 'The draw matches its commitment',
  unfair: 'This draw does not match what the server committed to. Do not trust this round.',
  fairHint:
    'Before the first move, the server sent the commitment: a fingerprint (SHA-256) of a secret seed. The seed has that fingerprint, and it gives these values and every answer.',
  fairLateHint:
    'The seed has this fingerprint (SHA-256), and it gives these values and every answer. Only a device that saw the commitment before the round can tell that it came first.',
  commitment: 'Commitment',
  seed: 'Seed',
  roundLink: 'Copy a link to this round',
  openRound: 'Open this round’s page',
  download: 'Save this round as a file',
  noRound: 'There is no such round',
  noRoundHint: 'Its room may have expired or been deleted, or the link was cut short.',
  playThis: 'Play this scenario',
  roundOf: (name: string, round: number): string => `${name} · round ${number(round)}`,
  practice: 'Practice round',
  lesson: 'The lesson',

  solving: (positions: number): string =>
    positions === 0 ? 'Solving the round…' : `Solving the round: ${number(positions)} positions so far…`,
  moves: 'Moves',
  best: 'Best move',
  played: 'Played',
  better: 'Better',
  cost: (loss: string): string => `Cost ${loss}`,
  nothingLost: (others: number): string =>
    others === 0
      ? 'No other move was as good.'
      : `${plural(others, 'other move was', 'other moves were')} just as good.`,
  chart: 'Expected score, move by move',
  decisions: 'What decisions cost',
  answers: 'What luck brought',
  start: 'Start',
  end: 'Reveal',
  expected: 'Expected score',
  skip: 'Skip',
  firstTheOthers: 'First, the ones that you did not pick…',
  andYours: (name: string): string => `And now your pick, ${name}…`,
  turnsOutToBe: (name: string, value: string): string => `${name} was worth ${value}.`,
  sharedBest: (others: number): string => `That tied for best with ${plural(others, 'other', 'others')}.`,
  allEqual: 'So were all the others.',
  onAverage: (skill: string): string => `Decisions like yours earn ${skill} points on average.`,
  pickAveraged: (mean: string): string => `Your answers had led you to expect ${mean}.`,
  goodLuck: (luck: string): string => `Luck added ${luck}.`,
  badLuck: (luck: string): string => `Bad luck took away ${luck}.`,
  noLuck: 'Luck played no part.',
  grades: {
    perfect: 'Perfect play!',
    sharp: 'Sharp play',
    fair: 'Not bad',
    shaky: 'Room to improve',
    noGain: 'No better than guessing',
  },
  onDecisions: {
    ahead: 'You win the round.',
    level: (names: string): string => `Level with ${names} on decisions.`,
    behind: (names: string): string => `The round goes to ${names}.`,
  },
  notLuck: 'Decisions count, not luck.',
  onPoints: {
    ahead: 'You win the round on points.',
    level: (names: string): string => `Level with ${names} on points.`,
    behind: (names: string): string => `The round goes to ${names} on points.`,
  },
  player: 'Player',
  points: 'Points',
  belowZero: 'below 0%',
  seeBetter: 'See the better move',
  findItYourself: 'Find it yourself',
  tryAgain: 'Try this move again',
  backToResult: 'Back to the result',
  costYou: (played: string, loss: string, better: string): string =>
    `You chose “${played}”. “${better}” earns ${loss} more points on average.`,
  yourPlan: 'Where your own move leads',
  boardBefore: (move: number): string => `The board before move ${move}`,
  worth: (points: string): string => `earns ${points}`,
  meanNow: (name: string, mean: string): string => `${name} now averages ${mean}`,
  findTheMove: 'Find the best move. Look ahead: what would you do after each answer?',
  found: (move: string): string => `Yes! “${move}” is the best move.`,
  answerWas: (move: string): string => `The best move is “${move}”.`,
  notQuite: (move: string, loss: string): string =>
    `Not quite: “${move}” gives up ${loss} points on average. Try another move.`,
  bestPlan: 'Why it works',
  whereThatLeads: 'Not quite. Here is where that move leads',
  shortOfBest: (played: string, best: string): string =>
    `Even with perfect play afterwards it earns ${played} on average. Another move earns ${best}.`,
  showAnswer: 'Show the answer',
  teamWas: (names: string, value: string): string => `${names} were worth ${value} together.`,
  afterPrices: (spent: string, payoff: string): string => `You paid ${spent} for answers, which leaves ${payoff}.`,
  bestTeam: 'No team was better.',
  missedTeam: (names: string, value: string): string => `The best team was ${names}, with ${value}.`,
  blindWasBetter: 'Hiring the highest average without any test does better than these moves.',
  betweenBounds: (low: string, high: string): string =>
    `This round is too large to solve. Perfect play earns between ${low} and ${high} on average.`,
  noProvenMistake: 'None of your moves can be proven to be a mistake.',
  provenMistakes: (count: number): string =>
    count === 1 ? 'At least one move was a mistake' : `At least ${count} moves were mistakes`,
  othersUnproven: 'No other move can be proven to be a mistake.',
  pickedTooEarly: 'It was too early to pick.',
  provenLoss: (move: string, loss: string): string =>
    `“${move}” gave up ${loss} ${loss === '1' ? 'point' : 'points'} on average.`,
  provenLossBetween: (move: string, least: string, most: string): string =>
    `“${move}” gave up between ${least} and ${most} points on average.`,
  provenBetter: (move: string): string => `“${move}” does better.`,
  pricesIncluded: (price: string): string => `What a plan earns is counted after ${price} for each of its tests.`,
});
