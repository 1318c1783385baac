import type { BotId } from '../../../shared/bots/catalogue.ts';
import { freshSeed } from '../../oracle/draw.ts';
import { type SeatEntry, type TableEntry, WHOLE_ROOM } from '../state/facts.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { attemptAt, type Seat } from '../state/seats.ts';
import { dealFor } from './deals.ts';

// The facts that bring seats into a round. This is where a live round's seeds are made and its deals are picked.

/** Who shares one table in a market. */
export interface Seating {
  group: number;
  seats: Seat[];
  bots: readonly BotId[];
}

/** Starts a round for every seat. `seatings` is asked only if the round is a market. */
export function startForRoom(edit: RoomEdit, round: number, seatings: (seats: Seat[]) => Seating[]): void {
  const { room, at } = edit;
  const seats = room.seats.present();
  if (room.plan.mode(round) === 'market') {
    const tables = seatings(seats).map((seating, table) => tableEntry(room, round, seating, table));
    edit.record({ type: 'market-started', round, at, tables });
    return;
  }
  const seed = room.settings.draws === 'same' || seats.length === 0 ? freshSeed() : null;
  const deals = seats.map((seat) => seatEntry(edit.room, round, seat, seed !== null));
  const scenarios = room.settings.groups.map((_, group) =>
    seed === null ? null : (dealFor(room, round, group, 0) ?? null),
  );
  edit.record({
    type: 'solo-started',
    round,
    at,
    owner: WHOLE_ROOM,
    seed,
    deals,
    ...(scenarios.some((deal) => deal !== null) && { scenarios }),
  });
}

/** Starts a round that one seat plays, and has revealed, without the others. */
export function startForSeat(edit: RoomEdit, round: number, seat: Seat): void {
  const deals = [seatEntry(edit.room, round, seat, false)];
  const attempt = attemptAt(seat, round);
  edit.record({ type: 'solo-started', round, attempt, at: edit.at, owner: seat.number, seed: null, deals });
}

/** Brings a newcomer into the room's running round, if that can still take one. */
export function enterLate(edit: RoomEdit, seat: Seat): void {
  const { room, at } = edit;
  const { running } = room;
  if (!running || running.plays.has(seat.number) || room.seats.inactive.has(seat.number)) return;
  const { limitMs } = room.plan.game(running.number, seat.group);
  if (running.timer.admitsLate(at, limitMs, seat.extraMs)) {
    edit.record({ type: 'dealt', deal: seatEntry(room, running.number, seat, running.sharesDraw), at });
  }
}

function seatEntry(room: Room, round: number, seat: Seat, sharesDraw: boolean): SeatEntry {
  const { number, group } = seat;
  const newDeals = seat.voided.filter((play) => play.round === round && !play.sameDeal).length;
  return sharesDraw
    ? { seat: number }
    : { seat: number, seed: freshSeed(), scenario: dealFor(room, round, group, number, newDeals) };
}

/** People sit in the order of joining with the bots after them, and the first turn moves on by one in each round. */
function tableEntry(room: Room, round: number, { group, seats, bots }: Seating, table: number): TableEntry {
  const firms = [...seats.map(({ number }) => number), ...bots];
  const first = (round - room.firstRound) % firms.length;
  return {
    seed: freshSeed(),
    group,
    scenario: dealFor(room, round, group, table),
    firms: [...firms.slice(first), ...firms.slice(0, first)],
  };
}
