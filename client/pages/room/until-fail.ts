import { useEffect, useRef } from 'preact/hooks';
import type { Move } from '../../../shared/model/move.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { mayMove, positionOf } from '../../../shared/protocol/seat-state.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { useAction } from '../../lib/hooks.ts';
import type { Seat } from './seat.ts';

/** Long enough to see each pass arrive. */
const PAUSE_MS = 250;

interface UntilFailAction {
  /** It is not offered in a market or under the wider rules, where each test needs a decision of its own. */
  offered: boolean;
  busy: boolean;
  start(move: Move): Promise<void>;
}

/** Repeats a test for as long as the candidate passes, and a further test can still tell something. */
export function useUntilFail(seat: Seat, scenario: Scenario): UntilFailAction {
  const { run, busy } = useAction();
  const left = useRef(false);
  useEffect(
    () => () => {
      left.current = true;
    },
    [],
  );
  const viewNow = (): SeatView | null => (seat.stage.at === 'seated' && !left.current ? seat.stage.view : null);

  function goesOn(candidate: number, answers: number): boolean {
    const view = viewNow();
    if (!view || !mayMove(view) || view.answers.length !== answers || !view.answers[answers - 1].passed) return false;
    const position = positionOf(view, scenario);
    const { min, max } = position.beliefs[candidate];
    return min < max && position.canTest(candidate);
  }

  async function repeat(move: Move): Promise<void> {
    let answers = viewNow()?.answers.length ?? 0;
    do {
      await seat.play(move);
      if (goesOn(move.candidate, ++answers)) await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    } while (goesOn(move.candidate, answers));
  }

  const offered = !viewNow()?.table && hasPaperRules(scenario);
  return { offered, busy, start: (move) => run(() => repeat(move)) };
}
