import type { Push } from '../../../shared/protocol/replies.ts';
import type { SeatView, Table } from '../../../shared/protocol/views.ts';
import { MarketSitting } from '../market-sitting.ts';
import type { Moment, Room } from '../room.ts';
import type { Seat } from '../seats.ts';
import type { Play } from '../sitting.ts';
import { playerOf, progressOf, remaining, roomInfo } from './common.ts';
import { revealOf } from './results.ts';

export function seatView(room: Room, seat: Seat, now: Moment): SeatView {
  const play = shownPlay(room, seat);
  const round = play?.sitting.round ?? 0;
  const described = round || Math.min(room.settings.homework ? 1 : room.round + 1, room.lastRound);
  const { scenario } = room.plan.game(described, seat.group);
  const revealed = play && seat.reveal?.round === round ? seat.reveal : null;
  const timed = play && (play.hired === null || play.sitting.mode === 'market');
  return {
    role: 'seat',
    room: roomInfo(room, now),
    seat: seat.number,
    name: seat.name,
    phase: !play ? 'lobby' : revealed ? 'revealed' : play.hired === null ? 'playing' : 'waiting',
    over: isOverFor(room, seat),
    round,
    mode: room.plan.mode(described),
    scenario: scenario.spec,
    commitment: play?.pool.draw.commitment ?? null,
    testsLeft: play?.position.testsLeft ?? scenario.tests,
    answers: play?.answers.slice() ?? [],
    hired: play?.hired ?? null,
    timedOut: play?.timedOut ?? false,
    remainingMs: timed ? remaining(room, play.sitting.deadline(play), now) : null,
    nextSeconds: nextSeconds(room, seat, round + 1),
    progress: progressOf(room),
    table: play && tableOf(room, seat, play),
    reveal: revealed && revealOf(room, seat, revealed),
  };
}

/** Whether the seat will be dealt no further round. */
export function isOverFor(room: Room, seat: Seat): boolean {
  if (room.settings.homework) return room.closed || seat.play?.sitting.round === room.lastRound;
  return room.round >= room.lastRound;
}

/** How many turns the seat's table has seen; 0 outside a market. */
export function turnCount(play: Play | null): number {
  return play?.sitting instanceof MarketSitting ? play.sitting.tableOf(play).market.turns.length : 0;
}

export function turnsSince(room: Room, seat: Seat, from: number, now: Moment): Push<'market:turn'> {
  const play = seat.play as Play;
  const { turns, toMove } = tableOf(room, seat, play) as Table;
  const remainingMs = remaining(room, play.sitting.deadline(play), now);
  return { round: play.sitting.round, from, turns: turns.slice(from), toMove, remainingMs };
}

function nextSeconds(room: Room, seat: Seat, round: number): number | null {
  const limitMs = room.settings.homework && round <= room.lastRound ? room.plan.game(round, seat.group).limitMs : null;
  return limitMs === null ? null : (limitMs + seat.extraMs) / 1000;
}

/** A seat is back in the lobby after a rematch, and while the room plays a round without it. */
function shownPlay(room: Room, { play }: Seat): Play | null {
  const round = play?.sitting.round ?? 0;
  return round >= room.firstRound && (room.settings.homework || round === room.round) ? play : null;
}

function tableOf(room: Room, seat: Seat, play: Play): Table | null {
  if (!(play.sitting instanceof MarketSitting)) return null;
  const { plays, market } = play.sitting.tableOf(play);
  return {
    firms: plays.map((firm) => playerOf(room, seat, firm.seat, firm.bot)),
    turns: market.turns.slice(),
    toMove: market.toMove < 0 ? null : market.toMove,
  };
}
