import type { JSX } from 'preact';
import { worthTexts } from '../../shared/explain/sentences.ts';
import { wordingOf } from '../board/bot-reason.tsx';
import { explain } from '../lib/errors.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { common } from '../messages/common.ts';
import { useSolver } from '../solver/use-solver.ts';
import type { Demonstration, Frame } from './frames.ts';

interface ChoiceFigureProps {
  demonstration: Demonstration;
  frame: Frame;
  /** Leaves out the two worths and the verdict, which would give an exercise's answer away. */
  asking?: boolean;
}

/** The sequential optimum's choice at one candidate, and how it would turn with another best so far. */
export function ChoiceFigure({ demonstration: { scenario, steps }, frame, asking }: ChoiceFigureProps): JSX.Element {
  const { value: turning, error } = useSolver('turning', { spec: scenario.spec, steps });
  const { weighing } = frame;
  if (!weighing) return <p class="step-figure choice">{t.figure.onlyBest}</p>;
  const wording = wordingOf(scenario);
  const { amount, name } = wording;
  const { candidate, best, after, testing, movingOn } = weighing;
  const [testingText, movingOnText] = asking ? ['?', '?'] : worthTexts(weighing, wording);
  const tests = frame.line === 'test';
  const gains = turning?.gains[after][candidate] ?? [];
  const bests = turning?.bests ?? [];
  const highest = bests.at(-1) || 1;
  const largest = Math.max(...gains.map(Math.abs)) || 1;
  const lastPaying = gains.findLastIndex((gain) => gain > 0);
  const verdict = lastPaying < 0 ? t.figure.neverPays : t.figure.paysUpTo(amount(bests[lastPaying]));
  const caption = asking ? t.figure.howToRead : verdict;
  const waiting = error ? explain(error) : turning === null ? t.outOfReach : common.loading;
  return (
    <div class="step-figure choice">
      <dl class="worths">
        <div>
          <dt>{t.figure.best}</dt>
          <dd>{best === null ? '–' : amount(best)}</dd>
        </div>
        <div class={!asking && tests && testing > movingOn ? 'chosen' : undefined}>
          <dt>{t.figure.testing(name(candidate))}</dt>
          <dd>{testingText}</dd>
        </div>
        <div class={!asking && !tests ? 'chosen' : undefined}>
          <dt>{t.figure.movingOn}</dt>
          <dd>{movingOnText}</dd>
        </div>
      </dl>
      <div class="turning" aria-hidden="true">
        {gains.map((gain, i) => (
          <i key={i} class={gain > 0 ? 'pays' : undefined} style={{ '--share': Math.abs(gain) / largest }} />
        ))}
        {turning && (
          <b style={{ left: `${(100 * (((best ?? 0) / highest) * (bests.length - 1) + 0.5)) / bests.length}%` }} />
        )}
        <span>{t.figure.up}</span>
        <span>{t.figure.down}</span>
      </div>
      <p class="figure-line muted">
        <span>{amount(0)}</span>
        <span>{t.figure.axis}</span>
        <span>{turning && amount(highest)}</span>
      </p>
      <p>{turning ? caption : waiting}</p>
    </div>
  );
}
