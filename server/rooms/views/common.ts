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
    ...(room.settings.sharedControl && { sharedControl: true }),
    daily: room.settings.daily ?? null,
    hasRoster: roster !== null,
    ...(joinBy && { joinBy }),
    ...(rehearsal && { rehearsal }),
    platform: room.settings.platform,
    ...(room.league.settings && { league: true as const }),
    locked,
    paused,
    namesHidden,
    homework: homework && {
      ...(room.opensAt !== null && { opensAt: room.opensAt }),
      closesAt,
      remainingMs: Math.max(0, closesAt - now.wall),
      closed: room.isClosedFor(seat?.number),
      graded: homework.graded,
      holdReviews: homework.holdReviews,
    },
  };
}

/** With `detailed`, which is for a seat that has finished, a room that lists names also says how far each person is. */
export function progressOf(room: Room, detailed = false): Progress {
  const { seats, running } = room;
  const policy = policyOf(room);
  const listed = policy.listsNames && seats.count <= SMALL_ROOM && !room.namesHidden;
  const names = listed ? seats.present().map((seat) => listedName(room, seat)) : [];
  const progress = { seats: seats.count, ...policy.progress(room), names };
  if (!detailed || names.length < 2 || !running) return progress;
  const present = [...running.plays.values()].filter(({ seat }) => !seats.inactive.has(seat));
  const players = present.map(({ seat, moves, finished }) => ({
    seat,
    name: listedName(room, seats.get(seat)),
    moves: moves.length,
    finished,
  }));
  return { ...progress, players };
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
): Pick<Result, 'name' | 'seat' | 'bot' | 'you' | 'mark'> {
  if (bot) return { name: BOT_CATALOGUE[bot].name, seat: null, bot, you: false };
  const seat = room.seats.get(number as number);
  const hidden = room.namesHidden || seat.removed || (viewer !== 'projector' && room.settings.roster !== null);
  const shown = viewer === 'host' || viewer === seat || !hidden;
  const player = { name: shown ? seat.name : aliasOf(seat.number), seat: seat.number, bot: null, you: viewer === seat };
  if (room.seats.inactive.has(seat.number)) return { ...player, mark: 'left' };
  return (viewer === 'host' || !hidden) && room.seats.hasLookalike(seat) ? { ...player, mark: 'lookalike' } : player;
}

/** A seat's name for a list of names alone. Where another looks the same, the seat's alias tells them apart. */
export function listedName({ seats }: Room, seat: Seat): string {
  return seats.hasLookalike(seat) ? `${seat.name} (${aliasOf(seat.number)})` : seat.name;
}
