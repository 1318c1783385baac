import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ownMoves } from '../../../shared/protocol/seat-state.ts';
import { present } from '../../board/presentation.ts';
import { savedRoom, saveRoom } from '../../lib/saved-rooms.ts';
import { coaching as t } from '../../messages/coaching.ts';
import { list } from '../../messages/format.ts';
import { recap } from '../../messages/recap.ts';
import { Idea } from '../../recap/idea.tsx';
import { moveName } from '../../recap/why.ts';
import { useSolver } from '../../solver/use-solver.ts';
import { Button } from '../../ui/button.tsx';
import { Failure, Loading } from '../../ui/states.tsx';
import type { SeatProps } from './parts.tsx';

/** Help in three steps: the idea, the candidates worth a look, and the move. The first step marks the match as hinted. */
export function Hints({ seat, view, scenario, onClose }: SeatProps & { onClose(): void }): JSX.Element {
  const { value: hint, error, retry } = useSolver('hint', { spec: scenario.spec, moves: ownMoves(view) });
  const [shown, setShown] = useState(savedRoom(seat.code).hinted ? 1 : 0);
  if (!hint) return error ? <Failure error={error} heading="h3" onRetry={retry} /> : <Loading />;
  const presentation = present(scenario);
  const names = hint.candidates.map((candidate) => presentation.candidates[candidate].name);
  const next = [t.showIdea, t.showCandidates, t.showMove][shown];
  const showMore = (): void => {
    saveRoom(seat.code, { hinted: true });
    setShown(shown + 1);
  };
  return (
    <>
      <div class="stack tight" aria-live="polite">
        {shown === 0 && <p>{t.hintCost}</p>}
        {shown > 0 && (hint.idea ? <Idea idea={hint.idea} /> : <p>{t.noIdea}</p>)}
        {shown > 1 && <p>{t.lookAt(list(names))}</p>}
        {shown > 2 && <strong>{recap.answerWas(moveName(presentation, hint.move))}</strong>}
      </div>
      <div class="row spread">
        <Button onClick={onClose}>{t.backToBoard}</Button>
        {next && (
          <Button kind="primary" onClick={showMore}>
            {next}
          </Button>
        )}
      </div>
    </>
  );
}
