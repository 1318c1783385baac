import './scene.css';
import type { ComponentChildren, JSX } from 'preact';
import { Position } from '../../shared/model/position.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { number } from '../messages/format.ts';
import { ChoiceFigure } from './choice-figure.tsx';
import { type CodeLine, type Demonstration, type Frame, LINES, poolPlanOf } from './frames.ts';
import { PoolFigure } from './pool-figure.tsx';
import { RunFigure } from './run-figure.tsx';
import { Tiles } from './tiles.tsx';

const INSIDE_LOOP: readonly CodeLine[] = ['weigh', 'test', 'moveOn', 'hire'];

function Code({ demonstration, current }: { demonstration: Demonstration; current: CodeLine | null }): JSX.Element {
  const { algorithm, scenario } = demonstration;
  const log = scenario.passShare === 0.5 ? 'log₂' : `log[${number(1 / scenario.passShare)}]`;
  const lines: Partial<Record<CodeLine, string>> = t.code[algorithm];
  return (
    <ol class="step-code" aria-label={t.pseudoCode}>
      {LINES.filter((line) => lines[line]).map((line) => (
        <li
          key={line}
          class={INSIDE_LOOP.includes(line) ? 'inside' : undefined}
          aria-current={line === current ? 'step' : undefined}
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
      <Code demonstration={demonstration} current={asking ? null : frame.line} />
      <div class="scene-foot">{children}</div>
    </div>
  );
}
