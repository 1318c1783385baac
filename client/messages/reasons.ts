import { translated } from './language.ts';

/** The parts from which `why` builds a review's reason. */
export const reasons = translated('reasons', {
  aPass: 'A pass',
  aFail: 'A fail',
  theAnswer: (word: string): string => `The answer “${word}”`,
  closed: (name: string): string => `Going ahead meant that ${name} could no longer be tested.`,
  lifts: (answer: string, name: string, mean: string, step: string): string =>
    `${answer} lifts ${name} to ${mean}, and ${step}.`,
  liftsTwice: (answer: string, name: string, first: string, second: string): string =>
    `${answer} lifts ${name} to ${first}, so you test again: a second one makes it ${second}.`,
  drops: (answer: string, name: string, mean: string, step: string): string =>
    `${answer} drops ${name} to ${mean}, and ${step}.`,
  testAgain: (name: string): string => `you test ${name} again`,
  testOther: (name: string): string => `you test ${name} next`,
  pickTested: (name: string): string => `you pick ${name}`,
  pickOther: (name: string, mean: string): string => `you pick ${name} at ${mean}`,
  forTesting: (name: string): string => `testing ${name}`,
  forPicking: (name: string): string => `picking ${name} at once`,
  worthMore: (better: string, worse: string, yours: string): string =>
    `That plan averages ${better}, against ${worse} for ${yours}.`,
  worthSlightlyMore: (yours: string): string => `That plan does slightly better than ${yours}.`,
  sameEitherWay: (name: string): string => `After your test, ${name} is the pick whatever the answer.`,
  lowerMean: (leader: string, high: string, name: string, low: string): string =>
    `${leader} averaged ${high}, and ${name} only ${low}.`,
  slightlyLowerMean: (leader: string, name: string): string => `${leader} averaged slightly more than ${name}.`,
  tooDear: (price: string, gain: string): string =>
    `That test cost ${price}, and its answer could gain only ${gain} on average.`,
  dismissed: (name: string): string => `Going ahead meant losing ${name} for good.`,
  pickInstead: (name: string, better: string, worse: string, yours: string): string =>
    `Picking ${name} now averages ${better} from here on, against ${worse} for ${yours}.`,
  gainsNothing: (price: string): string => `That test cost ${price}, and its answer could gain nothing.`,
});
