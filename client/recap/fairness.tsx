import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { commitmentOf, quantilesOf, valuesOf } from '../../shared/model/draw.ts';
import { Position } from '../../shared/model/position.ts';
import { recap as t } from '../messages/recap.ts';
import { Icon } from '../ui/icon.tsx';
import { Notice } from '../ui/states.tsx';
import type { FinishedRound } from './round.ts';

function isFair({ scenario, seed, values, plays }: FinishedRound, commitment: string): boolean {
  const quantiles = quantilesOf(seed, scenario);
  const honest = plays.every(({ answers }) => {
    const position = new Position(scenario);
    return answers.every(({ candidate, passed }) => {
      const due = position.answer(candidate, quantiles);
      position.learn(candidate, passed);
      return passed === due;
    });
  });
  return (
    honest &&
    commitmentOf(seed) === commitment &&
    valuesOf(quantiles, scenario).every((value, i) => value === values[i])
  );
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
