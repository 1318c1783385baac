import type { Move } from '../../shared/model/move.ts';
import type { Fork, Reason } from '../../shared/solve/reasons.ts';
import type { Presentation } from '../board/presentation.ts';
import { list } from '../messages/format.ts';
import { recap } from '../messages/recap.ts';

export function moveName({ words, candidates }: Presentation, { kind, candidate }: Move): string {
  return `${kind === 'test' ? words.testAction : words.hireAction}: ${candidates[candidate].name}`;
}

/** One sentence on why `best` beats the move played. */
export function why(presentation: Presentation, reason: Reason, played: Move, best: Move): string {
  const { amount, words, candidates } = presentation;
  const say = recap.reasons;
  const name = candidates[played.candidate].name;
  const better = candidates[best.candidate].name;
  const either = ({ ifPass, ifFail }: Fork): string => list([amount(ifPass), amount(ifFail)], 'disjunction');
  switch (reason.kind) {
    case 'lower-mean':
      return say.lowerMean(name, amount(reason.mean), candidates[reason.leader].name, amount(reason.leaderMean));
    case 'hired-early':
      return say.hiredEarly(
        reason.testsLeft,
        words,
        better,
        amount(reason.better.ifPass),
        amount(reason.better.ifFail),
      );
    case 'already-known':
      return say.alreadyKnown(name, amount(reason.value));
    case 'cannot-change-hire':
      return say.cannotChange(name, candidates[reason.leader].name, amount(reason.leaderMean));
    case 'skipped-ahead':
      return say.skippedAhead(better);
    case 'stayed-too-long':
      return say.stayedTooLong(name, better);
    case 'more-upside':
      return say.moreUpside(better, amount(reason.better.ifPass), name, amount(reason.played.ifPass));
    case 'check-leader':
      return say.checkLeader(
        better,
        amount(reason.better.ifFail),
        candidates[reason.runnerUp].name,
        amount(reason.runnerUpMean),
      );
    case 'more-to-learn':
      return say.moreToLearn(better, either(reason.better), name, either(reason.played));
    case 'better-follow-up':
      return say.followUp(better, either(reason.better), either(reason.played));
  }
}
