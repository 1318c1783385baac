import type { Move } from '../../shared/model/move.ts';
import type { Reason } from '../../shared/solve/review/reasons.ts';
import type { Branch, StrategyTree } from '../../shared/solve/review/strategy-tree.ts';
import type { Presentation } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { number } from '../messages/format.ts';
import { reasons as say } from '../messages/reasons.ts';
import { amountsApart } from './claim-text.ts';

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

/** What the better plan is and what it earns, against the move played. It is true whether or not an idea applies. */
export function why(presentation: Presentation, { played, better }: Reason): string {
  const { amount, candidates } = presentation;
  const { kind, candidate, atLeast } = played.move;
  const { name } = candidates[candidate];
  const [high, low] = [better.worth, played.worth].map(amountsApart(presentation, better.worth, played.worth));
  const yours =
    kind === 'test'
      ? say.forTesting(atLeast === undefined ? name : `${name} ≥ ${amount(atLeast)}`)
      : say.forPicking(name);
  const slightly = high === low && say.worthSlightlyMore(yours);
  if (!better.branches) return slightly || say.pickInstead(candidates[better.move.candidate].name, high, low, yours);
  const hired = hiredEitherWay(played);
  return [
    ...betterTest(presentation, better.move.candidate, better.branches),
    slightly || say.worthMore(high, low, yours),
    ...(hired === null ? [] : [say.sameEitherWay(candidates[hired].name)]),
  ].join(' ');
}
