import { ShortlistError } from '../../../shared/errors.ts';
import type { Moment, Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { RunningRound } from '../state/running-round.ts';

/** Records whatever the clock calls for by now: moves for those who are out of time, and the opening and close of homework. */
export function keepTime(edit: RoomEdit): void {
  const { room, now } = edit;
  if (room.opensAt !== null && room.opensAt <= now.wall) edit.record({ type: 'opening-moved', opensAt: null });
  if (room.closesAt !== null && room.closesAt <= now.wall && !room.closed) {
    edit.record({ type: 'closed' });
    setPaused(edit, false);
  }
  for (const [seat, closesAt] of room.seats.extensions) {
    if (closesAt <= now.wall) edit.record({ type: 'own-deadline-passed', seat });
  }
  for (const running of room.runningRounds.values()) makeClockMoves(edit, running, room.isClosedFor(running.owner));
}

/** Moves for those whose time has run out or, if `ending`, for everyone who has not finished. */
export function makeClockMoves(edit: RoomEdit, { timer }: RunningRound, ending: boolean): void {
  const { at } = edit;
  for (const play of timer.overdue(at, edit.room.seats.inactive, ending)) edit.record(play.clockFact(at));
}

/** The wall-clock time by which `keepTime` must run again. */
export function nextDeadline(room: Room, now: Moment): number {
  let earliest = room.closed ? Number.POSITIVE_INFINITY : (room.opensAt ?? room.closesAt ?? Number.POSITIVE_INFINITY);
  for (const closesAt of room.seats.extensions.values()) earliest = Math.min(earliest, closesAt);
  if (room.paused) return earliest;
  for (const { timer } of room.runningRounds.values()) {
    earliest = Math.min(earliest, now.wall + timer.nextDeadline() - room.time(now));
  }
  return earliest;
}

export function setPaused(edit: RoomEdit, paused: boolean): void {
  const { room, now, at } = edit;
  if (paused !== room.paused)
    edit.record(paused ? { type: 'paused', at } : { type: 'resumed', behindMs: now.play - at });
}

export function checkNotPaused(room: Room): void {
  if (room.paused) throw new ShortlistError('paused', 'The host has paused the room.');
}

/** Adds time to a running round, for one seat or, for null, for everyone. */
export function addTime(edit: RoomEdit, extraMs: number, seat: number | null): void {
  const { room } = edit;
  const play = seat === null ? null : room.seats.get(seat).play;
  if (seat !== null && (!play || play.finished))
    throw new ShortlistError('round_over', 'That seat is not playing now.');
  const round = play?.round ?? (room.running?.finished ? undefined : room.running);
  if (!round) throw new ShortlistError('round_over', 'No round is running.');
  if (!round.timer.hasLimit(play)) throw new ShortlistError('invalid', 'This round has no time limit to add to.');
  edit.record({ type: 'extended', extraMs, seat });
}
