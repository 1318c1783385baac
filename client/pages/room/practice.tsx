import type { ComponentChildren } from 'preact';
import { type Move, sameMove } from '../../../shared/model/move.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import type { Scenario } from '../../../shared/model/scenario.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { worthIn } from '../../../shared/solve/review/worths.ts';
import { present } from '../../board/presentation.ts';
import { explain } from '../../lib/errors.ts';
import { room as t } from '../../messages/room.ts';
import { useSolver } from '../../solver/use-solver.ts';

interface Practice {
  hint?: string;
  note?(move: Move): ComponentChildren;
}

/** In a practice round, the worth of every move. */
export function usePractice(view: SeatView, scenario: Scenario): Practice {
  const wanted = view.room.practice && view.phase === 'playing';
  const {
    value: worths,
    error,
    progress,
  } = useSolver('worths', wanted ? { spec: scenario.spec, moves: movesOf(view) } : null);
  if (!wanted) return {};
  if (error) return { hint: explain(error) };
  if (worths === null) return { hint: t.worthsOutOfReach };
  return {
    hint: !worths && progress > 0 ? t.worthsLoading : t.worthsHint,
    note(move: Move): ComponentChildren {
      const worth = worths ? worthIn(worths, move) : null;
      if (worth === null) return null;
      const text = t.worth(present(scenario).amount(worth));
      if (!worths?.best.some((best) => sameMove(best, move))) return text;
      return (
        <span class="badge good">
          ★ {text}
          <span class="visually-hidden">, {t.bestMove}</span>
        </span>
      );
    },
  };
}
