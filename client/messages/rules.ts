import type { AllWords } from './board.ts';
import { number, plural } from './format.ts';
import { translated } from './language.ts';

/** What the board says of the rules beyond the paper's. */
export const rules = translated('rules', {
  teamGoal: (hires: number, words: AllWords): string =>
    `Pick ${number(hires)} ${words.candidates}, one at a time. Their true values add up to your score.`,
  priceGoal: (price: string, words: AllWords): string =>
    `Each ${words.test} takes ${price} off your score. Stop when an answer is no longer worth that.`,
  barGoal: 'You set the bar: drag the dashed line, or use − and +. The answer says whether they reach it.',
  noReturnGoal: 'No way back: when you ask or pick someone, everyone before them is gone for good.',
  severalRules: 'Several special rules apply in this round. They are explained below the cards.',
  teamOf: (hires: number): string => `team of ${number(hires)}`,
  priceEach: (price: string): string => `${price} each`,
  chosenBar: 'you set the bar',
  noReturn: 'no way back',
  placesOpen: (places: number): string => plural(places, 'place open', 'places open'),
  spent: (amount: string): string => `Spent: ${amount}`,
  gone: 'Gone',
  notYet: 'Too few would be left for your team.',
  asks: (value: string, chance: string): string => `${value} or more? Chance:\u00a0${chance}`,
  barOf: (name: string): string => `Bar for ${name}`,
  lower: (name: string): string => `Lower the bar for ${name}`,
  raise: (name: string): string => `Raise the bar for ${name}`,
  confirmDismiss: (names: string): string => `You will lose ${names} for good.`,
});
