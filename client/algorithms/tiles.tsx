import './tiles.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PositionView } from '../../shared/model/position.ts';
import { Histogram } from '../board/histogram.tsx';
import { present } from '../board/presentation.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { board } from '../messages/board.ts';
import { brief } from '../messages/format.ts';
import { type Demonstration, type Frame, hasReached, poolPlanOf } from './frames.ts';

const MOST_NAMED = 8;
const MOST_NUMBERED = 24;
const MOST_ANSWERS = 6;

interface TilesProps {
  demonstration: Demonstration;
  frame: Frame;
  position: PositionView;
  showValues: boolean;
}

/** The whole board at a glance. The more candidates there are, the less each tile says. */
export function Tiles({ demonstration, frame, position, showValues }: TilesProps): JSX.Element {
  const { scenario, steps, values } = demonstration;
  const { candidates, amount, axis, words } = present(scenario);
  const list = useRef<HTMLUListElement>(null);
  const size = values.length <= MOST_NAMED ? 'named' : values.length <= MOST_NUMBERED ? 'numbered' : 'bare';
  const plan = poolPlanOf(demonstration);
  const pool = new Set(plan && hasReached(frame, 'pool') ? plan.pool.slice(0, frame.poolSize) : []);
  const subset = new Set(plan && hasReached(frame, 'subset') ? plan.subset : []);
  const answers = values.map(() => '');
  for (const { move } of steps.slice(0, frame.made)) {
    if (move.kind === 'test') answers[move.candidate] += move.passed ? '✓' : '✗';
  }
  const span = axis.max - axis.min;
  const short = (figure: number): string => brief(span >= 20 ? Math.round(figure) : figure, span);

  // One fail ends a run, while the sequential optimum goes by the average.
  const isAhead = (i: number): boolean =>
    demonstration.algorithm === 'sequential'
      ? position.beliefs[i].mean >= scenario.candidates[i].prior.mean
      : answers[i].endsWith('✓');

  useLayoutEffect(() => {
    const tile = list.current?.querySelector<HTMLElement>('.focus');
    if (tile) list.current?.scrollTo(0, tile.offsetTop - list.current.clientHeight / 2);
  }, [frame.focus]);

  return (
    <div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a large board scrolls, and the keyboard must reach it. */}
      <ul ref={list} class={`step-tiles plain-list ${size}`} aria-label={words.candidates} tabIndex={0}>
        {position.beliefs.map((belief, i) => {
          const hired = position.hires.includes(i);
          const revealed = showValues || hired;
          const classes = [
            subset.has(i) ? 'in-subset' : pool.has(i) && 'in-pool',
            answers[i] && (isAhead(i) ? 'passed' : 'failed'),
            i === frame.focus && 'focus',
            hired && 'hired',
          ];
          return (
            <li
              key={i}
              class={classes.filter(Boolean).join(' ')}
              title={`${candidates[i].name}: ${amount(belief.mean)}`}
            >
              <bdi class={size === 'named' ? 'tile-name' : 'visually-hidden'}>{candidates[i].name}</bdi>
              <span class="tile-figures">
                {!(revealed && size === 'bare') && <b>{short(belief.mean)}</b>}
                {size === 'named' && !revealed && belief.min < belief.max && (
                  <small>{`${short(belief.min)}–${short(belief.max)}`}</small>
                )}
                {revealed && <mark>{short(values[i])}</mark>}
              </span>
              {size !== 'bare' && (
                <span class="tile-answers">
                  {size === 'numbered' && scenario.spec.candidates.length === 1 && <small>{`#${i + 1} `}</small>}
                  {answers[i].slice(-MOST_ANSWERS)}
                </span>
              )}
              {size === 'named' && <Histogram belief={belief} axis={axis} value={revealed ? values[i] : undefined} />}
            </li>
          );
        })}
      </ul>
      <p class="step-legend">
        <strong>{board.testsLeft(position.testsLeft, words)}</strong>
        <span>{showValues && size === 'bare' ? null : t.legend.averages}</span>
        {showValues && <mark>{board.trueValue(words)}</mark>}
        {pool.size > 0 && <span class="in-pool">{t.legend.pool}</span>}
        {subset.size > 0 && <span class="in-subset">{t.legend.subset}</span>}
      </p>
    </div>
  );
}
