import type { Reason } from '../bots/reason.ts';
import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Weighing } from '../solve/exact/sequential.ts';

/** The English words for a bot's reasons. The pages have the same in their other languages. */
export const REASON_WORDS = {
  top: (share: string): string => `the top ${share}`,
  startsRun: (name: string, needed: number): string =>
    `${name} is next in line, and needs ${needed === 1 ? 'one pass' : `${needed} passes in a row`}.`,
  continuesRun: (name: string, passes: number, needed: number, top: string): string =>
    `${name} has ${passes} of ${needed} passes, so it tests again. Another pass would prove ${top}.`,
  failedBefore: (name: string): string => `${name} failed, and one fail ends a run.`,
  finishedRun: (name: string, top: string, mean: string): string =>
    `${name} has finished the run, which proves ${top}, with an average of ${mean}. It hires at once.`,
  noRunNeeded: (name: string): string => `It asks for no passes in a game this small, so it hires ${name}.`,
  ends: {
    'no-tests': 'Its tests are used up, and nobody has finished a run.',
    'no-candidates': 'Nobody on its list has finished a run.',
  },
  byLot: (name: string): string => `It hires at random, whatever the answers were, and draws ${name}.`,
  smallBudget: 'With 50 tests or fewer it does not test, because no test is needed for its guarantee.',
  leader: (name: string, mean: string): string => `It hires the highest average: ${name}, with ${mean}.`,
  movesOn: (name: string, testing: string, movingOn: string): string =>
    `Testing ${name} again is worth ${testing}, and moving on is worth ${movingOn}, so it moves on.`,
  gainsNothing: (name: string): string => `Testing ${name} again would gain nothing, so it moves on.`,
  skips: (count: number): string => `It skips ${count === 1 ? 'one' : count}, on whom a test would gain nothing.`,
  bestSoFar: (best: string): string => `The best so far is ${best}.`,
  tests: (name: string, testing: string, movingOn: string): string =>
    `Testing ${name} is worth ${testing}, and moving on is worth ${movingOn}, so it tests.`,
  noTestsLeft: 'No tests are left.',
  nobodyWorthATest: 'Nobody still to come is worth a test.',
  bestTest: (name: string, worth: string): string => `Testing ${name} is worth ${worth}, and no move is worth more.`,
  bestHire: (name: string, worth: string): string => `Hiring ${name} is worth ${worth}, and no move is worth more.`,
  ownTest: (name: string, mean: string): string => `It tests ${name}, whose average is ${mean}.`,
  ownHire: (name: string, mean: string): string => `It hires ${name}, whose average is ${mean}.`,
};

/** How a terminal or a page writes the parts of a sentence. */
export interface Wording {
  words: typeof REASON_WORDS;
  name(candidate: number): string;
  /** `extraDecimals` asks for that many more than usual. */
  amount(value: number, extraDecimals?: number): string;
  percent(share: number): string;
}

const MOST_EXTRA_DECIMALS = 8;
const TIE = 1e-9;

/** A share as "1/16" where it is one part of a whole number, and otherwise in percent. */
export function shareText(share: number, { percent }: Pick<Wording, 'percent'>): string {
  const parts = Math.round(1 / share);
  return Math.abs(parts * share - 1) < TIE ? `1/${parts}` : percent(share);
}

export function isTie({ testing, movingOn }: Weighing): boolean {
  return Math.abs(testing - movingOn) <= TIE * Math.abs(movingOn);
}

/** The worth of testing and of moving on, with as many decimals as tell them apart. */
export function worthTexts(weighing: Weighing, { amount }: Pick<Wording, 'amount'>): [string, string] {
  const { testing, movingOn } = weighing;
  let extra = 0;
  while (!isTie(weighing) && extra < MOST_EXTRA_DECIMALS && amount(testing, extra) === amount(movingOn, extra)) extra++;
  return [amount(testing, extra), amount(movingOn, extra)];
}

/** Why the sequential optimum stops testing a candidate. */
export function sayMovingOn(left: Weighing, wording: Wording): string {
  const { words, name } = wording;
  if (left.testing >= left.movingOn || isTie(left)) return words.gainsNothing(name(left.candidate));
  return words.movesOn(name(left.candidate), ...worthTexts(left, wording));
}

function sentencesOf(reason: Reason, move: Move, position: PositionView, wording: Wording): (string | false | null)[] {
  const { words, amount } = wording;
  const { beliefs, lastTested, testsLeft } = position;
  const name = wording.name(move.candidate);
  const mean = amount(beliefs[move.candidate].mean);
  const top = (share: number): string => words.top(shareText(share, wording));
  switch (reason.kind) {
    case 'run-goes-on': {
      if (reason.passes > 0) return [words.continuesRun(name, reason.passes, reason.needed, top(reason.share))];
      const failed = lastTested >= 0 && beliefs[lastTested].passes < beliefs[lastTested].tests;
      return [failed && words.failedBefore(wording.name(lastTested)), words.startsRun(name, reason.needed)];
    }
    case 'run-finished':
      return [reason.passes === 0 ? words.noRunNeeded(name) : words.finishedRun(name, top(reason.share), mean)];
    case 'by-lot':
      return [words.ends[reason.end], words.byLot(name)];
    case 'leader-after-runs':
      return [words.ends[reason.end], words.leader(name, mean)];
    case 'small-budget':
      return [words.smallBudget, words.leader(name, mean)];
    case 'weighed': {
      const { left, skipped, tested } = reason;
      const movedOn = left && sayMovingOn(left, wording);
      if (!tested)
        return [movedOn, testsLeft > 0 ? words.nobodyWorthATest : words.noTestsLeft, words.leader(name, mean)];
      return [
        movedOn,
        skipped > 0 && words.skips(skipped),
        tested.best !== null && words.bestSoFar(amount(tested.best)),
        words.tests(name, ...worthTexts(tested, wording)),
      ];
    }
    case 'best-move':
      return [(move.kind === 'test' ? words.bestTest : words.bestHire)(name, amount(reason.worth))];
    case 'leader':
      return [words.leader(name, mean)];
    case 'own-method':
      return [(move.kind === 'test' ? words.ownTest : words.ownHire)(name, mean)];
  }
}

/** A reason in plain sentences. The position is the one before the move. */
export function sayReason(reason: Reason, move: Move, position: PositionView, wording: Wording): string {
  return sentencesOf(reason, move, position, wording).filter(Boolean).join(' ');
}
