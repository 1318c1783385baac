import { translated } from './language.ts';

/** The parts from which `why` builds a review's reason. */
export const reasons = translated('reasons', {
  aPass: 'A pass',
  aFail: 'A fail',
  theAnswer: (word: string): string => `The answer “${word}”`,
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
  pickInstead: (name: string, better: string, worse: string, yours: string): string =>
    `Picking ${name} now averages ${better} from here on, against ${worse} for ${yours}.`,
  closed: (name: string): string => `Going further ahead means that ${name} can no longer be tested.`,
  dismissed: (name: string): string => `Going further ahead means losing ${name} for good.`,
  tooDear: (name: string, price: string, gain: string): string =>
    `Testing ${name} costs ${price}, and the answer adds ${gain} on average.`,
  otherBar: (name: string, better: string, played: string): string =>
    `For ${name}, a bar at ${better} earns more than one at ${played}.`,
  laterEarnsMore: (name: string, mean: string, later: string): string =>
    `${name} averages ${mean}, while moving on earns ${later}.`,
  testFirst: (name: string, gain: string): string => `Testing ${name} before you pick adds ${gain} on average.`,
  outsideTeam: (places: number, last: string, high: string, name: string, low: string): string =>
    `The ${places} highest averages go down to ${last} at ${high}, and ${name} averages only ${low}.`,
  intoTeam: (answer: string, name: string, mean: string, rival: string, rivalMean: string): string =>
    `“${answer}” lifts ${name} to ${mean}, into the team and past ${rival} at ${rivalMean}.`,
  outOfTeam: (answer: string, name: string, mean: string, rival: string, rivalMean: string): string =>
    `“${answer}” drops ${name} to ${mean}, out of the team and behind ${rival} at ${rivalMean}.`,
  singleGains: (gain: string, otherGain: string, other: string): string =>
    `By itself that test adds ${gain} on average, against ${otherGain} for testing ${other}.`,
  noUse: (name: string, worth: string, without: string): string =>
    `Testing ${name} earns ${worth}, and simply giving up that test earns ${without}.`,
  answers: (count: number, word: string): string =>
    `“${word}”${count === 1 ? '' : count === 2 ? ' twice' : ` ${count} times`}`,
  leaderFalls: (name: string, mean: string, answers: string, after: string, rival: string, rivalMean: string): string =>
    `${name} leads with ${mean}, but after ${answers} falls to ${after}, behind ${rival} at ${rivalMean}.`,
  notAheadYet: (answer: string, name: string, mean: string, leader: string, leaderMean: string): string =>
    `After ${answer}, ${name} averages ${mean}, which does not beat ${leader} at ${leaderMean}.`,
  aheadAfter: (answers: string, mean: string): string => `After ${answers} it is ${mean}, which does.`,
  widest: (name: string, min: string, max: string): string =>
    `${name} has the widest bars, from ${min} to ${max}, and is still not the one to test now.`,
  overtakes: (answer: string, name: string, mean: string, leader: string, leaderMean: string): string =>
    `“${answer}” lifts ${name} to ${mean}, past ${leader} at ${leaderMean}.`,
});
