import './game.css';
import type { JSX } from 'preact';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { PlayerFace } from '../board/face.tsx';
import { percent } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { asShown } from './ladder.ts';

/** The grades from best to worst, each with the least rating that earns it, and its square in a shared result. */
const GRADES = [
  { id: 'perfect', from: 1, square: '⭐' },
  { id: 'sharp', from: 0.85, square: '🟩' },
  { id: 'fair', from: 0.6, square: '🟨' },
  { id: 'shaky', from: 0.01, square: '🟧' },
  { id: 'noGain', from: Number.NEGATIVE_INFINITY, square: '🟥' },
] as const;

export function gradeOf(rating: number): (typeof GRADES)[number] {
  return GRADES.find(({ from }) => asShown(rating) >= from) ?? GRADES[0];
}

export function ratingText(rating: number | null): string {
  return rating === null ? '–' : percent(asShown(rating));
}

export function meanOf(ratings: readonly number[]): number {
  return ratings.reduce((sum, rating) => sum + rating, 0) / ratings.length;
}

export interface Contender {
  name: string;
  bot?: BotId | null;
  you?: boolean;
  rating: number | null;
  /** What luck and decisions together brought, as text. */
  points?: string;
}

/** A few players, each with a bar for their decisions and, beside it, their points, which over a match are `averaged`. */
export function Scoreboard({ rows, averaged }: { rows: readonly Contender[]; averaged?: boolean }): JSX.Element {
  const rated = rows.some(({ rating }) => rating !== null);
  const withPoints = rows.some(({ points }) => points !== undefined);
  return (
    <table class="scoreboard">
      <thead>
        <tr>
          <th scope="col">
            <span class="visually-hidden">{t.player}</span>
          </th>
          {rated && <th scope="col">{t.rating}</th>}
          {withPoints && (
            <th scope="col" class="numeric">
              {averaged ? t.meanPoints : t.points}
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, bot, you, rating, points }, i) => (
          <tr key={i} class={you ? 'you' : undefined}>
            <th scope="row">
              <span class="contender">
                <PlayerFace name={name} bot={bot} />
                <bdi>{name}</bdi>
              </span>
            </th>
            {rated && (
              <td>
                <strong>{ratingText(rating)}</strong>
                <span class="meter" style={{ '--share': Math.max(0, rating ?? 0) }} />
              </td>
            )}
            {withPoints && <td class="numeric">{points}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
