import { lineSoFar } from '../../../shared/model/play-codec.ts';
import type { Push } from '../../../shared/protocol/replies.ts';
import type { SeatView, Table } from '../../../shared/protocol/views.ts';
import { policyOf } from '../policies/index.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { Moment, Room } from '../state/room.ts';
import type { Seat } from '../state/seats.ts';
import { playerOf, progressOf, remaining, roomInfo } from './common.ts';
import { revealOf } from './results.ts';

export function seatView(room: Room, seat: Seat, now: Moment): SeatView {
  const policy = policyOf(room);
  const play = shownPlay(room, seat);
  const round = play?.round.number ?? 0;
  const described = play ? round : policy.comingRound(room, seat);
  const { scenario } = play?.liveDraw.game ?? room.plan.game(described, seat.group);
  const revealed = play && seat.reveal?.round === round ? seat.reveal : null;
  const nextRound = policy.ownNextRound(room, seat);
  return {
    role: 'seat',
    room: roomInfo(room, now, seat),
    seat: seat.number,
    name: seat.name,
    phase: !play ? 'lobby' : revealed ? 'revealed' : play.finished ? 'waiting' : 'playing',
    over: policy.isOverFor(room, seat),
    round,
    attempt: play?.round.attempt,
    mode: room.plan.mode(described),
    scenario: scenario.spec,
    level: room.plan.level(described, seat.group),
    commitment: play?.liveDraw.draw.commitment ?? null,
    testsLeft: play?.position.testsLeft ?? scenario.tests,
    ...lineSoFar(play?.moves ?? []),
    timedOut: play?.timedOut ?? false,
    remainingMs: play && remaining(room, play.round.timer.deadline(play), now),
    nextRound,
    ...(seat.excused.length > 0 && { excused: [...seat.excused] }),
    nextSeconds: nextRound === null ? null : secondsFor(room, seat, nextRound),
    progress: progressOf(room, room.running?.plays.get(seat.number)?.finished),
    table: play && tableOf(room, seat, play),
    reveal: revealed && revealOf(room, seat, revealed),
  };
}

/** How many turns the seat has seen at its table. Someone who plays alone sees none. */
export function turnCount(play: LivePlay | null): number {
  return play?.position.table?.turns.length ?? 0;
}

export function turnsSince(room: Room, play: LivePlay, from: number, now: Moment): Push<'market:turn'> {
  const { turns, toMove } = play.table.round;
  const remainingMs = remaining(room, play.round.timer.deadline(play), now);
  return { round: play.round.number, from, turns: turns.slice(from), toMove, remainingMs };
}

function secondsFor(room: Room, seat: Seat, round: number): number | null {
  const { limitMs } = room.plan.game(round, seat.group);
  return limitMs === null ? null : (limitMs + seat.extraMs) / 1000;
}

/** A seat is back in the lobby after a rematch, and while the room plays a round without it. */
function shownPlay(room: Room, seat: Seat): LivePlay | null {
  const play = policyOf(room).currentPlay(room, seat);
  return play && play.round.number >= room.firstRound ? play : null;
}

function tableOf(room: Room, seat: Seat, { position, table }: LivePlay): Table | null {
  return (
    position.table && {
      firms: table.plays.map((firm) => ({
        ...playerOf(room, seat, firm.seat, firm.bot),
        ...(firm.offlineSince !== null && !firm.finished && { offline: true as const }),
      })),
      turns: table.round.turns.slice(),
      toMove: table.round.toMove,
    }
  );
}
