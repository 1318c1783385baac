import './play-frame.css';
import type { ComponentChildren, JSX } from 'preact';
import type { PositionView } from '../../shared/model/position.ts';
import { board } from '../messages/board.ts';
import { Tokens } from './controls.tsx';
import { present } from './presentation.ts';

/** The line above a board: what is being played, and how many tests are left. */
export function BoardHeader({
  position,
  children,
  clock,
}: {
  position: PositionView;
  children: ComponentChildren;
  clock?: ComponentChildren;
}): JSX.Element {
  const { scenario, testsLeft } = position;
  return (
    <header class="board-header">
      <div class="board-title">{children}</div>
      {clock}
      <div class="budget">
        <Tokens left={testsLeft} total={scenario.tests} />
        <strong>{board.testsLeft(testsLeft, present(scenario).words)}</strong>
      </div>
    </header>
  );
}

/** A few words above the board on what has just happened. It keeps its height, so that no button moves under a thumb. */
export function Caption({ tone, text }: { tone?: 'guide' | 'good' | 'bad'; text: string }): JSX.Element {
  return (
    <p class={`caption ${tone ?? ''}`} role="status">
      <span key={text}>{text}</span>
    </p>
  );
}
