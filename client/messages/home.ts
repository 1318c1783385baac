import { number } from './format.ts';
import { translated } from './language.ts';

export const home = translated('home', {
  headline: 'Test a few. Hire the best.',
  play: 'Play',
  against: (rivals: string): string => `against ${rivals}`,
  defaultName: 'Player',
  haveCode: 'Have a room code?',
  carryOn: 'Carry on',
  level: (level: number): string => `Level ${level}`,
  levelAgainst: (level: number, rival: string): string => `Level ${level} against ${rival}`,
  locked: (level: number): string => `Level ${level}, not reached yet`,
  ladder: 'Levels',
  stars: (count: number): string => `${count} of 3 stars`,
  daily: 'The daily',
  dailyHint: 'The same for everyone',
  dailyDone: (streak: string): string => `Done · ${streak}`,
  streak: (days: number): string => `${number(days)}-day streak`,
  keepStreak: (days: number): string => `Keep your ${number(days)}-day streak`,
  puzzles: 'Puzzles',
  puzzlesHint: 'Find the best move',
  custom: 'Your game',
  customHint: 'Friends, markets and scenarios',
  algorithms: 'The paper’s algorithms',
  algorithmsHint: 'Watch them, be them, play against them',
  progress: 'Progress',
  progressHint: 'See what to work on',
});
