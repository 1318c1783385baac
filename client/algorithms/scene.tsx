import './scene.css';
import './figures.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Position } from '../../shared/model/position.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { number } from '../messages/format.ts';
import { ChoiceFigure } from './choice-figure.tsx';
import { type CodeLine, type Demonstration, type Frame, LINES, poolPlanOf } from './frames.ts';
import { PoolFigure } from './pool-figure.tsx';
import { RunFigure } from './run-figure.tsx';
import { Tiles } from './tiles.tsx';

const INSIDE_LOOP: readonly CodeLine[] = ['weigh', 'test', 'moveOn', 'hire'];

interface CodeProps {
  demonstration: Demonstration;
  current: CodeLine | null;
  marked: boolean;
}

/** On a phone a long listing scrolls, and follows the current line. */
function Code({ demonstration, current, marked }: CodeProps): JSX.Element {
  const listing = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const line = listing.current?.querySelector<HTMLElement>(`[data-line="${current}"]`);
    listing.current?.scrollTo(0, line ? line.offsetTop - listing.current.clientHeight / 4 : 0);
  }, [current]);
  const { algorithm, scenario } = demonstration;
  const log = scenario.passShare === 0.5 ? 'log₂' : `log[${number(1 / scenario.passShare)}]`;
  const lines: Partial<Record<CodeLine, string>> = t.code[algorithm];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the listing scrolls, and the keyboard must reach it.
    <ol ref={listing} class="step-code" aria-label={t.pseudoCode} tabIndex={0}>
      {LINES.filter((line) => lines[line]).map((line) => (
        <li
          key={line}
          data-line={line}
          class={INSIDE_LOOP.includes(line) ? 'inside' : undefined}
          aria-current={marked && line === current ? 'step' : undefined}
        >
          {lines[line]?.replace('log₂', log)}
        </li>
      ))}
    </ol>
  );
}

interface SceneProps {
  demonstration: Demonstration;
  frame: Frame;
  showValues?: boolean;
  /** In an exercise, nothing may give the next step away. */
  asking?: boolean;
  /** The words and buttons, which stay at the foot of a small screen. */
  children: ComponentChildren;
}

/** One step on one screen: the board, what the algorithm has worked out, and its pseudo-code. */
export function Scene({ demonstration, frame, showValues = false, asking, children }: SceneProps): JSX.Element {
  const { algorithm, scenario, steps, plan } = demonstration;
  const position = Position.after(
    scenario,
    steps.slice(0, frame.made).map(({ move }) => move),
  );
  const pooled = poolPlanOf(demonstration);
  const needed = frame.line !== null && plan && 'passes' in plan && !('pool' in plan) ? plan.passes : null;
  return (
    <div class="scene panel">
      <div class="scene-board">
        <Tiles demonstration={demonstration} frame={frame} position={position} showValues={showValues} />
        {algorithm === 'alg-iid' && <RunFigure position={position} candidate={frame.focus ?? 0} needed={needed} />}
        {pooled && <PoolFigure demonstration={demonstration} plan={pooled} frame={frame} />}
        {algorithm === 'sequential' && <ChoiceFigure demonstration={demonstration} frame={frame} asking={asking} />}
      </div>
      <Code demonstration={demonstration} current={frame.line} marked={!asking} />
      <div class="scene-foot">{children}</div>
    </div>
  );
}
