import type { Claim } from '../../shared/solve/review/claims.ts';
import type { Presentation } from '../board/presentation.ts';
import { reasons as say } from '../messages/reasons.ts';

const MOST_EXTRA_DECIMALS = 6;

/** Writes amounts with as many decimals as it takes for two that differ to read differently. */
export function amountsApart({ finerAmount }: Presentation, first: number, second: number): (value: number) => string {
  let extra = 0;
  while (extra < MOST_EXTRA_DECIMALS && finerAmount(first, extra) === finerAmount(second, extra)) extra++;
  return (value) => finerAmount(value, extra < MOST_EXTRA_DECIMALS ? extra : 0);
}

export function claimText(presentation: Presentation, claim: Claim): string {
  const { amount, candidates, words } = presentation;
  const name = ({ candidate }: { candidate: number }): string => candidates[candidate].name;
  const apart = (first: number, second: number): [string, string] => {
    const write = amountsApart(presentation, first, second);
    return [write(first), write(second)];
  };
  const gains = ({ gain, played, playedGain }: { gain: number; played: number; playedGain: number }): string =>
    say.singleGains(...apart(gain, playedGain), candidates[played].name);
  switch (claim.idea) {
    case 'move-the-bar':
      return say.otherBar(name(claim), ...apart(claim.betterBar, claim.playedBar));
    case 'gone-for-good':
      return say.dismissed(name(claim));
    case 'mind-the-order':
      return say.closed(name(claim));
    case 'not-worth-the-price':
      return say.tooDear(name(claim), ...apart(claim.price, claim.gain));
    case 'hold-out':
      return say.laterEarnsMore(name(claim), ...apart(claim.mean, claim.later));
    case 'keep-testing':
      return say.testFirst(name(claim), apart(claim.gain, 0)[0]);
    case 'highest-mean': {
      const [high, low] = apart(claim.higher.mean, claim.hired.mean);
      return claim.places === 1
        ? say.lowerMean(name(claim.higher), high, name(claim.hired), low)
        : say.outsideTeam(claim.places, name(claim.higher), high, name(claim.hired), low);
    }
    case 'last-place': {
      const [after, rival] = apart(claim.after, claim.rival.mean);
      const [sentence, answer] = claim.passed ? [say.intoTeam, words.pass] : [say.outOfTeam, words.fail];
      return `${sentence(answer, name(claim), after, name(claim.rival), rival)} ${gains(claim)}`;
    }
    case 'wasted-test':
      return say.noUse(name(claim), amount(claim.worth), amount(claim.withoutAnswer));
    case 'test-the-leader': {
      const [after, rival] = apart(claim.after, claim.rival.mean);
      const answers = say.answers(claim.fails, words.fail);
      return say.leaderFalls(name(claim), amount(claim.mean), answers, after, name(claim.rival), rival);
    }
    case 'two-passes': {
      const write = amountsApart(presentation, claim.after, claim.leader.mean);
      const [once, often] = [1, claim.passes].map((count) => say.answers(count, words.pass));
      const short = say.notAheadYet(
        once,
        name(claim),
        write(claim.afterOne),
        name(claim.leader),
        write(claim.leader.mean),
      );
      return `${short} ${say.aheadAfter(often, write(claim.after))}`;
    }
    case 'skip-the-widest':
      return say.widest(name(claim), ...apart(claim.min, claim.max));
    case 'best-challenger': {
      const [after, leader] = apart(claim.after, claim.leader.mean);
      return `${say.overtakes(words.pass, name(claim), after, name(claim.leader), leader)} ${gains(claim)}`;
    }
  }
}
