import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { type Move, sameMove } from '../../shared/model/move.ts';
import type { Review, ReviewStep } from '../../shared/solve/review/review.ts';
import { Board } from '../board/board.tsx';
import type { Mark } from '../board/card.tsx';
import { type Presentation, present } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { recap as t } from '../messages/recap.ts';
import { Button } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { Claims } from './idea.tsx';
import { PayoffChart } from './payoff-chart.tsx';
import type { FinishedRound } from './round.ts';
import { StrategyDiagram } from './strategy-diagram.tsx';
import { lossText, moveName, why } from './why.ts';

/** The index of the move that lost most, or of the first move if none lost anything. */
export function costliestStep({ steps }: Review): number {
  return steps.reduce((worst, { loss }, i) => (loss > steps[worst].loss ? i : worst), 0);
}

function marksOf({ words, amount }: Presentation, { move, better, loss }: ReviewStep): Mark[] {
  const mark = ({ kind, candidate, atLeast }: Move, role: string, tone: Mark['tone']): Mark => {
    const bar = atLeast === undefined ? '' : ` ≥ ${amount(atLeast)}`;
    return { candidate, tone, text: `${role}: ${kind === 'test' ? words.testAction : words.hireAction}${bar}` };
  };
  return [mark(move, t.played, loss > 0 ? 'bad' : 'accent'), ...(better ? [mark(better, t.better, 'good')] : [])];
}

function Comment({ presentation, step }: { presentation: Presentation; step: ReviewStep }): JSX.Element {
  const { move, better, reason, tree, worths, loss } = step;
  if (!better) {
    return (
      <>
        <p>
          <span class="badge good">{t.best}</span>{' '}
          {t.nothingLost(worths.best.filter((other) => !sameMove(other, move)).length)}
        </p>
        {tree && <StrategyDiagram presentation={presentation} tree={tree} />}
      </>
    );
  }
  return (
    <>
      <p>{t.costYou(moveName(presentation, move), lossText(presentation, loss), moveName(presentation, better))}</p>
      {reason && (
        <>
          <Claims presentation={presentation} claims={reason.claims} />
          <StrategyDiagram presentation={presentation} tree={reason.better} />
          <p class="small">{why(presentation, reason)}</p>
          {reason.played.branches && (
            <details class="small">
              <summary>{t.yourPlan}</summary>
              <StrategyDiagram presentation={presentation} tree={reason.played} />
            </details>
          )}
        </>
      )}
    </>
  );
}

interface MoveByMoveProps {
  round: FinishedRound;
  review: Review;
  onRetry(step: number): void;
}

/** Steps through the player's moves, starting at the costliest. */
export function MoveByMove({ round, review, onRetry }: MoveByMoveProps): JSX.Element {
  const { scenario, own } = round;
  const { steps } = review;
  const presentation = present(scenario);
  const group = useId();
  const [index, setIndex] = useState(costliestStep(review));
  const [chartOpen, setChartOpen] = useState(false);
  const step = steps[index];
  return (
    <div class="stack tight">
      <div class="beside-board">
        <section class="panel stack tight comment">
          <fieldset class="segments steps">
            <legend class="visually-hidden">{t.moves}</legend>
            {steps.map(({ loss }, i) => (
              <label key={i} class={i === index ? 'chosen' : undefined}>
                <input
                  class="fills-label"
                  type="radio"
                  name={group}
                  checked={i === index}
                  aria-label={`${board.stepOf(i + 1, steps.length)}: ${loss > 0 ? t.cost(lossText(presentation, loss)) : t.best}`}
                  onChange={() => setIndex(i)}
                />
                {`${board.step} ${i + 1}`}
                <span class={loss > 0 ? 'badge bad' : 'badge good'}>
                  {loss > 0 ? `−${lossText(presentation, loss)}` : <Icon name="check" />}
                </span>
              </label>
            ))}
          </fieldset>
          <div class="stack tight" aria-live="polite">
            <Comment key={index} presentation={presentation} step={step} />
            {scenario.testCost > 0 && (
              <p class="small muted">{t.pricesIncluded(presentation.amount(scenario.testCost))}</p>
            )}
            {own.timedOut && index === steps.length - 1 && <p class="small muted">{t.byClock}</p>}
          </div>
          {step.reason && <Button onClick={() => onRetry(index)}>{t.tryAgain}</Button>}
        </section>
        <div class="stack tight">
          <p class="eyebrow">{t.boardBefore(index + 1)}</p>
          <Board scenario={scenario} moves={own.moves.slice(0, index)} marks={marksOf(presentation, step)} />
        </div>
      </div>
      <details class="small" onToggle={(event) => setChartOpen(event.currentTarget.open)}>
        <summary>{t.chart}</summary>
        {chartOpen && <PayoffChart presentation={presentation} verdict={review} value={own.value} />}
      </details>
    </div>
  );
}
