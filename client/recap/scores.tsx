import type { JSX } from 'preact';
import type { Result } from '../../shared/protocol/views.ts';
import { present } from '../board/presentation.ts';
import { percent, signed } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import type { FinishedRound } from './round.ts';

export type Scored = Pick<Result, 'skill' | 'rating' | 'basis'>;

export function Scores({ round, score }: { round: FinishedRound; score: Scored }): JSX.Element | null {
  const { skill, rating, basis } = score;
  if (skill === null || basis === null) return null;
  const { amount, decimals } = present(round.scenario);
  const figures = [
    [t.skill, amount(skill), t.skillHint],
    [t.luck, signed(round.values[round.own.hired] - skill, decimals), t.luckHint],
    [t.rating, rating === null ? '–' : percent(rating), t.ratingHint],
  ];
  return (
    <div class="stack tight">
      <dl class="scores">
        {figures.map(([name, figure, hint]) => (
          <div key={name}>
            <dt class="eyebrow">{name}</dt>
            <dd class="figure">{figure}</dd>
            <dd class="scores-hint">{hint}</dd>
          </div>
        ))}
      </dl>
      <p class="small muted">{t.basis[basis]}</p>
    </div>
  );
}
