import './recap.css';
import type { ComponentChildren, JSX } from 'preact';
import { hiresIn } from '../../shared/model/move.ts';
import { Portrait } from '../board/card.tsx';
import { present } from '../board/presentation.ts';
import { asShown } from '../game/ladder.ts';
import { gradeOf, Scoreboard } from '../game/ratings.tsx';
import { board } from '../messages/board.ts';
import { list } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { amongAll, hiresText, pricesText } from './hires-text.ts';
import { type Entry, exactRating, type FinishedRound, type Scored } from './round.ts';

const MOST_ROWS = 4;

const takesPart = ({ mark }: Entry): boolean => mark !== 'left';

/** The standings leave out a round in which the clock made every move, so such a play cannot win it either. */
const isClocks = ({ timedOut, moves }: Entry): boolean =>
  timedOut === true && moves.every(({ kind }) => kind === 'hire');

/** Says who has won among those who played this draw. Without ratings to compare, points decide. */
function winnerText({ plays: all, own, rank }: FinishedRound, isEstimate: boolean): string | null {
  if (all.filter(takesPart).length < 2 || !own.you) return null;
  if (isClocks(own)) return t.clockCannotWin;
  const plays = all.filter((play) => takesPart(play) && !isClocks(play));
  const byDecisions = rank === 'rating' && plays.some(({ rating }) => typeof rating === 'number');
  const scoreOf = ({ rating, value }: Entry): number =>
    byDecisions ? asShown(rating ?? Number.NEGATIVE_INFINITY) : value;
  const best = Math.max(...plays.map(scoreOf));
  const winners = plays.filter((play) => scoreOf(play) === best);
  const others = list(winners.filter((play) => play !== own).map(({ name }) => name));
  const say = byDecisions ? t.onDecisions : t.onPoints;
  if (winners.includes(own) && winners.length > 1) return say.level(others);
  const winner = winners.includes(own) ? say.ahead : say.behind(others);
  return byDecisions && !isEstimate ? `${winner} ${t.notLuck}` : winner;
}

interface OutcomeProps {
  round: FinishedRound;
  score?: Scored;
  label: ComponentChildren;
  /** The teacher holds scores back, so the round has no points and no winner. */
  held: boolean;
  children?: ComponentChildren;
}

/** The round's result: how good the decisions were and, beside that, what luck made of them. */
export function Outcome({ round, score, label, held, children }: OutcomeProps): JSX.Element {
  const { scenario, own, plays } = round;
  const presentation = present(scenario);
  const { words, candidates, amount } = presentation;
  const { rating = null, skill = null } = score ?? {};
  const isEstimate = score?.basis === 'mean';
  const graded = exactRating(score);
  const grade = graded === null ? undefined : gradeOf(graded).id;
  const hiredText = `${words.hired}: ${list(hiresIn(own.moves).map((hired) => candidates[hired].name))}`;
  const best = plays
    .filter((play) => play !== own && takesPart(play))
    .sort((a, b) => (b.rating ?? 0) - (a.rating ?? 0) || b.value - a.value);
  // Where there is no room for everyone, friends come before bots.
  const listed = best.toSorted((a, b) => Number(a.bot !== null) - Number(b.bot !== null)).slice(0, MOST_ROWS - 1);
  const rows = [{ ...own, rating }, ...(own.you ? best.filter((play) => listed.includes(play)) : [])];
  const luck = skill === null ? null : own.value - skill;
  const luckText = (gap: number): string =>
    amount(Math.abs(gap)) === amount(0) ? t.noLuck : (gap > 0 ? t.goodLuck : t.badLuck)(amount(Math.abs(gap)));
  // After bad mistakes, skill can lie below every value on the board, and would read as nonsense.
  const worseThanBlind = asShown(graded ?? 0) < 0;
  const expected = isEstimate ? t.pickAveraged : t.onAverage;
  const skillAndLuck =
    skill !== null &&
    luck !== null &&
    (worseThanBlind ? t.blindWasBetter : `${expected(amount(skill))} ${luckText(luck)}`);
  return (
    <section class="outcome panel">
      <div class="stack tight">
        <header>
          <p class="outcome-label">{label}</p>
          <h1 class={grade}>{grade ? t.grades[grade] : hiredText}</h1>
          <p class="small">{held ? t.held : winnerText(round, isEstimate)}</p>
        </header>
        {!held && (
          <Scoreboard rows={rows.map((row) => ({ ...row, rating: row.rating ?? null, points: amount(row.value) }))} />
        )}
      </div>
      <div class="stack tight">
        <p class="outcome-hire">
          <Portrait
            presentation={presentation}
            candidate={hiresIn(own.moves)[0]}
            mood={luck !== null && luck < 0 ? 'sad' : 'happy'}
          />
          <span>
            {own.timedOut && <span class="badge warning">{board.timedOut}</span>} <strong>{hiresText(round)}</strong>{' '}
            {amongAll(round)} {pricesText(round)} {skillAndLuck}
          </span>
        </p>
        {isEstimate && rating !== null && <p class="small">{t.basis.mean}</p>}
        {children}
      </div>
    </section>
  );
}
