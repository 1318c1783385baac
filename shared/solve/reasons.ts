import type { Belief } from '../model/belief.ts';
import type { Move } from '../model/move.ts';
import { highestMean, type PositionView } from '../model/position.ts';
import { lossOf } from './optimum.ts';

/** A figure after each answer to a test. */
export interface Fork {
  ifPass: number;
  ifFail: number;
}

/** A candidate's mean now, and after one more test. */
export interface Outlook extends Fork {
  mean: number;
}

/** Why one move is better than the move played. Each kind is a fact of the position, which a page puts into words. */
export type Reason =
  /** The hire was not the highest mean. */
  | { kind: 'lower-mean'; mean: number; leader: number; leaderMean: number }
  /** The leader was hired while tests could still change the choice. */
  | { kind: 'hired-early'; testsLeft: number; better: Outlook }
  /** The tested candidate's value was certain. */
  | { kind: 'already-known'; value: number }
  /** No answers from the tested candidate, even to all the tests left, would change who leads. */
  | { kind: 'cannot-change-hire'; leader: number; leaderMean: number; played: Outlook }
  /** Sequential order: the test closed off `skipped` candidates, the better one among them. */
  | { kind: 'skipped-ahead'; skipped: number; better: Outlook }
  /** Sequential order: the test was worth more on someone later. */
  | { kind: 'stayed-too-long'; testsLeft: number; better: Outlook }
  /** A pass would lift the better candidate higher. */
  | { kind: 'more-upside'; played: Outlook; better: Outlook }
  /** The better candidate leads, and a fail would drop them below the runner-up. */
  | { kind: 'check-leader'; better: Outlook; runnerUp: number; runnerUpMean: number }
  /** The answer would move the better candidate's mean further. */
  | { kind: 'more-to-learn'; played: Outlook; better: Outlook }
  /** The gain lies in the tests that follow. The figures are expected payoffs. */
  | { kind: 'better-follow-up'; played: Fork; better: Fork };

export function reasonFor(position: PositionView, move: Move, best: Move, payoffs: (tested: number) => Fork): Reason {
  const { beliefs, testsLeft } = position;
  const belief = beliefs[move.candidate];
  const leader = position.leader();
  const leaderMean = beliefs[leader].mean;
  if (move.kind === 'hire' && (best.kind === 'hire' || lossOf(leaderMean, belief.mean) > 0)) {
    return { kind: 'lower-mean', mean: belief.mean, leader, leaderMean };
  }
  // A test never loses against hiring at once, so from here on the better move is a test.
  const better = outlookOf(beliefs[best.candidate]);
  if (move.kind === 'hire') return { kind: 'hired-early', testsLeft, better };
  if (belief.min === belief.max) return { kind: 'already-known', value: belief.min };

  const played = outlookOf(belief);
  const sequential = position.scenario.order === 'sequential';
  if (sequential && best.candidate < move.candidate) {
    return { kind: 'skipped-ahead', skipped: move.candidate - Math.max(0, position.lastTested), better };
  }
  const runnerUp = highestMean(
    beliefs,
    beliefs.map((_, candidate) => candidate === leader),
  );
  const runnerUpMean = beliefs[runnerUp].mean;
  const matters =
    move.candidate === leader
      ? meanAfterRun(belief, false, testsLeft) < runnerUpMean
      : meanAfterRun(belief, true, testsLeft) > leaderMean;
  if (!matters) return { kind: 'cannot-change-hire', leader, leaderMean, played };
  if (sequential && move.candidate === position.lastTested) return { kind: 'stayed-too-long', testsLeft, better };
  if (best.candidate === leader && better.ifFail < runnerUpMean && lossOf(leaderMean, runnerUpMean) > 0) {
    return { kind: 'check-leader', better, runnerUp, runnerUpMean };
  }
  if (lossOf(better.ifPass, played.ifPass) > 0) return { kind: 'more-upside', played, better };
  if (lossOf(better.ifPass - better.ifFail, played.ifPass - played.ifFail) > 0) {
    return { kind: 'more-to-learn', played, better };
  }
  return { kind: 'better-follow-up', played: payoffs(move.candidate), better: payoffs(best.candidate) };
}

function outlookOf(belief: Belief): Outlook {
  return { mean: belief.mean, ifPass: belief.after(true).mean, ifFail: belief.after(false).mean };
}

function meanAfterRun(start: Belief, passed: boolean, tests: number): number {
  let belief = start;
  for (let made = 0; made < tests && belief.testable; made++) belief = belief.after(passed);
  return belief.mean;
}
