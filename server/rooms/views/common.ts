import { BOT_CATALOGUE, type BotId } from '../../../shared/bots/catalogue.ts';
import { aliasOf } from '../../../shared/protocol/alias.ts';
import type { Progress, Result, RoomInfo } from '../../../shared/protocol/views.ts';
import { policyOf } from '../policies/index.ts';
import type { Moment, Room } from '../state/room.ts';
import type { Seat } from '../state/seats.ts';

// Every view is built from named public parts. None starts from the room's state and takes secrets away.

/** Up to this many seats, everyone is listed. Beyond it, the best `TOP` are. */
export const SMALL_ROOM = 20;
export const TOP = 10;

export type Viewer = Seat | 'host' | 'projector';

/** Whether scores and reviews are being kept from this viewer. */
export function isHeld(room: Room, viewer: Viewer): boolean {
  return viewer !== 'host' && policyOf(room).holdsReviews(room, viewer === 'projector' ? undefined : viewer.number);
}

export function roomInfo(room: Room, now: Moment, seat?: Seat): RoomInfo {
  const { title, kind, bots, draws, rank, practice, roster, joinBy, rehearsal, homework } = room.settings;
  const { code, firstRound, lastRound, locked, paused, namesHidden } = room;
  const closesAt = Math.max(room.closesAt ?? 0, seat?.closesAt ?? 0);
  return {
    code,
    title,
    kind,
    firstRound,
    lastRound,
    bots,
    draws,
    rank,
    practice,
    daily: room.settings.daily ?? null,
    hasRoster: roster !== null,
    ...(joinBy && { joinBy }),
    ...(rehearsal && { rehearsal }),
    ...(room.league.settings && { league: true as const }),
    locked,
    paused,
    namesHidden,
    homework: homework && {
      closesAt,
      remainingMs: Math.max(0, closesAt - now.wall),
      closed: room.isClosedFor(seat?.number),
      graded: homework.graded,
      holdReviews: homework.holdReviews,
    },
  };
}

export function progressOf(room: Room): Progress {
  const { seats } = room;
  const policy = policyOf(room);
  const listed = policy.listsNames && seats.count <= SMALL_ROOM && !room.namesHidden;
  const names = listed ? seats.present().map(({ name }) => name) : [];
  return { seats: seats.count, ...policy.progress(room), names };
}

/** The progress that a seat may know once it has finished: where names are listed, also how far each person is. */
export function progressAfterFinishing(room: Room): Progress {
  const progress = progressOf(room);
  if (progress.names.length < 2 || !room.running) return progress;
  const present = [...room.running.plays.values()].filter(({ seat }) => !room.seats.inactive.has(seat));
  const players = present.map(({ seat, moves, finished }) => ({
    seat,
    name: room.seats.get(seat).name,
    moves: moves.length,
    finished,
  }));
  return { ...progress, players };
}

/** Whether the seat has made its last move in a round that the rest of the room is still playing. */
export function isWaitingForOthers(room: Room, seat: number): boolean {
  return room.running?.plays.get(seat)?.finished === true;
}

export function remaining(room: Room, deadline: number | null, now: Moment): number | null {
  return deadline === null ? null : Math.max(0, deadline - room.time(now));
}

/** Names from a roster never reach another student's device. Hidden names reach only the host. */
export function playerOf(
  room: Room,
  viewer: Viewer,
  number: number | null,
  bot: BotId | null,
): Pick<Result, 'name' | 'seat' | 'bot' | 'you'> {
  if (bot) return { name: BOT_CATALOGUE[bot].name, seat: null, bot, you: false };
  const seat = room.seats.get(number as number);
  const hidden = room.namesHidden || seat.removed || (viewer !== 'projector' && room.settings.roster !== null);
  const shown = viewer === 'host' || viewer === seat || !hidden;
  return { name: shown ? seat.name : aliasOf(seat.number), seat: seat.number, bot: null, you: viewer === seat };
}
