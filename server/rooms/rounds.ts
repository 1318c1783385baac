import type { BotId } from '../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { MARKET_FIRMS } from '../../shared/limits.ts';
import type { Outcome } from '../analysis/outcome.ts';
import { freshSeed } from '../oracle/draw.ts';
import type { Deal, TableDeal } from './facts.ts';
import type { Moment, Room } from './room.ts';
import type { Seat } from './seats.ts';
import type { Sitting } from './sitting.ts';
import { SoloSitting } from './solo-sitting.ts';

/** The bots that take a class's empty chairs, in this order. */
const STAND_INS: BotId[] = ['rival', 'sequential', 'lookahead', 'alg-gen-eager', 'random'];

/** Starts the room's next round, and returns its number. Naming one that has started changes nothing. */
export function startRound(room: Room, wanted: number | undefined, now: Moment): number {
  if (room.settings.homework) throw new ShortlistError('invalid', 'In homework each student begins their own rounds.');
  if (wanted !== undefined && wanted <= room.round) return wanted;
  if (wanted === undefined && room.running && runsByItself(room)) return room.round;
  const round = room.round + 1;
  if (room.running) throw new ShortlistError('round_running', `Round ${room.round} has not been revealed yet.`);
  if (room.over) throw new ShortlistError('closed', 'The last round has been played.');
  if (wanted !== undefined && wanted !== round)
    throw new ShortlistError('invalid', `The next round is round ${round}.`);
  const missing = missingPlayers(room);
  if (missing) throw new ShortlistError('invalid', missing);

  if (room.paused) setPaused(room, false, now);
  const at = room.time(now);
  const seats = room.seats.present();
  if (room.plan.mode(round) === 'market') {
    room.record({ type: 'market-started', round, at, tables: layTables(room, seats, round) });
  } else {
    const seed = room.settings.draws === 'same' || seats.length === 0 ? freshSeed() : null;
    room.record({
      type: 'solo-started',
      round,
      at,
      owner: 0,
      seed,
      deals: seats.map((seat) => dealFor(seat, seed !== null)),
    });
  }
  return round;
}

/** Homework: begins one student's next round. There is no second try. */
export function beginRound(room: Room, seat: Seat, round: number, now: Moment): void {
  if (!room.settings.homework) throw new ShortlistError('forbidden', 'In this room the host starts each round.');
  const latest = seat.play?.sitting.round ?? 0;
  if (room.sittings.has(seat.number)) {
    if (round === latest) return;
    throw new ShortlistError('round_running', `Finish round ${latest} first.`);
  }
  if (round <= latest)
    throw new ShortlistError('round_over', `Round ${round} has been played, and there is no second try.`);
  if (room.closed) throw new ShortlistError('closed', 'This homework has closed.');
  if (latest === room.lastRound) throw new ShortlistError('closed', 'The last round has been played.');
  if (round !== latest + 1) throw new ShortlistError('invalid', `The next round is round ${latest + 1}.`);
  checkNotPaused(room);
  const deals = [dealFor(seat, false)];
  room.record({ type: 'solo-started', round, at: room.time(now), owner: seat.number, seed: null, deals });
}

/** Deals a newcomer into the running round if there is time. A market's tables are set, so there they wait. */
export function dealInLate(room: Room, seat: Seat, now: Moment): void {
  const sitting = room.running;
  const at = room.time(now);
  if (sitting instanceof SoloSitting && !sitting.plays.has(seat.number) && sitting.hasTimeFor(seat, at)) {
    room.record({ type: 'dealt', deal: dealFor(seat, sitting.sharesDraw), at });
  }
}

/** Makes whatever the clock calls for happen: hires for those out of time, and the close of homework. */
export function keepTime(room: Room, now: Moment): void {
  if (room.closesAt !== null && room.closesAt <= now.wall && !room.closed) room.record({ type: 'closed' });
  for (const sitting of room.sittings.values()) forceHires(room, sitting, now, room.closed);
}

export function forceHires(room: Room, sitting: Sitting, now: Moment, ending: boolean): void {
  for (const fact of sitting.forcedHires(room.time(now), room.seats.removed, ending)) room.record(fact);
}

/** The wall-clock time by which `keepTime` must run again. */
export function nextDeadline(room: Room, now: Moment): number {
  let earliest = room.closed ? Number.POSITIVE_INFINITY : (room.closesAt ?? Number.POSITIVE_INFINITY);
  if (room.paused) return earliest;
  for (const sitting of room.sittings.values()) {
    earliest = Math.min(earliest, now.wall + sitting.nextDeadline() - room.time(now));
  }
  return earliest;
}

/** Reveals a scored round, unless another server has done so. A match of bots alone goes straight on. */
export function revealRound(room: Room, { round, owner }: Sitting, outcome: Outcome, now: Moment): void {
  if (room.sittings.get(owner)?.round !== round) return;
  room.record({ type: 'revealed', round, owner, outcome });
  if (runsByItself(room) && !room.over && !room.paused && !missingPlayers(room)) startRound(room, undefined, now);
}

/** Not a room whose people have all been removed: that one waits for new ones. */
function runsByItself({ settings, seats }: Room): boolean {
  const deserted = seats.count === 0 && seats.all.length > 0;
  return settings.kind === 'match' && !deserted && seats.all.every(({ bot, removed }) => bot || removed);
}

export function setPaused(room: Room, paused: boolean, now: Moment): void {
  if (paused === room.paused) return;
  const at = room.time(now);
  room.record(paused ? { type: 'paused', at } : { type: 'resumed', behindMs: now.play - at });
}

export function checkNotPaused(room: Room): void {
  if (room.paused) throw new ShortlistError('paused', 'The host has paused the room.');
}

function dealFor({ number }: Seat, sharesDraw: boolean): Deal {
  return sharesDraw ? { seat: number } : { seat: number, seed: freshSeed() };
}

function missingPlayers(room: Room): string | null {
  const { kind, bots } = room.settings;
  const players = room.seats.count + (kind === 'match' ? bots.length : 0);
  if (players === 0) return 'Nobody has joined yet.';
  const alone = kind === 'match' && room.plan.mode(1) === 'market' && players < MARKET_FIRMS.min;
  return alone ? `A market needs at least ${MARKET_FIRMS.min} firms.` : null;
}

/** People sit in the order of joining, bots after them, and the first turn moves on by one each round. */
function layTables(room: Room, seats: Seat[], round: number): TableDeal[] {
  const { kind, bots, groups, tableSize } = room.settings;
  const table = (group: number, people: Seat[], others: BotId[]): TableDeal => {
    const firms = [...people.map(({ number }) => number), ...others];
    const first = (round - room.firstRound) % firms.length;
    return { seed: freshSeed(), group, firms: [...firms.slice(first), ...firms.slice(0, first)] };
  };
  if (kind === 'match') return [table(0, seats, bots)];
  return groups.flatMap((_, group) => {
    const members = seats.filter((seat) => seat.group === group);
    const count = Math.ceil(members.length / tableSize);
    return Array.from({ length: count }, (_, i) => {
      const people = members.slice(
        Math.ceil((i * members.length) / count),
        Math.ceil(((i + 1) * members.length) / count),
      );
      return table(group, people, STAND_INS.slice(0, tableSize - people.length));
    });
  });
}
