import './card.css';
// The board's rules override those of a single card, so they must come second.
import './board.css';
import type { ComponentChildren, JSX } from 'preact';
import type { Belief } from '../../shared/model/belief.ts';
import { type AllWords, board } from '../messages/board.ts';
import { rules } from '../messages/rules.ts';
import { Icon } from '../ui/icon.tsx';
import { BarSlider, type ChosenBar } from './bar.tsx';
import { Face, type Mood } from './face.tsx';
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
  /** Whether the histogram shows where the next test would cut. */
  asking: boolean;
  bar?: ChosenBar;
  isHired: boolean;
  /** The player passed over this candidate under no return. */
  dismissed: boolean;
  /** The rival who took this candidate off the market. */
  takenBy?: string;
  /** The true value, once it is revealed. */
  value?: number;
  /** The card's buttons. */
  children?: ComponentChildren;
}

/** More answers than this would push a card's average out of its line, so only the latest are drawn. */
const SHOWN_ANSWERS = 4;

/** One answer as a tick or a cross. Its word is there for a screen reader, and is shown too if it is `spelled`. */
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

/** A candidate's face or, where the scenario is about flats or buyers, their number. */
export function Portrait(props: { presentation: Presentation; candidate: number; mood?: Mood }): JSX.Element {
  const { presentation, candidate, mood } = props;
  if (presentation.aboutPeople) return <Face name={presentation.candidates[candidate].name} mood={mood} />;
  return (
    <span class="face numbered" aria-hidden="true">
      {candidate + 1}
    </span>
  );
}

function moodOf({ answers, belief, value, isHired }: CardProps): Mood {
  if (value !== undefined) return value < belief.mean ? 'sad' : 'happy';
  if (isHired) return 'happy';
  return answers.length === 0 ? 'calm' : answers.at(-1) ? 'happy' : 'sad';
}

export function Card(props: CardProps): JSX.Element {
  const { presentation, candidate, belief, answers, marks, bar, isHired, dismissed, takenBy, value, children } = props;
  const { words, axis, amount } = presentation;
  const { name, cv } = presentation.candidates[candidate];
  const revealed = value !== undefined;
  const caption = revealed ? board.trueValue(words) : belief.min === belief.max ? board.certain : board.average;
  const classes = [
    'card',
    children && 'playable',
    isHired && 'hired',
    takenBy !== undefined && 'taken',
    dismissed && 'dismissed',
    revealed && 'revealed',
  ];
  return (
    <li
      class={classes.filter(Boolean).join(' ')}
      style={{ '--order': Math.min(candidate, 8), '--answers': Math.min(answers.length, SHOWN_ANSWERS + 1) }}
      data-candidate={candidate}
    >
      <span
        key={answers.length}
        class={`card-face ${answers.length === 0 ? '' : answers.at(-1) ? 'passed' : 'failed'}`}
      >
        <Portrait presentation={presentation} candidate={candidate} mood={moodOf(props)} />
      </span>
      <div class="card-head">
        <strong class="card-name">
          <bdi>{name}</bdi>
        </strong>
        <span class="card-answers">
          {answers.length > SHOWN_ANSWERS && '…'}
          {answers.map(
            (passed, i) => i >= answers.length - SHOWN_ANSWERS && <AnswerChip key={i} passed={passed} words={words} />,
          )}
        </span>
        <p class="card-figure">
          <span class="card-caption">{caption}</span>{' '}
          <span class="card-amount" key={`${revealed}${belief.mean}`}>
            {amount(value ?? belief.mean)}
          </span>
        </p>
      </div>
      {cv && <p class="card-cv">{cv}</p>}
      <Histogram
        belief={belief}
        axis={axis}
        asking={props.asking && belief.min < belief.max}
        atLeast={bar?.atLeast}
        value={value}
      >
        {bar && belief.last > belief.first + 1 && (
          <BarSlider presentation={presentation} candidate={candidate} belief={belief} bar={bar} />
        )}
      </Histogram>
      {dismissed && <span class="stamp">{rules.gone}</span>}
      {(isHired || takenBy !== undefined) && (
        <span class="stamp">{takenBy === undefined ? words.hired : `${words.hired}: ${takenBy}`}</span>
      )}
      {children}
      {marks.length > 0 && (
        <p class="card-notes">
          {marks.map(({ text, tone = '' }, i) => (
            <span key={`${i}${text}`} class={`badge chip ${tone}`}>
              {text}
            </span>
          ))}
        </p>
      )}
    </li>
  );
}
