import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { type Created, type Fact, type Moved, type Revealed, type Scored, type SeatFact, WHOLE_ROOM } from './facts.ts';
import type { LivePlay } from './live-play.ts';
import { Plan } from './plan.ts';
import { RevealedRound } from './revealed-round.ts';
import { RunningRound } from './running-round.ts';
import { Seats } from './seats.ts';
import type { Settings } from './settings.ts';
import { Standings, type StandingsRules } from './standings.ts';
import type { Change } from './view-changes.ts';

/** One instant on two clocks. The play clock skips the time in which no server could take moves. */
export interface Moment {
  wall: number;
  play: number;
}

/** Names one reveal of a room. In homework each seat has its own reveal of each round. */
export function revealKey({ round, owner }: Pick<Revealed, 'round' | 'owner'>): string {
  return `${round} ${owner}`;
}

/** A room's state, which follows from its facts. Nothing but `apply` changes it, and it keeps no old rounds. */
export class Room {
  readonly settings: Settings;
  readonly plan: Plan;
  readonly seats: Seats;
  /** The rounds that have not been revealed yet, by owner. */
  readonly runningRounds = new Map<number, RunningRound>();
  /** The reveals whose scores are still to be filled in, by `revealKey`. */
  readonly awaitingScores = new Map<string, Revealed>();
  standings: Standings;
  /** The number of facts applied, the one that created the room included. */
  seq = 1;
  /** The latest round that anyone has started, or 0 before the first. */
  round = 0;
  firstRound = 1;
  /** How many seats have had the last round revealed. */
  seatsThrough = 0;
  locked = false;
  namesHidden: boolean;
  closesAt: number | null;
  closed = false;
  private pausedAt: number | null = null;
  private behindMs = 0;

  constructor(
    readonly code: string,
    readonly created: Created,
    private readonly standingsRules: StandingsRules,
  ) {
    this.settings = created.settings;
    this.plan = new Plan(this.settings);
    this.seats = new Seats(this.settings.groups.length);
    this.standings = new Standings(this.settings, this.seats, standingsRules);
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
  get running(): RunningRound | undefined {
    return this.runningRounds.get(WHOLE_ROOM);
  }

  /** The time on the room's own clock, which stands still during a pause. */
  time(now: Moment): number {
    return this.pausedAt ?? now.play - this.behindMs;
  }

  /** Takes in the next fact, and says whom it concerns. */
  apply(fact: Fact): Change {
    this.seq++;
    switch (fact.type) {
      case 'test':
      case 'hire':
        return this.move(fact);
      case 'rebound':
      case 'joined':
      case 'renamed':
      case 'removed':
      case 'transferable':
      case 'allowed':
        return this.changeSeat(fact);
      case 'solo-started':
        return this.start(RunningRound.solo(fact, this.plan, this.seats));
      case 'market-started':
        return this.start(RunningRound.market(fact, this.plan, this.seats));
      case 'dealt':
        return this.giveToSeats([this.runningOf(WHOLE_ROOM).enter(fact.deal, fact.at)]);
      case 'revealed':
        return this.reveal(fact);
      case 'extended':
        return this.extend(fact.extraMs, fact.seat);
      case 'scored':
        this.fillInScores(fact);
        break;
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
        this.seatsThrough = 0;
        this.standings = new Standings(this.settings, this.seats, this.standingsRules);
        break;
      default:
        throw new Error(`Room ${this.code} holds a fact that this release does not know`);
    }
    return { newView: 'everyone' };
  }

  private runningOf(owner: number): RunningRound {
    const running = this.runningRounds.get(owner);
    if (!running) throw new Error(`Room ${this.code} holds a fact about a round that is not running`);
    return running;
  }

  private move(fact: Moved): Change {
    const seat = fact.seat > 0 ? this.seats.get(fact.seat) : null;
    const play = this.runningOf(seat?.play?.round.owner ?? WHOLE_ROOM).apply(fact);
    if (seat && play.finished) seat.timeouts = fact.timedOut && !fact.forfeit ? seat.timeouts + 1 : 0;
    return { news: seatsAtTable(play) };
  }

  private changeSeat(fact: SeatFact): Change {
    const formerHolder = 'tokenHash' in fact ? this.seats.withToken(fact.tokenHash) : undefined;
    this.seats.apply(fact);
    this.standings.forget();
    return { newView: [fact.seat], news: formerHolder && [formerHolder.number] };
  }

  private start(running: RunningRound): Change {
    this.runningRounds.set(running.owner, running);
    this.round = Math.max(this.round, running.number);
    return this.giveToSeats([...running.plays.values()]);
  }

  private giveToSeats(plays: readonly LivePlay[]): Change {
    for (const play of plays) {
      const seat = this.seats.get(play.seat);
      seat.earlierPlay = seat.play;
      seat.play = play;
    }
    return { news: plays.map(({ seat }) => seat) };
  }

  private extend(extraMs: number, seat: number | null): Change {
    const play = seat === null ? null : this.seats.get(seat).play;
    (play?.round ?? this.running)?.timer.extend(extraMs, seat);
    // Everyone at a table sees the clock of whoever is to move there.
    return { newView: play ? seatsAtTable(play) : 'everyone' };
  }

  private reveal(fact: Revealed): Change {
    const { round, owner, outcome } = fact;
    if (outcome.scoresPending) this.awaitingScores.set(revealKey(fact), fact);
    const { plays } = this.runningOf(owner);
    const reveal = new RevealedRound(round, outcome, this.settings.rank);
    this.runningRounds.delete(owner);
    this.standings.add(round, outcome);
    if (round === this.lastRound) this.seatsThrough += plays.size;
    for (const number of plays.keys()) {
      const seat = this.seats.get(number);
      const { value, rating } = reveal.ownRow(number).play;
      if (seat.history.push({ round, value, rating }) > SERVER_LIMITS.plannedRounds) seat.history.shift();
      seat.reveal = reveal;
    }
    // Those who came too late for the round get no reveal, and learn from a new view that it is over.
    const someMissed = owner === WHOLE_ROOM && plays.size < this.seats.count;
    const missed = someMissed ? this.seats.all.map(({ number }) => number).filter((number) => !plays.has(number)) : [];
    return { news: [...plays.keys()], newView: missed };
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
}

function seatsAtTable({ table }: LivePlay): number[] {
  return table.plays.filter(({ bot }) => !bot).map(({ seat }) => seat);
}
