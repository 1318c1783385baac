import type { JSX } from 'preact';
import { Position } from '../../shared/model/position.ts';
import type { BoundedStep } from '../../shared/solve/review/bounded-review.ts';
import { present } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { reasons } from '../messages/reasons.ts';
import { recap as t } from '../messages/recap.ts';
import { useSolver } from '../solver/use-solver.ts';
import { Failure, Loading } from '../ui/states.tsx';
import type { FinishedRound } from './round.ts';
import { lossText, moveName } from './why.ts';

/** What was wrong with a hire. Bounds come with no plan, so they can give no such reason for a test. */
function reasonFor({ scenario, own }: FinishedRound, index: number, { move, better }: BoundedStep): string | null {
  if (move.kind === 'test' || !better) return null;
  const { amount, candidates } = present(scenario);
  const position = Position.after(scenario, own.moves.slice(0, index));
  // Even where a further test was best, hiring below the leaders is the plainer fault. Under no return it may be none.
  const passedOverLeader = scenario.order !== 'no-return' && !position.leaders().includes(move.candidate);
  const rival = better.kind === 'hire' ? better.candidate : passedOverLeader ? position.leader() : move.candidate;
  const [high, low] = [rival, move.candidate].map((candidate) => position.beliefs[candidate].mean);
  const [leader, name] = [rival, move.candidate].map((candidate) => candidates[candidate].name);
  if (high <= low) return better.kind === 'test' ? t.pickedTooEarly : null;
  return amount(high) === amount(low)
    ? reasons.slightlyLowerMean(leader, name)
    : reasons.lowerMean(leader, amount(high), name, amount(low));
}

function Mistake({ round, index, step }: { round: FinishedRound; index: number; step: BoundedStep }): JSX.Element {
  const presentation = present(round.scenario);
  const { move, loss, better } = step;
  const [least, most] = [loss.low, loss.high].map((bound) => lossText(presentation, bound));
  const name = moveName(presentation, move);
  return (
    <li>
      <span class="badge bad">{`${board.step} ${index + 1}`}</span>{' '}
      {least === most ? t.provenLoss(name, least) : t.provenLossBetween(name, least, most)}{' '}
      {reasonFor(round, index, step)} {better && <strong>{t.provenBetter(moveName(presentation, better))}</strong>}
    </li>
  );
}

/** For a round that is too large to solve: the proven mistakes, costliest first, and where perfect play must lie. */
export function BoundedReview({ round }: { round: FinishedRound }): JSX.Element {
  const { scenario, own } = round;
  const { value: steps, error, retry } = useSolver('boundedReview', { spec: scenario.spec, moves: own.moves });
  if (!steps) return error ? <Failure error={error} onRetry={retry} /> : <Loading label={t.solving(0)} />;
  const { amount } = present(scenario);
  const [{ value }] = steps;
  const mistakes = [...steps.entries()]
    .filter(([, { loss }]) => loss.low > 0)
    .sort(([, a], [, b]) => b.loss.low - a.loss.low);
  return (
    <section class="panel stack tight">
      {mistakes.length === 0 ? (
        <p>{t.noProvenMistake}</p>
      ) : (
        <>
          <h2>{t.provenMistakes(mistakes.length)}</h2>
          <ol class="plain-list stack tight">
            {mistakes.map(([index, step]) => (
              <Mistake key={index} round={round} index={index} step={step} />
            ))}
          </ol>
        </>
      )}
      <p class="small">
        {t.betweenBounds(amount(value.low), amount(value.high))}{' '}
        {mistakes.length > 0 && mistakes.length < steps.length && t.othersUnproven}
      </p>
    </section>
  );
}
