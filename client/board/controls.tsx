import './controls.css';
import type { ComponentChildren, JSX } from 'preact';
import { hire, type Move, testAt } from '../../shared/model/move.ts';
import type { PositionView } from '../../shared/model/position.ts';
import { board } from '../messages/board.ts';
import { rounded } from '../messages/format.ts';
import { rules } from '../messages/rules.ts';
import { Button } from '../ui/button.tsx';
import { thresholdOf } from './axis.ts';
import { BarSteps, type ChosenBar } from './bar.tsx';
import { present } from './presentation.ts';

const MOST_TOKENS = 25;

/** The tests that are left, as a row of tokens. A very large number of them is drawn to scale. */
export function Tokens({ left, total }: { left: number; total: number }): JSX.Element {
  const count = Math.min(total, MOST_TOKENS);
  return (
    <span class={count > 6 ? 'tokens many' : 'tokens'} aria-hidden="true">
      {Array.from({ length: count }, (_, i) => (
        <i key={i} class={i * total < left * count ? undefined : 'spent'} />
      ))}
    </span>
  );
}

/** What a test of this candidate would ask, or why there is nothing to ask. */
function questionOf(position: PositionView, candidate: number): ComponentChildren {
  const { scenario, beliefs, testsLeft } = position;
  const { amount } = present(scenario);
  const belief = beliefs[candidate];
  if (position.isGone(candidate) || position.finished) return null;
  if (!position.canHire(candidate)) return rules.notYet;
  if (belief.min === belief.max || !belief.testable) return board.nothingToLearn;
  if (!position.canTest(candidate)) return testsLeft > 0 && board.passedBy;
  const { value, split } = thresholdOf(belief);
  const sure = value === belief.min ? board.failMeans : value === belief.max ? board.passMeans : null;
  return (
    <>
      {board.question(scenario.passShare, belief.tests > 0)}{' '}
      <strong>{sure ? sure(amount(value)) : board.atLeast(amount(value), split)}</strong>
      <span class="visually-hidden">
        . {board.outlook(amount(belief.after(true).mean), amount(belief.after(false).mean))}
      </span>
    </>
  );
}

interface ControlsProps {
  position: PositionView;
  candidate: number;
  bar?: ChosenBar;
  /** False while it is not the player's move. The buttons then keep their places. */
  open: boolean;
  pending?: Move | null;
  /** Moves that the rules allow, and that are switched off all the same. */
  ruledOut?(move: Move): boolean;
  onMove(move: Move): void;
  /** Goes under a move's button. */
  note?(move: Move): ComponentChildren;
}

/** A card's two moves, and what its test would ask. */
export function Controls(props: ControlsProps): JSX.Element {
  const { position, candidate, bar, open, pending, ruledOut, onMove, note } = props;
  const presentation = present(position.scenario);
  const { words, candidates, decimals } = presentation;
  const test = testAt(candidate, bar?.atLeast);
  const { name } = candidates[candidate];
  const belief = position.beliefs[candidate];
  const informative = belief.min < belief.max && position.canTest(candidate);
  const id = `question-${candidate}`;
  const isOffered = (move: Move): boolean =>
    open && !ruledOut?.(move) && (move.kind === 'test' ? position.canTest(candidate) : position.canHire(candidate));
  const sent = pending?.candidate === candidate ? pending.kind : null;
  return (
    <div class="controls">
      <p class={position.scenario.bar === 'chosen' ? 'bar-steps' : 'question'} id={bar ? undefined : id}>
        {bar ? (
          <BarSteps presentation={presentation} candidate={candidate} belief={belief} bar={bar} />
        ) : (
          questionOf(position, candidate)
        )}
      </p>
      <Button
        class={`test${informative ? ' informative' : ''}${sent === 'test' ? ' sent' : ''}`}
        aria-label={`${words.testAction}: ${name}`}
        aria-describedby={id}
        inactive={!isOffered(test)}
        onClick={() => onMove(test)}
      >
        {words.testAction}
        {informative && (
          <span class="outlook" aria-hidden="true">
            <span data-mark="▲" data-mean={rounded(belief.after(true, bar?.atLeast).mean, decimals)} />
            <span data-mark="▼" data-mean={rounded(belief.after(false, bar?.atLeast).mean, decimals)} />
          </span>
        )}
      </Button>
      <Button
        class={`hire${position.testsLeft === 0 ? ' due' : ''}${sent === 'hire' ? ' sent' : ''}`}
        aria-label={`${words.hireAction}: ${name}`}
        inactive={!isOffered(hire(candidate))}
        onClick={() => onMove(hire(candidate))}
      >
        {words.hireAction}
      </Button>
      {note &&
        [test, hire(candidate)].map((move) => (
          <p key={move.kind} class={`move-note for-${move.kind}`}>
            {note(move)}
          </p>
        ))}
    </div>
  );
}
