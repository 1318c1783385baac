import './recap.css';
import type { ComponentChildren, JSX } from 'preact';
import { Position } from '../../shared/model/position.ts';
import { Histogram } from '../board/histogram.tsx';
import { present } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { recap as t } from '../messages/recap.ts';
import type { FinishedRound } from './round.ts';
import { ScoreBadges, type Scored } from './scores.tsx';

interface OutcomeProps {
  round: FinishedRound;
  score?: Scored;
  label: ComponentChildren;
  children: ComponentChildren;
}

/** The payoff: the hire's true value lands on their histogram. */
export function Outcome({ round, score, label, children }: OutcomeProps): JSX.Element {
  const { scenario, values, own, plays } = round;
  const { words, candidates, amount, axis } = present(scenario);
  const value = values[own.hired];
  const best = Math.max(...values);
  const rivals = plays.filter((play) => play !== own).map(({ hired }) => values[hired]);
  const count = (test: (other: number) => boolean): number => rivals.filter(test).length;
  return (
    <section class={value === best ? 'outcome panel raised top' : 'outcome panel raised'}>
      <div class="stack tight">
        <p class="eyebrow">{label}</p>
        <h1>
          <span>
            <span class="outcome-verb">{words.hired}:</span> <bdi>{candidates[own.hired].name}</bdi>
          </span>{' '}
          <span class="outcome-value">{amount(value)}</span>
        </h1>
        <Histogram belief={new Position(scenario, own.answers).beliefs[own.hired]} axis={axis} value={value} />
        {score && <ScoreBadges round={round} score={score} />}
      </div>
      <div class="stack tight">
        <p>
          {own.timedOut && <span class="badge warning">{board.timedOut}</span>}{' '}
          {value === best ? (
            <strong>★ {t.bestPick}</strong>
          ) : (
            t.missedBest(candidates[values.indexOf(best)].name, amount(best))
          )}{' '}
          {rivals.length > 0 &&
            own.you &&
            t.beat(
              count((other) => other < value),
              count((other) => other === value),
              rivals.length,
            )}
        </p>
        {children}
      </div>
    </section>
  );
}
