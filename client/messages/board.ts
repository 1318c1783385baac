import type { Words } from '../../shared/model/scenario-file.ts';
import { percent, plural } from './format.ts';
import { translated } from './language.ts';

export type AllWords = Required<Omit<Words, 'unit'>>;

const SHARES: Record<number, string> = { 0.5: 'half', 0.25: 'quarter', 0.125: 'eighth' };
const share = (part: number): string => SHARES[part] ?? percent(part, part < 0.1 ? 1 : 0);

export const board = translated('board', {
  words: {
    candidate: 'candidate',
    candidates: 'candidates',
    test: 'test',
    tests: 'tests',
    testAction: 'Test',
    hireAction: 'Hire',
    hired: 'Hired',
    pass: 'Pass',
    fail: 'Fail',
    value: 'value',
  } as AllWords,
  average: 'average',
  certain: 'exactly',
  trueValue: (words: AllWords): string => `true ${words.value}`,
  bestOfAll: 'Best of all',
  question: (part: number, tested: boolean): string => `In the top ${share(part)}${tested ? ' of what is left' : ''}?`,
  atLeast: (value: string, about: boolean): string => `${about ? 'About ' : ''}${value} or more`,
  failMeans: (value: string): string => `If not, it is ${value}`,
  passMeans: (value: string): string => `If so, it is ${value}`,
  nothingToLearn: 'Nothing more to find out.',
  passedBy: 'Left behind: no going back to ask.',
  chances: (chances: string): string => `Chances: ${chances}`,
  spread: (min: string, max: string, middle: string): string => `From ${min} to ${max}, with the middle at ${middle}`,
  testsLeft: (left: number, words: AllWords): string => `${plural(left, words.test, words.tests)} left`,
  noTests: (words: AllWords): string => `no ${words.tests}`,
  timedOut: 'Out of time',
  replay: 'Replay',
  pause: 'Pause',
  step: 'Move',
  stepOf: (step: number, steps: number): string => `Move ${step} of ${steps}`,
  whoseBoard: 'Whose board to show',
  boardOf: (name: string): string => `${name}: answers and true values`,
  yourBoard: 'Your answers and the true values',
  outlook: (pass: string, fail: string): string => `The average would rise to ${pass} or fall to ${fail}.`,
  legend: (words: AllWords): string =>
    `Taller bars are more likely. ▲ is the average after “${words.pass}”, and ▼ after “${words.fail}”.`,
  leaders: 'Leaders',
  untilFail: 'Test until a fail',
  nextUntilFail: 'Next one until a fail',
  nextUntested: 'Next new one',
  pickOf: (name: string): string => `Picked by ${name}`,
});
