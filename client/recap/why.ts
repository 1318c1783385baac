import type { Move } from '../../shared/model/move.ts';
import type { Reason } from '../../shared/solve/review/reasons.ts';
import type { Branch, StrategyTree } from '../../shared/solve/review/strategy-tree.ts';
import type { Presentation } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { number } from '../messages/format.ts';
import { reasons as say } from '../messages/reasons.ts';

/** A loss that is too small for the scenario's usual decimals still must not read as zero. */
export function lossText({ decimals, amount }: Presentation, loss: number): string {
  return loss < 10 ** -decimals ? number(Number(loss.toPrecision(1))) : amount(loss);
}

export function moveName({ words, candidates, amount }: Presentation, { kind, candidate, atLeast }: Move): string {
  const bar = atLeast === undefined ? '' : ` ≥ ${amount(atLeast)}`;
  return `${kind === 'test' ? words.testAction : words.hireAction}: ${candidates[candidate].name}${bar}`;
}

/** What to do after one answer about the candidate `tested`. */
function nextStep({ amount, candidates }: Presentation, tested: number, { next }: Branch): string {
  const { kind, candidate } = next.move;
  const { name } = candidates[candidate];
  if (kind === 'test') return candidate === tested ? say.testAgain(name) : say.testOther(name);
  return candidate === tested ? say.pickTested(name) : say.pickOther(name, amount(next.mean));
}

/** The better test, and what follows each of its answers. */
function betterTest(
  presentation: Presentation,
  tested: number,
  { pass, fail }: NonNullable<StrategyTree['branches']>,
): string[] {
  const { amount, candidates, words } = presentation;
  const { name } = candidates[tested];
  // A scenario may have its own words for the answers, such as "Yes" and "No".
  const aPass = words.pass === board.words.pass ? say.aPass : say.theAnswer(words.pass);
  const aFail = words.fail === board.words.fail ? say.aFail : say.theAnswer(words.fail);
  const secondPass = pass.next.move.candidate === tested ? pass.next.branches?.pass : undefined;
  return [
    secondPass
      ? say.liftsTwice(aPass, name, amount(pass.mean), amount(secondPass.mean))
      : say.lifts(aPass, name, amount(pass.mean), nextStep(presentation, tested, pass)),
    say.drops(aFail, name, amount(fail.mean), nextStep(presentation, tested, fail)),
  ];
}

/** Who is hired straight after a test, if that is the same candidate after both answers. */
function hiredEitherWay({ branches }: StrategyTree): number | null {
  if (!branches) return null;
  const [afterPass, afterFail] = [branches.pass.next.move, branches.fail.next.move];
  const same = afterPass.kind === 'hire' && afterFail.kind === 'hire' && afterPass.candidate === afterFail.candidate;
  // While other places are open, the next hire is not the whole choice.
  const last = branches.pass.next.worth === branches.pass.next.mean;
  return same && last ? afterPass.candidate : null;
}

/** A few sentences on why `best` beats `played`, which are the first moves of the reason's two plans. */
export function why(presentation: Presentation, reason: Reason, played: Move, best: Move): string {
  const { amount, candidates } = presentation;
  const { name } = candidates[played.candidate];
  const [better, worse] = [amount(reason.better.worth), amount(reason.played.worth)];
  const tooCloseToShow = better === worse;
  const yours =
    played.kind === 'test'
      ? say.forTesting(played.atLeast === undefined ? name : `${name} ≥ ${amount(played.atLeast)}`)
      : say.forPicking(name);
  const leader = candidates[best.candidate].name;
  const { idea, purchase } = reason;
  const cause = [
    ...(idea === 'mind-the-order' ? [say.closed(leader)] : []),
    ...(idea === 'gone-for-good' ? [say.dismissed(leader)] : []),
    ...(purchase
      ? [
          purchase.gain > 1e-9
            ? say.tooDear(amount(purchase.price), lossText(presentation, purchase.gain))
            : say.gainsNothing(amount(purchase.price)),
        ]
      : []),
  ];
  if (!reason.better.branches) {
    const meansDecide = [reason.better, reason.played].every(
      ({ worth, mean, branches }) => !branches && worth === mean,
    );
    if (meansDecide)
      return tooCloseToShow ? say.slightlyLowerMean(leader, name) : say.lowerMean(leader, better, name, worse);
    return [
      ...cause,
      tooCloseToShow ? say.worthSlightlyMore(yours) : say.pickInstead(leader, better, worse, yours),
    ].join(' ');
  }
  const hired = hiredEitherWay(reason.played);
  return [
    ...cause,
    ...betterTest(presentation, best.candidate, reason.better.branches),
    tooCloseToShow ? say.worthSlightlyMore(yours) : say.worthMore(better, worse, yours),
    ...(hired === null ? [] : [say.sameEitherWay(candidates[hired].name)]),
  ].join(' ');
}
