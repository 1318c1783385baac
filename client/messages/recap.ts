import { number, plural } from './format.ts';
import { translated } from './language.ts';

export const recap = translated('recap', {
  sections: 'This round',
  reveal: 'The reveal',
  review: 'Review',
  bestPick: 'Nobody was better!',
  missedBest: (name: string, value: string): string => `The best of all was ${name}, with ${value}.`,
  beat: (beaten: number, tied: number, rivals: number): string => {
    if (tied === rivals) return 'Level with every rival.';
    if (beaten === rivals) return 'Ahead of every rival.';
    if (beaten + tied === 0) return 'Behind every rival this time.';
    if (beaten === 0) return `Level with ${number(tied)} of ${number(rivals)} rivals.`;
    return `Ahead of ${number(beaten)} of ${number(rivals)} rivals${tied ? `, level with ${number(tied)}` : ''}.`;
  },
  skill: 'Skill',
  luck: 'Luck',
  rating: 'Rating',
  skillHint: 'what the decisions earn on average',
  luckHint: 'what chance added',
  ratingHint: '0% is a blind pick, 100% is perfect play',
  basis: {
    exact: 'Skill is exact here: perfect play, less what each decision cost.',
    mean: 'This round is too large to solve exactly, so skill is the pick’s average when it was picked.',
  },
  held: 'Your teacher is holding scores and reviews back until the homework closes.',
  marketReview:
    'A market has no exact losses: what a move is worth depends on what rivals know. The reveal shows every firm’s answers, turn by turn.',
  noReview: 'At this size, moves have no exact losses to step through.',
  everyBot: 'What would each bot have done?',
  thinking: 'The bots are playing…',
  outOfReach: (names: string): string => `Too large a scenario for: ${names}.`,
  randomAlgIid:
    'Why did ALG_iid pick that one? Nobody passed enough tests in a row, and then the paper has it pick at random.',
  byClock: 'Time ran out, so the clock made this pick.',
  idleAlgGen:
    'Why did ALG_gen ask nothing? Its guarantee is built for big searches. With 50 tests or fewer, the paper has it take the best average as it stands.',
  fair: 'Fair draw: checked on this device',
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
  download: 'Download as JSON',
  noRound: 'There is no such round',
  noRoundHint: 'Its room may have expired or been deleted, or the link was cut short.',
  playThis: 'Play this scenario',
  roundOf: (name: string, round: number): string => `${name} · round ${number(round)}`,
  practice: 'Practice round',
  lesson: 'The lesson',

  solving: (positions: number): string =>
    positions === 0 ? 'Solving the round…' : `Solving the round: ${number(positions)} positions so far…`,
  moves: 'Moves',
  flawless: 'Flawless: every move was a best move.',
  costs: (count: number, total: string): string => `${plural(count, 'move', 'moves')} cost ${total} in all.`,
  best: 'Best move',
  alsoBest: 'Just as good',
  played: 'Played',
  better: 'Better',
  cost: (loss: string): string => `Cost ${loss}`,
  nothingLost: (others: number): string =>
    others === 0
      ? 'No other move was as good.'
      : `${plural(others, 'other move was', 'other moves were')} just as good.`,
  worths: (played: string, better: string): string => `It was worth ${better} on average, against ${played}.`,
  answerLuck: (answer: string, luck: string): string => `The answer, “${answer}”, moved the expected score by ${luck}.`,
  earlier: 'Earlier move',
  later: 'Later move',
  chart: 'Expected score, move by move',
  decisions: 'What decisions cost',
  answers: 'What luck brought',
  start: 'Start',
  end: 'Reveal',
  expected: 'Expected score',
});
