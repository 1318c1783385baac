import './card.css';
import type { ComponentChildren, JSX } from 'preact';
import type { Belief } from '../../shared/model/belief.ts';
import { type AllWords, board } from '../messages/board.ts';
import { Icon } from '../ui/icon.tsx';
import { Histogram } from './histogram.tsx';
import type { Presentation } from './presentation.ts';

export interface Mark {
  candidate: number;
  text: string;
  tone?: 'accent' | 'good' | 'bad' | 'warning';
}

interface CardProps {
  presentation: Presentation;
  candidate: number;
  belief: Belief;
  answers: readonly boolean[];
  marks: readonly Mark[];
  asking: boolean;
  leading: boolean;
  hired: boolean;
  /** The rival who took this candidate off the market. */
  takenBy?: string;
  value?: number;
  children?: ComponentChildren;
}

/** One answer: a tick or a cross, with its word for a screen reader unless it is `spelled` out. */
export function AnswerChip(props: {
  passed: boolean;
  words: AllWords;
  spelled?: boolean;
  children?: ComponentChildren;
}): JSX.Element {
  const { passed, words, spelled, children } = props;
  return (
    <span class={passed ? 'badge chip good' : 'badge chip bad'}>
      {children}
      <Icon name={passed ? 'check' : 'cross'} />
      <span class={spelled ? undefined : 'visually-hidden'}>{passed ? words.pass : words.fail} </span>
    </span>
  );
}

function standing({ lo, hi }: Belief): string | null {
  if (hi - lo < 0.001 || hi - lo === 1) return null;
  return hi === 1 ? board.top(1 - lo) : lo === 0 ? board.bottom(hi) : null;
}

export function Card(props: CardProps): JSX.Element {
  const { presentation, candidate, belief, answers, marks, leading, hired, takenBy, value } = props;
  const { words, axis, amount } = presentation;
  const { name, cv } = presentation.candidates[candidate];
  const revealed = value !== undefined;
  const known = leading ? board.bestAverage : belief.min === belief.max ? board.certain : board.average;
  const classes = ['card', hired && 'hired', takenBy !== undefined && 'taken', leading && !revealed && 'leading'];
  return (
    <li
      class={classes.filter(Boolean).join(' ')}
      style={{ '--order': Math.min(candidate, 8) }}
      data-candidate={candidate}
    >
      <div class="card-head">
        <div class="card-who">
          <strong class="card-name">
            <span class="card-number" aria-hidden="true">
              {candidate + 1}
            </span>
            <bdi>{name}</bdi>
          </strong>
          {cv && <p class="card-cv">{cv}</p>}
        </div>
        <p class="card-figure">
          <span class="card-amount" key={value ?? belief.mean}>
            {amount(value ?? belief.mean)}
          </span>{' '}
          <span class="card-caption">{revealed ? board.trueValue(words) : known}</span>
        </p>
      </div>
      <Histogram belief={belief} axis={axis} asking={props.asking && belief.min < belief.max} value={value} />
      <p class="card-notes">
        {answers.map((passed, i) => (
          <AnswerChip key={i} passed={passed} words={words} spelled={i === answers.length - 1} />
        ))}
        {props.children && answers.length + marks.length === 0 && !hired && (
          <span class="muted">{board.untested(words)}</span>
        )}
        {standing(belief) && <span class="card-standing">{standing(belief)}</span>}
        {marks.map(({ text, tone = '' }, i) => (
          <span key={`${i}${text}`} class={`badge chip ${tone}`}>
            {text}
          </span>
        ))}
        {(hired || takenBy !== undefined) && (
          <span class="stamp">{takenBy === undefined ? words.hired : `${words.hired}: ${takenBy}`}</span>
        )}
      </p>
      {props.children}
    </li>
  );
}
