import { ShortlistError } from '../../../shared/errors.ts';
import type { Joined, SeatFact } from './facts.ts';
import type { LivePlay } from './live-play.ts';
import { comparable } from './names.ts';
import type { RevealedRound } from './revealed-round.ts';

export interface Seat {
  readonly number: number;
  readonly group: number;
  readonly rosterIndex: number | null;
  readonly bot: boolean;
  name: string;
  tokenHash: string | null;
  removed: boolean;
  /** The seat's standing extra time. */
  extraMs: number;
  transfer: { passHash: string; expiresAt: number } | null;
  /** The seat's latest play, and the one before it, whose last move may still be sent again. */
  play: LivePlay | null;
  earlierPlay: LivePlay | null;
  reveal: RevealedRound | null;
  /** The figures of its latest rounds, oldest first. */
  readonly history: { round: number; value: number; rating: number | null }[];
  /** How many rounds in a row the clock has hired for it. */
  timeouts: number;
}

/** The latest round that the seat has entered, or 0 before its first. */
export function latestRoundOf({ play }: Seat): number {
  return play?.round.number ?? 0;
}

/** The seat's play in this round, if it is one of the two that are kept. */
export function playIn({ play, earlierPlay }: Seat, round: number): LivePlay | null {
  if (play?.round.number === round) return play;
  return earlierPlay?.round.number === round ? earlierPlay : null;
}

/** A room's seats, numbered from 1 in the order of joining. */
export class Seats {
  readonly all: Seat[] = [];
  readonly removed = new Set<number>();
  readonly groupSizes: number[];
  private readonly byToken = new Map<string, Seat>();
  private readonly byName = new Map<string, Seat>();
  private readonly byRosterIndex = new Map<number, Seat>();

  constructor(groups: number) {
    this.groupSizes = Array(groups).fill(0);
  }

  /** How many have not been removed. */
  get count(): number {
    return this.all.length - this.removed.size;
  }

  present(): Seat[] {
    return this.all.filter(({ removed }) => !removed);
  }

  get(number: number): Seat {
    const seat = this.all[number - 1];
    if (!seat) throw new ShortlistError('not_found', `There is no seat ${number} in this room.`);
    return seat;
  }

  withToken(tokenHash: string): Seat | undefined {
    return this.byToken.get(tokenHash);
  }

  withName(name: string): Seat | undefined {
    return this.byName.get(comparable(name));
  }

  withRosterIndex(index: number): Seat | undefined {
    return this.byRosterIndex.get(index);
  }

  apply(fact: SeatFact): void {
    const seat = fact.type === 'joined' ? this.add(fact) : this.get(fact.seat);
    switch (fact.type) {
      case 'joined':
      case 'rebound':
        this.bind(seat, fact.tokenHash);
        break;
      case 'renamed':
        if (this.withName(seat.name) === seat) this.byName.delete(comparable(seat.name));
        seat.name = fact.name;
        this.byName.set(comparable(seat.name), seat);
        break;
      case 'removed':
        seat.removed = fact.removed;
        this.removed[fact.removed ? 'add' : 'delete'](seat.number);
        break;
      case 'transferable':
        seat.transfer = { passHash: fact.passHash, expiresAt: fact.expiresAt };
        break;
      case 'allowed':
        seat.extraMs = fact.extraMs;
    }
  }

  private add({ seat: number, name, group, rosterIndex, bot }: Joined): Seat {
    const seat: Seat = {
      number,
      name,
      group,
      rosterIndex,
      bot,
      tokenHash: null,
      removed: false,
      extraMs: 0,
      transfer: null,
      play: null,
      earlierPlay: null,
      reveal: null,
      history: [],
      timeouts: 0,
    };
    this.all.push(seat);
    this.groupSizes[group]++;
    this.byName.set(comparable(name), seat);
    if (rosterIndex !== null) this.byRosterIndex.set(rosterIndex, seat);
    return seat;
  }

  /** A seat has one token and a token one seat: a shared device that opens another personal link leaves its first seat. */
  private bind(seat: Seat, tokenHash: string): void {
    const formerSeat = this.byToken.get(tokenHash);
    if (formerSeat) formerSeat.tokenHash = null;
    if (seat.tokenHash) this.byToken.delete(seat.tokenHash);
    seat.tokenHash = tokenHash;
    seat.transfer = null;
    this.byToken.set(tokenHash, seat);
  }
}
