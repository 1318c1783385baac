import type { PlayResult } from '../../../shared/classroom/class-facts.ts';
import { takesPart } from '../../../shared/classroom/round-record.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { shapeOf } from '../../../shared/lookalikes.ts';
import { ownMoveCount } from '../../analysis/outcome.ts';
import type { Joined, Reset, SeatFact } from './facts.ts';
import type { LivePlay } from './live-play.ts';
import { comparable } from './names.ts';
import type { RevealedRound } from './revealed-round.ts';

export interface Seat {
  readonly number: number;
  readonly group: number;
  readonly rosterIndex: number | null;
  readonly bot: boolean;
  name: string;
  /** What the name looks like. */
  shape: string;
  tokenHash: string | null;
  /** The server plays this seat, in a rehearsal. */
  readonly simulated: boolean;
  removed: boolean;
  /** It was removed because its student has left the course on its platform. */
  dropped: boolean;
  /** True while the seat waits for its student: it was given back, or was made to hold a teacher's change. */
  unclaimed: boolean;
  /** How often it has been given back. */
  releases: number;
  /** How many moves of its own it had when it was last given back. They are not its present holder's. */
  earlierMoves: number;
  /** The rounds that count in none of its grades. */
  excused: readonly number[];
  /** Its own closing time for homework. It stays here once it has passed. */
  closesAt: number | null;
  /** Its voided plays, oldest first. */
  voided: readonly Pick<Reset, 'round' | 'hasReveal' | 'sameDeal'>[];
  /** The seat's standing extra time. */
  extraMs: number;
  transfer: { passHash: string; expiresAt: number; own?: true } | null;
  /** The devices that handed the seat on by a pass of their own. Each of them may take it back. */
  formerTokens: readonly string[];
  /** The seat's latest play, and the one before it, whose last move may still be sent again. */
  play: LivePlay | null;
  earlierPlay: LivePlay | null;
  reveal: RevealedRound | null;
  /** How many plays it has begun, and how many it had begun at its latest reveal. */
  playsBegun: number;
  playsRevealed: number;
  /** Its latest rounds, in the order of their reveals. For a class, that is all of them. */
  history: readonly PlayResult[];
  /** How many rounds in a row the clock has hired for it. */
  timeouts: number;
}

/** The latest round that the seat has entered, or 0 before its first. */
export function latestRoundOf({ play }: Seat): number {
  return play?.round.number ?? 0;
}

/** How many moves the seat's present holder has made, in the plays that have not been voided. */
export function movesOfHolder({ history, play, playsBegun, playsRevealed, earlierMoves }: Seat): number {
  const running = play && playsBegun > playsRevealed ? ownMoveCount(play) : 0;
  return history.reduce((sum, { ownMoves }) => sum + ownMoves, running) - earlierMoves;
}

/** How many of the seat's plays of this round have been voided. It is undefined for none, as in a stored fact. */
export function attemptAt({ voided }: Seat, round: number): number | undefined {
  return voided.filter((play) => play.round === round).length || undefined;
}

/** Takes a round out of the seat's results. Unless it is in the middle of another round, the seat is back in the lobby. */
export function voidPlay(seat: Seat, { round, hasReveal, sameDeal }: Reset, isPlayingAnother: boolean): void {
  seat.voided = [...seat.voided, { round, hasReveal, sameDeal }];
  seat.history = seat.history.filter((played) => played.round !== round);
  seat.earlierPlay = null;
  seat.reveal = null;
  if (!isPlayingAnother) seat.play = null;
}

/** The seat's play in this round, if it is one of the two that are kept. */
export function playIn({ play, earlierPlay }: Seat, round: number): LivePlay | null {
  if (play?.round.number === round) return play;
  return earlierPlay?.round.number === round ? earlierPlay : null;
}

/** How many of a seat's former devices are remembered. */
const FORMER_DEVICES = 3;

/** A room's seats, numbered from 1 in the order of joining. */
export class Seats {
  readonly all: Seat[] = [];
  /** The seats that take no part, because they are removed or nobody holds them. */
  readonly inactive = new Set<number>();
  /** The closing times that are a seat's own and have not passed, by seat. */
  readonly extensions = new Map<number, number>();
  readonly groupSizes: number[];
  /** The seats that `toChange` has given out since this was last emptied. Their sockets are brought up to date first. */
  readonly changed = new Set<Seat>();
  changeCount = 0;
  private readonly byToken = new Map<string, Seat>();
  private readonly byName = new Map<string, Seat>();
  /** How many of the seats that take part have a name of each shape. */
  private readonly shapes = new Map<string, number>();
  private readonly byRosterIndex = new Map<number, Seat>();

  constructor(groups: number) {
    this.groupSizes = Array(groups).fill(0);
  }

  /** How many take part. */
  get count(): number {
    return this.all.length - this.inactive.size;
  }

  present(): Seat[] {
    return this.all.filter(({ number }) => !this.inactive.has(number));
  }

  get(number: number): Seat {
    const seat = this.all[number - 1];
    if (!seat) throw new ShortlistError('not_found', `There is no seat ${number} in this room.`);
    return seat;
  }

  /** The seat, for a fact that is about to change it. */
  toChange(number: number): Seat {
    const seat = this.get(number);
    this.changed.add(seat);
    this.changeCount++;
    return seat;
  }

  withToken(tokenHash: string): Seat | undefined {
    return this.byToken.get(tokenHash);
  }

  withName(name: string): Seat | undefined {
    return this.byName.get(comparable(name));
  }

  /** Whether the name of a seat that takes part looks like that of another. */
  hasLookalike({ shape }: Seat): boolean {
    return (this.shapes.get(shape) ?? 0) > 1;
  }

  withRosterIndex(index: number): Seat | undefined {
    return this.byRosterIndex.get(index);
  }

  apply(fact: SeatFact): void {
    if (fact.type === 'joined') this.add(fact);
    const seat = this.toChange(fact.seat);
    this.countShape(seat, -1);
    switch (fact.type) {
      case 'joined':
      case 'rebound': {
        const former =
          fact.type === 'rebound' && fact.handedOn ? [...seat.formerTokens, seat.tokenHash ?? []].flat() : [];
        this.bind(seat, fact.tokenHash);
        seat.formerTokens = former.filter((token) => token !== fact.tokenHash).slice(-FORMER_DEVICES);
        seat.unclaimed = fact.tokenHash === null;
        break;
      }
      case 'pass-replaced':
        this.bind(seat, null);
        break;
      case 'released':
        this.bind(seat, null);
        seat.unclaimed = true;
        seat.releases++;
        seat.earlierMoves += movesOfHolder(seat);
        break;
      case 'excused':
        seat.excused = [...seat.excused.filter((round) => round !== fact.round), ...(fact.excused ? [fact.round] : [])];
        break;
      case 'own-deadline':
        seat.closesAt = fact.closesAt;
        if (fact.closesAt === null) this.extensions.delete(seat.number);
        else this.extensions.set(seat.number, fact.closesAt);
        break;
      case 'own-deadline-passed':
        this.extensions.delete(seat.number);
        break;
      case 'renamed':
        if (this.withName(seat.name) === seat) this.byName.delete(comparable(seat.name));
        seat.name = fact.name;
        seat.shape = shapeOf(fact.name);
        this.byName.set(comparable(seat.name), seat);
        break;
      case 'removed':
        seat.removed = fact.removed;
        seat.dropped = fact.dropped === true;
        break;
      case 'transferable':
        seat.transfer = { passHash: fact.passHash, expiresAt: fact.expiresAt, own: fact.own };
        break;
      case 'allowed':
        seat.extraMs = fact.extraMs;
    }
    if (takesPart(seat)) this.inactive.delete(seat.number);
    else this.inactive.add(seat.number);
    this.countShape(seat, 1);
  }

  private countShape(seat: Seat, step: 1 | -1): void {
    if (takesPart(seat)) this.shapes.set(seat.shape, (this.shapes.get(seat.shape) ?? 0) + step);
  }

  private add({ seat: number, name, group, rosterIndex, bot, simulated }: Joined): void {
    const seat: Seat = {
      number,
      name,
      shape: shapeOf(name),
      group,
      rosterIndex,
      bot,
      tokenHash: null,
      simulated: simulated === true,
      removed: false,
      dropped: false,
      unclaimed: true,
      releases: 0,
      earlierMoves: 0,
      excused: [],
      closesAt: null,
      voided: [],
      playsBegun: 0,
      playsRevealed: 0,
      extraMs: 0,
      transfer: null,
      formerTokens: [],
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
  }

  /** A seat has one token and a token one seat: a shared device that opens another personal link leaves its first seat. */
  private bind(seat: Seat, tokenHash: string | null): void {
    const formerSeat = tokenHash && this.byToken.get(tokenHash);
    if (formerSeat) this.toChange(formerSeat.number).tokenHash = null;
    if (seat.tokenHash) this.byToken.delete(seat.tokenHash);
    seat.tokenHash = tokenHash;
    seat.transfer = null;
    seat.formerTokens = [];
    if (tokenHash) this.byToken.set(tokenHash, seat);
  }
}
