import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lineOf } from '../../shared/model/play-codec.ts';
import { roundProblems } from '../../shared/protocol/verify-round.ts';
import { recap as t } from '../messages/recap.ts';
import { Icon } from '../ui/icon.tsx';
import { Notice } from '../ui/states.tsx';
import type { FinishedRound } from './round.ts';

function isFair({ scenario, mode, seed, values, plays }: FinishedRound, commitment: string): boolean {
  const lines = plays.map(({ moves, value }) => ({ ...lineOf(moves), value }));
  return roundProblems({ mode, commitment, seed, values, player: 0, plays: lines }, scenario).length === 0;
}

/** Checks the seed, the values and every answer. `promised` is the commitment that this device saw before the round. */
export function Fairness({ round, promised }: { round: FinishedRound; promised?: string }): JSX.Element {
  const commitment = promised ?? round.commitment;
  const fair = useMemo(() => isFair(round, commitment), [round, commitment]);
  if (!fair) return <Notice tone="bad">{t.unfair}</Notice>;
  return (
    <details class="fairness small">
      <summary>
        <Icon name="lock" /> {promised ? t.fair : t.fairLate}
      </summary>
      <p>{promised ? t.fairHint : t.fairLateHint}</p>
      <dl>
        <dt>{t.commitment}</dt>
        <dd>
          <code>{commitment}</code>
        </dd>
        <dt>{t.seed}</dt>
        <dd>
          <code>{round.seed}</code>
        </dd>
      </dl>
    </details>
  );
}
