import { hiredTheBest } from '../../shared/model/draw.ts';
import { hiresIn } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import { present } from '../board/presentation.ts';
import { list } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import type { FinishedRound } from './round.ts';

function describe({ scenario, values }: FinishedRound, team: readonly number[]): [names: string, worth: string] {
  const { candidates, amount } = present(scenario);
  return [list(team.map((i) => candidates[i].name)), amount(team.reduce((sum, i) => sum + values[i], 0))];
}

/** Says what the player's hires were worth. */
export function hiresText(round: FinishedRound): string {
  const { scenario, own } = round;
  return (scenario.hires > 1 ? t.teamWas : t.turnsOutToBe)(...describe(round, hiresIn(own.moves)));
}

/** Says what the tests cost and what that leaves. It is empty where they cost nothing. */
export function pricesText({ scenario, own }: FinishedRound): string {
  const { amount } = present(scenario);
  const { spent } = Position.after(scenario, own.moves);
  return spent > 0 ? t.afterPrices(amount(spent), amount(own.value)) : '';
}

/** Says how the hires compare with everyone's true value. */
export function amongAll(round: FinishedRound): string {
  const { scenario, values, own } = round;
  const best = [...values.keys()].sort((a, b) => values[b] - values[a]).slice(0, scenario.hires);
  if (!hiredTheBest(values, hiresIn(own.moves)))
    return (scenario.hires > 1 ? t.missedTeam : t.missedBest)(...describe(round, best));
  if (scenario.hires > 1) return t.bestTeam;
  const sharing = values.filter((value) => value === values[hiresIn(own.moves)[0]]).length;
  if (sharing === 1) return values.length > 1 ? t.bestPick : '';
  return sharing === values.length ? t.allEqual : t.sharedBest(sharing - 1);
}
