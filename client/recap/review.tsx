import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { ReviewStep, Review as Verdict } from '../../shared/solve/review.ts';
import { Board } from '../board/board.tsx';
import type { Mark } from '../board/card.tsx';
import { type Presentation, present } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { number } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Button } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure, Loading, Notice } from '../ui/states.tsx';
import { PayoffChart } from './payoff-chart.tsx';
import type { FinishedRound } from './round.ts';
import { moveName, why } from './why.ts';

/** A loss too small for the scenario's usual decimals still must not read as zero. */
function lossText({ decimals, amount }: Presentation, loss: number): string {
  return loss < 10 ** -decimals ? number(Number(loss.toPrecision(1))) : amount(loss);
}

function marksOf({ words }: Presentation, { move, better, worths, loss }: ReviewStep): Mark[] {
  const action = { test: words.testAction, hire: words.hireAction };
  const others = worths.best.filter(({ kind, candidate }) => kind !== move.kind || candidate !== move.candidate);
  return [
    { candidate: move.candidate, text: `${t.played}: ${action[move.kind]}`, tone: loss > 0 ? 'bad' : 'accent' },
    ...others.map(({ kind, candidate }): Mark => {
      return {
        candidate,
        text: `${better ? t.better : t.alsoBest}: ${action[kind]}`,
        tone: better ? 'good' : undefined,
      };
    }),
  ];
}

function Comment({ presentation, step }: { presentation: Presentation; step: ReviewStep }): JSX.Element {
  const { move, better, reason, passed, worths } = step;
  const { words, amount, change } = presentation;
  return (
    <>
      <p class="row spread">
        <strong>{moveName(presentation, move)}</strong>
        <span class={better ? 'badge bad' : 'badge good'}>
          {better ? t.cost(lossText(presentation, step.loss)) : t.best}
        </span>
      </p>
      {better && reason ? (
        <>
          <p>{why(presentation, reason, move, better)}</p>
          <p>
            <span class="badge good">{t.better}</span> <strong>{moveName(presentation, better)}.</strong>{' '}
            {amount(step.worth) !== amount(worths.value) && t.worths(amount(step.worth), amount(worths.value))}
          </p>
        </>
      ) : (
        <p>{t.nothingLost(worths.best.length - 1)}</p>
      )}
      {passed !== null && (
        <p class="small muted">{t.answerLuck(passed ? words.pass : words.fail, change(step.luck))}</p>
      )}
    </>
  );
}

function Steps({ round, verdict }: { round: FinishedRound; verdict: Verdict }): JSX.Element {
  const { scenario, own, values } = round;
  const { steps } = verdict;
  const presentation = present(scenario);
  const group = useId();
  const losses = steps.map(({ loss }) => loss);
  const [index, setIndex] = useState(losses.indexOf(Math.max(...losses)));
  const mistakes = losses.filter((loss) => loss > 0).length;
  return (
    <div class="stack">
      <h2>{mistakes === 0 ? t.flawless : t.costs(mistakes, lossText(presentation, verdict.start - verdict.skill))}</h2>
      <div class="beside-board">
        <div class="stack">
          <fieldset class="segments steps">
            <legend class="visually-hidden">{t.moves}</legend>
            {losses.map((loss, i) => (
              <label key={i} class={i === index ? 'chosen' : undefined}>
                <input
                  type="radio"
                  name={group}
                  checked={i === index}
                  aria-label={`${board.stepOf(i + 1, steps.length)}: ${loss > 0 ? t.cost(lossText(presentation, loss)) : t.best}`}
                  onChange={() => setIndex(i)}
                />
                {i + 1}
                <span class={loss > 0 ? 'badge bad' : 'badge good'}>
                  {loss > 0 ? `−${lossText(presentation, loss)}` : <Icon name="check" />}
                </span>
              </label>
            ))}
          </fieldset>
          <div class="panel stack tight comment">
            <div class="row spread">
              <Button
                size="small"
                data-repeatable
                icon="left"
                aria-label={t.earlier}
                inactive={index === 0}
                onClick={() => setIndex(index - 1)}
              />
              <span class="eyebrow">{board.stepOf(index + 1, steps.length)}</span>
              <Button
                size="small"
                data-repeatable
                icon="right"
                aria-label={t.later}
                inactive={index === steps.length - 1}
                onClick={() => setIndex(index + 1)}
              />
            </div>
            <div class="stack tight" aria-live="polite">
              <Comment presentation={presentation} step={steps[index]} />
              {own.timedOut && index === steps.length - 1 && <p class="small muted">{t.byClock}</p>}
            </div>
          </div>
        </div>
        <Board scenario={scenario} answers={own.answers.slice(0, index)} marks={marksOf(presentation, steps[index])} />
      </div>
      <PayoffChart presentation={presentation} verdict={verdict} value={values[own.hired]} />
    </div>
  );
}

export function Review({ round }: { round: FinishedRound }): JSX.Element {
  const { answers, hired } = round.own;
  const { value, error, retry, progress } = useSolver('review', {
    spec: round.scenario.spec,
    line: { answers, hired },
  });
  if (error) return <Failure error={error} onRetry={retry} />;
  if (value === undefined) return <Loading label={t.solving(progress)} />;
  return value === null ? <Notice>{t.noReview}</Notice> : <Steps round={round} verdict={value} />;
}
