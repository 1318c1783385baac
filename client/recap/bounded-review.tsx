import type { JSX } from 'preact';
import { lineOf, movesOf } from '../../shared/model/move.ts';
import { present } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { recap as t } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Failure, Loading } from '../ui/states.tsx';
import type { FinishedRound } from './round.ts';
import { lossText, moveName } from './why.ts';

/** For a round that is too large to solve: where perfect play must lie, and each move that is proven to be a mistake. */
export function BoundedReview({ round: { scenario, own } }: { round: FinishedRound }): JSX.Element {
  const line = lineOf(movesOf(own));
  const { value: steps, error, retry, progress } = useSolver('boundedReview', { spec: scenario.spec, line });
  if (!steps) return error ? <Failure error={error} onRetry={retry} /> : <Loading label={t.solving(progress)} />;
  const presentation = present(scenario);
  const { amount } = presentation;
  const [{ value }] = steps;
  const mistakes = [...steps.entries()].filter(([, { loss }]) => loss.low > 0);
  return (
    <section class="panel stack tight">
      <p>
        {t.betweenBounds(amount(value.low), amount(value.high))} {mistakes.length === 0 && t.noProvenMistake}
      </p>
      {mistakes.map(([index, { move, loss, better }]) => {
        const [least, most] = [loss.low, loss.high].map((bound) => lossText(presentation, bound));
        const name = moveName(presentation, move);
        return (
          <p key={index}>
            <strong>{`${board.step} ${index + 1}:`}</strong>{' '}
            {least === most ? t.provenLoss(name, least) : t.provenLossBetween(name, least, most)}{' '}
            {better && t.provenBetter(moveName(presentation, better))}
          </p>
        );
      })}
    </section>
  );
}
