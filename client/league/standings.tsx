import './league.css';
import type { JSX } from 'preact';
import type { LeagueView } from '../../shared/protocol/league.ts';
import { number } from '../messages/format.ts';
import { league as text } from '../messages/league.ts';

/** The axis stops here, so that one broken bot does not squeeze all the others into a corner. */
const LOWEST = -0.5;

const at = (rating: number): number => (100 * (Math.min(1, Math.max(LOWEST, rating)) - LOWEST)) / (1 - LOWEST);

export function LeagueStandings({ rows, faults }: { rows: LeagueView['standings']; faults?: boolean }): JSX.Element {
  if (rows.length === 0) return <p class="muted">{text.notPlayed}</p>;
  return (
    <div class="stack tight">
      <ol class="plain-list league-standings">
        {rows.map(({ seat, rank, tied, botName, student, rating, interval: [low, high], forfeits, fault }) => (
          <li key={seat}>
            <span class="league-name">
              <strong>{`${rank}${tied ? '=' : ''}`}</strong> <bdi>{botName}</bdi> <bdi class="muted">{student}</bdi>
            </span>
            <span class="league-track" aria-hidden="true">
              <i class="league-zero" style={{ left: `${at(0)}%` }} />
              <i class="league-band" style={{ left: `${at(low)}%`, right: `${100 - at(high)}%` }} />
              <i class="league-mean" style={{ left: `${at(rating)}%` }} />
            </span>
            <span class="league-figure">
              <strong>{number(rating, 2)}</strong> <span class="muted">± {number(high - rating, 2)}</span>
            </span>
            {fault && (
              <span class="small league-fault">
                {text.forfeits(forfeits)} {faults && fault}
              </span>
            )}
          </li>
        ))}
      </ol>
      <p class="small muted">{text.key}</p>
    </div>
  );
}
