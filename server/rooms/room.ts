import { SERVER_LIMITS } from '../../shared/limits.ts';
import type { Created, Deal, Fact, Revealed, Scored } from './facts.ts';
import { MarketSitting } from './market-sitting.ts';
import { Plan } from './plan.ts';
import { RevealedRound, type Row } from './revealed-round.ts';
import { type Seat, Seats } from './seats.ts';
import type { Settings } from './settings.ts';
import type { Play, Sitting } from './sitting.ts';
import { SoloSitting } from './solo-sitting.ts';
import { Standings } from './standings.ts';

/** One instant on two clocks. The play clock skips the time in which no server could take moves. */
export interface Moment {
  wall: number;
  play: number;
}

/** Names one reveal of a room. In homework each seat has its own reveal of each round. */
export function revealKey({ round, owner }: Pick<Revealed, 'round' | 'owner'>): string {
  return `${round} ${owner}`;
}

/** A room's state: the fold of its facts. Nothing but `apply` changes it, and finished rounds do not pile up in it. */
export class Room {
  readonly settings: Settings;
  readonly plan: Plan;
  readonly seats: Seats;
  /** The rounds not yet revealed, by owner. */
  readonly sittings = new Map<number, Sitting>();
  /** The reveals whose scores are still to be filled in, by `revealKey`. */
  readonly awaitingScores = new Map<string, Revealed>();
  standings: Standings;
  /** The number of facts applied. */
  seq = 1;
  /** Grows with each change that calls for a fresh view at every seat. */
  revision = 0;
  /** The latest round started by anyone. */
  round = 0;
  firstRound = 1;
  locked = false;
  namesHidden: boolean;
  closesAt: number | null;
  closed = false;
  deleted = false;
  private pausedAt: number | null = null;
  private behindMs = 0;

  /** Facts recorded and not yet handed to the store. */
  unsaved: Fact[] = [];
  /** Seats with news that their sockets may not have had. */
  readonly touched = new Set<Seat>();

  constructor(
    readonly code: string,
    readonly created: Created,
  ) {
    this.settings = created.settings;
    this.plan = new Plan(this.settings);
    this.seats = new Seats(this.settings.groups.length);
    this.standings = new Standings(this.settings, this.seats);
    this.namesHidden = this.settings.roster !== null;
    this.closesAt = this.settings.homework?.closesAt ?? null;
  }

  get lastRound(): number {
    return this.firstRound + this.settings.rounds - 1;
  }

  get paused(): boolean {
    return this.pausedAt !== null;
  }

  /** The round that the whole room is playing. */
  get running(): Sitting | undefined {
    return this.sittings.get(0);
  }

  get over(): boolean {
    return this.sittings.size === 0 && (this.settings.homework ? this.closed : this.round >= this.lastRound);
  }

  get reviewsHeld(): boolean {
    return this.settings.homework?.holdReviews === true && !this.closed;
  }

  /** The room's own clock. */
  time(now: Moment): number {
    return this.pausedAt ?? now.play - this.behindMs;
  }

  record(fact: Fact): void {
    this.unsaved.push(fact);
    this.apply(fact);
  }

  apply(fact: Fact): void {
    this.seq++;
    switch (fact.type) {
      case 'test':
      case 'hire': {
        const sitting = this.sittings.get(this.settings.homework ? fact.seat : 0) as Sitting;
        for (const { seat } of sitting.apply(fact)) if (seat > 0) this.touched.add(this.seats.get(seat));
        if (fact.type === 'hire' && fact.seat > 0) {
          const seat = this.seats.get(fact.seat);
          seat.timeouts = fact.timedOut && !fact.forfeit ? seat.timeouts + 1 : 0;
        }
        return;
      }
      case 'rebound':
      case 'joined':
      case 'renamed':
      case 'removed':
      case 'transferable':
      case 'allowed': {
        const formerHolder = 'tokenHash' in fact && this.seats.withToken(fact.tokenHash);
        if (formerHolder) this.touched.add(formerHolder);
        this.touched.add(this.seats.apply(fact));
        this.standings.forget();
        return;
      }
      case 'solo-started': {
        const sitting = new SoloSitting(fact, this.plan);
        for (const deal of fact.deals) this.deal(sitting, deal, fact.at);
        if (fact.deals.length === 0) sitting.dealToBots();
        this.begin(sitting);
        return;
      }
      case 'market-started': {
        const sitting = new MarketSitting(fact, this.plan, this.seats);
        for (const play of sitting.plays.values()) this.seat(play);
        this.begin(sitting);
        return;
      }
      case 'dealt':
        this.deal(this.running as SoloSitting, fact.deal, fact.at);
        return;
      case 'revealed':
        this.reveal(fact);
        return;
      case 'scored':
        this.fillInScores(fact);
        break;
      case 'extended':
        this.extend(fact.extraMs, fact.seat);
        return;
      case 'paused':
        this.pausedAt = fact.at;
        break;
      case 'resumed':
        this.pausedAt = null;
        this.behindMs = fact.behindMs;
        break;
      case 'locked':
        this.locked = fact.locked;
        break;
      case 'names-hidden':
        this.namesHidden = fact.hidden;
        break;
      case 'closing-moved':
        this.closesAt = fact.closesAt;
        this.closed = false;
        break;
      case 'closed':
        this.closed = true;
        break;
      case 'rematched':
        this.firstRound = this.round + 1;
        this.standings = new Standings(this.settings, this.seats);
        break;
      default:
        throw new Error(`Room ${this.code} holds a fact that this release does not know`);
    }
    this.revision++;
  }

  private begin(sitting: Sitting): void {
    this.sittings.set(sitting.owner, sitting);
    this.round = Math.max(this.round, sitting.round);
  }

  private deal(sitting: SoloSitting, deal: Deal, at: number): void {
    this.seat(sitting.deal(this.seats.get(deal.seat), deal, at));
  }

  private seat(play: Play): void {
    const seat = this.seats.get(play.seat);
    seat.earlierPlay = seat.play;
    seat.play = play;
    this.touched.add(seat);
  }

  private extend(extraMs: number, number: number | null): void {
    if (number === null) {
      this.running?.extend(extraMs, null);
      this.revision++;
      return;
    }
    const play = this.seats.get(number).play as Play;
    play.sitting.extend(extraMs, number);
    // In a market the whole table watches this seat's clock.
    for (const other of play.sitting.mode === 'market' ? play.pool.plays : [play]) {
      if (other.seat < 0) continue;
      this.seats.get(other.seat).revision++;
      this.touched.add(this.seats.get(other.seat));
    }
  }

  private fillInScores(fact: Scored): void {
    const { round, outcome } = fact;
    const { outcome: incomplete } = this.awaitingScores.get(revealKey(fact)) as Revealed;
    this.awaitingScores.delete(revealKey(fact));
    // A rematch has standings of its own, in which earlier rounds do not count.
    if (round >= this.firstRound) this.standings.addLateScores(incomplete, outcome);
    const reveal = new RevealedRound(round, outcome, this.settings.rank);
    for (const { play } of reveal.rows) {
      const seat = this.seats.get(play.seat as number);
      const entry = seat.history.find((played) => played.round === round);
      if (entry) entry.rating = play.rating;
      if (seat.reveal?.round === round) seat.reveal = reveal;
    }
  }

  private reveal(fact: Revealed): void {
    const { round, owner, outcome } = fact;
    if (outcome.scoresPending) this.awaitingScores.set(revealKey(fact), fact);
    const sitting = this.sittings.get(owner) as Sitting;
    const reveal = new RevealedRound(round, outcome, this.settings.rank);
    this.sittings.delete(owner);
    this.standings.add(round, outcome);
    for (const number of sitting.plays.keys()) {
      const seat = this.seats.get(number);
      const { value, rating } = (reveal.rowOf(number) as Row).play;
      if (seat.history.push({ round, value, rating }) > SERVER_LIMITS.plannedRounds) seat.history.shift();
      seat.reveal = reveal;
      this.touched.add(seat);
    }
    // Those who came too late for the round learn that it is over.
    if (owner === 0 && sitting.plays.size < this.seats.count) {
      for (const seat of this.seats.all) {
        if (sitting.plays.has(seat.number)) continue;
        seat.revision++;
        this.touched.add(seat);
      }
    }
  }
}
