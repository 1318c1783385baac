import './recap.css';
import type { ComponentChildren, JSX } from 'preact';
import { hiresOf } from '../../shared/model/move.ts';
import { Portrait } from '../board/card.tsx';
import { present } from '../board/presentation.ts';
import { asShown } from '../game/ladder.ts';
import { gradeOf, Scoreboard } from '../game/ratings.tsx';
import { board } from '../messages/board.ts';
import { list } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { amongAll, hiresText, pricesText } from './hires-text.ts';
import type { Entry, FinishedRound, Scored } from './round.ts';

const MOST_ROWS = 4;

/** Says who has won among those who played this draw. Without ratings to compare, points decide. */
function winnerText({ plays, own, rank }: FinishedRound): string | null {
  if (plays.length < 2 || !own.you) return null;
  const byDecisions = rank === 'rating' && plays.some(({ rating }) => typeof rating === 'number');
  const scoreOf = ({ rating, value }: Entry): number =>
    byDecisions ? asShown(rating ?? Number.NEGATIVE_INFINITY) : value;
  const best = Math.max(...plays.map(scoreOf));
  const winners = plays.filter((play) => scoreOf(play) === best);
  const others = list(winners.filter((play) => play !== own).map(({ name }) => name));
  const say = byDecisions ? t.onDecisions : t.onPoints;
  return !winners.includes(own) ? say.behind(others) : winners.length > 1 ? say.level(others) : say.ahead;
}

interface OutcomeProps {
  round: FinishedRound;
  score?: Scored;
  label: ComponentChildren;
  children?: ComponentChildren;
}

/** The round's result: how good the decisions were and, beside that, what luck made of them. */
export function Outcome({ round, score, label, children }: OutcomeProps): JSX.Element {
  const { scenario, own, plays } = round;
  const presentation = present(scenario);
  const { words, candidates, amount } = presentation;
  const { rating = null, skill = null } = score ?? {};
  const hiredText = `${words.hired}: ${list(hiresOf(own).map((hired) => candidates[hired].name))}`;
  const best = plays
    .filter((play) => play !== own)
    .sort((a, b) => (b.rating ?? 0) - (a.rating ?? 0) || b.value - a.value);
  const rows = [{ ...own, rating }, ...(own.you ? best : [])].slice(0, MOST_ROWS);
  const luck = skill === null ? null : own.value - skill;
  const luckText = (gap: number): string =>
    amount(Math.abs(gap)) === amount(0) ? t.noLuck : (gap > 0 ? t.goodLuck : t.badLuck)(amount(Math.abs(gap)));
  // After bad mistakes, skill can lie below every value on the board, and would read as nonsense.
  const worseThanBlind = asShown(rating ?? 0) < 0;
  const skillAndLuck =
    skill !== null &&
    luck !== null &&
    (worseThanBlind ? t.blindWasBetter : `${t.onAverage(amount(skill))} ${luckText(luck)}`);
  return (
    <section class="outcome panel">
      <div class="stack tight">
        <header>
          <p class="outcome-label">{label}</p>
          <h1 class={rating === null ? undefined : gradeOf(rating).id}>
            {rating === null ? hiredText : t.grades[gradeOf(rating).id]}
          </h1>
          <p class="small">{winnerText(round)}</p>
        </header>
        <Scoreboard rows={rows.map((row) => ({ ...row, rating: row.rating ?? null, points: amount(row.value) }))} />
      </div>
      <div class="stack tight">
        <p class="outcome-hire">
          <Portrait
            presentation={presentation}
            candidate={own.hired}
            mood={luck !== null && luck < 0 ? 'sad' : 'happy'}
          />
          <span>
            {own.timedOut && <span class="badge warning">{board.timedOut}</span>} <strong>{hiresText(round)}</strong>{' '}
            {amongAll(round)} {pricesText(round)} {skillAndLuck}
          </span>
        </p>
        {children}
      </div>
    </section>
  );
}
