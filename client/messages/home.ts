import { number, plural } from './format.ts';
import { translated } from './language.ts';

export const home = translated('home', {
  headline: 'A few questions. One hire.',
  pitch:
    'Every candidate hides a true value. Spend your yes-or-no tests well, make your pick, and see if you beat the algorithms.',
  play: 'Play',
  invite: 'Play with friends',
  against: (rivals: string): string => `against ${rivals}`,
  defaultName: 'Player',
  haveCode: 'Have a room code?',
  carryOn: 'Carry on',
  setUp: 'Make it your game',
  edit: 'Edit this scenario',
  rivals: 'Rivals',
  mode: 'Game',
  solo: 'Side by side',
  soloHint: 'Everyone gets their own copy of the same candidates.',
  market: 'Market',
  marketHint: 'You take turns on one pool. Whoever is hired is gone.',
  marketSize: (most: number): string =>
    `This market seats 2 to ${number(most)} firms, you included. Change the rivals.`,
  rounds: 'Rounds',
  roundTime: 'Time for a round',
  turnTime: 'Time for a turn',
  noLimit: 'None',
  seconds: (seconds: number): string => (seconds < 60 ? `${seconds} s` : `${seconds / 60} min`),
  rank: 'Rank by',
  byValue: 'Value hired',
  byRating: 'Skill rating',
  rankHint: 'The rating scores your decisions and leaves luck out.',
  practice: 'Practice',
  practiceHint: 'Shows what every move is worth while you play.',
  roundCount: (rounds: number): string => plural(rounds, 'round', 'rounds'),
});
