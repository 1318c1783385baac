import './play-frame.css';
import type { ComponentChildren, JSX } from 'preact';
import type { PositionView } from '../../shared/model/position.ts';
import { board } from '../messages/board.ts';
import { rules } from '../messages/rules.ts';
import { Portrait } from './card.tsx';
import { Tokens } from './controls.tsx';
import { present } from './presentation.ts';

/** A larger team is only counted, and not drawn. */
const MOST_PLACES_DRAWN = 6;

/** The team's places, filled and open, and what the tests have cost so far. The paper's rules have neither. */
function Standing({ position }: { position: PositionView }): JSX.Element | null {
  const { scenario, hires, hiresLeft, spent } = position;
  const presentation = present(scenario);
  const { amount } = presentation;
  if (scenario.hires === 1 && scenario.testCost === 0) return null;
  return (
    <p class="board-standing">
      {scenario.hires > 1 && (
        <span class="places">
          {scenario.hires <= MOST_PLACES_DRAWN &&
            Array.from({ length: scenario.hires }, (_, place) =>
              place < hires.length ? (
                <Portrait key={place} presentation={presentation} candidate={hires[place]} />
              ) : (
                <i key={place} />
              ),
            )}
          <strong>{rules.placesOpen(hiresLeft)}</strong>
        </span>
      )}
      {scenario.testCost > 0 && (
        <span class="spending">
          <strong class="chip" key={spent}>
            {rules.spent(amount(spent))}
          </strong>
          ({rules.priceEach(amount(scenario.testCost))})
        </span>
      )}
    </p>
  );
}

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
    <>
      <header class="board-header">
        <div class="board-title">{children}</div>
        {clock}
        <div class="budget">
          <Tokens left={testsLeft} total={scenario.tests} />
          <strong>{board.testsLeft(testsLeft, present(scenario).words)}</strong>
        </div>
      </header>
      <Standing position={position} />
    </>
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
