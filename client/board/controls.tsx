import './controls.css';
import type { ComponentChildren, JSX } from 'preact';
import { hire, type Move, test } from '../../shared/model/move.ts';
import type { Position } from '../../shared/model/position.ts';
import { board } from '../messages/board.ts';
import { Button } from '../ui/button.tsx';
import { thresholdOf } from './axis.ts';
import { present } from './presentation.ts';

const MOST_TOKENS = 25;

/** The budget, as a row of tokens. A very large one is drawn to scale. */
export function Tokens({ left, total }: { left: number; total: number }): JSX.Element {
  const count = Math.min(total, MOST_TOKENS);
  return (
    <span class={count > 10 ? 'tokens many' : 'tokens'} aria-hidden="true">
      {Array.from({ length: count }, (_, i) => (
        <i key={i} class={i * total < left * count ? undefined : 'spent'} />
      ))}
    </span>
  );
}

function Question({ position, candidate, id }: { position: Position; candidate: number; id: string }): JSX.Element {
  const { scenario, beliefs, testsLeft } = position;
  const { amount } = present(scenario);
  const belief = beliefs[candidate];
  const { value, split } = thresholdOf(belief);
  let content: ComponentChildren = null;
  if (belief.min === belief.max || !belief.testable) content = board.nothingToLearn;
  else if (position.canTest(candidate)) {
    const sure = value === belief.min ? board.failMeans : value === belief.max ? board.passMeans : null;
    const asks = sure ? sure(amount(value)) : board.atLeast(amount(value), split);
    content = (
      <>
        <span class="question-share">{board.question(scenario.passShare, belief.tests > 0)} </span>
        <strong class={sure ? undefined : 'question-threshold'}>{asks}</strong>
      </>
    );
  } else if (testsLeft > 0) content = board.passedBy;
  return (
    <p class="question" id={id}>
      {content}
    </p>
  );
}

interface ControlsProps {
  position: Position;
  candidate: number;
  /** False while it is not the player's move. The buttons then keep their places. */
  open: boolean;
  pending?: Move | null;
  onMove(move: Move): void;
  /** Goes under a move's button. */
  note?(move: Move): ComponentChildren;
}

/** The foot of a card in play: what a test would ask, and the two moves. */
export function Controls({ position, candidate, open, pending, onMove, note }: ControlsProps): JSX.Element {
  const { words, candidates } = present(position.scenario);
  const { name } = candidates[candidate];
  const { min, max } = position.beliefs[candidate];
  const id = `question-${candidate}`;
  const sent = pending?.candidate === candidate ? pending.kind : null;
  return (
    <div class="controls">
      <Question position={position} candidate={candidate} id={id} />
      <Button
        class={sent === 'test' ? 'sent' : undefined}
        kind={min < max ? 'primary' : undefined}
        icon="search"
        aria-label={`${words.testAction}: ${name}`}
        aria-describedby={id}
        inactive={!open || !position.canTest(candidate)}
        onClick={() => onMove(test(candidate))}
      >
        {words.testAction}
      </Button>
      <Button
        class={`hire${position.testsLeft === 0 ? ' due' : ''}${sent === 'hire' ? ' sent' : ''}`}
        aria-label={`${words.hireAction}: ${name}`}
        inactive={!open}
        onClick={() => onMove(hire(candidate))}
      >
        {words.hireAction}
      </Button>
      {note &&
        [test(candidate), hire(candidate)].map((move) => (
          <p key={move.kind} class="move-note">
            {note(move)}
          </p>
        ))}
    </div>
  );
}
