import type { JSX } from 'preact';
import type { Result } from '../../shared/protocol/views.ts';
import { present } from '../board/presentation.ts';
import { percent } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import type { FinishedRound } from './round.ts';

export type Scored = Pick<Result, 'skill' | 'rating' | 'basis'>;

interface ScoresProps {
  round: FinishedRound;
  score: Scored;
}

function figuresOf({ round, score: { skill, rating } }: ScoresProps): [name: string, figure: string, hint: string][] {
  if (skill === null) return [];
  const { amount, change } = present(round.scenario);
  return [
    [t.skill, amount(skill), t.skillHint],
    [t.luck, change(round.own.value - skill), t.luckHint],
    [t.rating, rating === null ? '–' : percent(rating), t.ratingHint],
  ];
}

export function ScoreBadges(props: ScoresProps): JSX.Element {
  return (
    <p class="score-badges">
      {figuresOf(props).map(([name, figure, hint]) => (
        <span key={name} class="badge" title={hint}>
          {name} {figure}
        </span>
      ))}
    </p>
  );
}

export function Scores(props: ScoresProps): JSX.Element | null {
  const { basis } = props.score;
  if (basis === null) return null;
  return (
    <div class="stack tight">
      <dl class="scores">
        {figuresOf(props).map(([name, figure, hint]) => (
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
