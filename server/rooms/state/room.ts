import type { ChangeRecord } from '../../../shared/classroom/record.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { madeAMove } from '../../analysis/outcome.ts';
import { changesIn, settingsAfter } from './changes.ts';
import {
  type ClassFact,
  type Created,
  type Fact,
  type Moved,
  type Reset,
  type Revealed,
  type Scored,
  type SeatFact,
  WHOLE_ROOM,
} from './facts.ts';
import { Keys } from './keys.ts';
import { League } from './league.ts';
import type { LivePlay } from './live-play.ts';
import { Plan } from './plan.ts';
import { RevealedRound } from './revealed-round.ts';
import { RunningRound } from './running-round.ts';
import { type Seat, Seats, voidPlay } from './seats.ts';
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
  settings: Settings;
  plan: Plan;
  readonly keys: Keys;
  readonly seats: Seats;
  /** The rounds that have not been revealed yet, by owner. */
  readonly runningRounds = new Map<number, RunningRound>();
  /** The reveals whose scores are still to be filled in, by `revealKey`. */
  readonly awaitingScores = new Map<string, Revealed>();
  standings: Standings;
  readonly league = new League();
  /** What has been put right, oldest first. */
  readonly changes: ChangeRecord[] = [];
  /** The number of facts applied, the one that created the room included. */
  seq = 1;
  /** The latest round that anyone has started, or 0 before the first. */
  round = 0;
  firstRound = 1;
  /** The seats that have had every round revealed. */
  readonly seatsThrough = new Set<number>();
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
    this.keys = new Keys(created);
    this.seats = new Seats(this.settings.groups.length);
    this.standings = this.newStandings();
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

  /** Whether homework has closed for this seat, which may have a later closing time of its own. */
  isClosedFor(seat: number | undefined): boolean {
    return this.closed && (seat === undefined || !this.seats.extensions.has(seat));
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
      case 'released':
      case 'excused':
      case 'own-deadline':
      case 'own-deadline-passed':
        return this.changeSeat(fact);
      case 'reset':
        return this.reset(fact);
      case 'enrolled':
      case 'replanned':
      case 'grading':
      case 'host-replaced':
        return this.changeClass(fact);
      case 'league-entered':
      case 'league-played':
        this.league.apply(fact);
        return {};
      case 'league-set':
        this.league.apply(fact);
        break;
      case 'presence': {
        const play = this.seats.get(fact.seat).play as LivePlay;
        play.offlineSince = fact.online ? null : fact.at;
        return { newView: seatsAtTable(play) };
      }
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
        this.seatsThrough.clear();
        this.standings = this.newStandings();
        break;
      default:
        throw new Error(`Room ${this.code} holds a fact that this release does not know`);
    }
    return { newView: 'everyone' };
  }

  private newStandings(): Standings {
    return new Standings(() => this.settings, this.seats, this.standingsRules);
  }

  private runningOf(owner: number): RunningRound {
    const running = this.runningRounds.get(owner);
    if (!running) throw new Error(`Room ${this.code} holds a fact about a round that is not running`);
    return running;
  }

  private move(fact: Moved): Change {
    const seat = fact.seat > 0 ? this.seats.get(fact.seat) : null;
    const play = this.runningOf(seat?.play?.round.owner ?? WHOLE_ROOM).apply(fact);
    if (seat && !fact.timedOut) seat.hasMoved = true;
    if (seat && play.finished) seat.timeouts = fact.timedOut && !fact.forfeit ? seat.timeouts + 1 : 0;
    return { news: seatsAtTable(play) };
  }

  private changeSeat(fact: SeatFact): Change {
    const formerHolder = 'tokenHash' in fact && fact.tokenHash ? this.seats.withToken(fact.tokenHash) : undefined;
    this.changes.push(...changesIn(fact, this.settings));
    this.seats.apply(fact);
    if (fact.type === 'excused') this.standings.recount(this.seats.get(fact.seat));
    this.standings.forget();
    return { newView: [fact.seat], news: formerHolder && [formerHolder.number] };
  }

  private changeClass(fact: ClassFact): Change {
    for (const change of changesIn(fact, this.settings)) this.changes.push(change);
    if (fact.type === 'host-replaced') this.keys.replaceHost(fact);
    if (fact.type === 'enrolled') this.keys.addPasses(fact.passHashes, this.settings.roster?.students.length ?? 0);
    this.settings = settingsAfter(fact, this.settings);
    if (fact.type !== 'replanned') return {};
    this.plan = new Plan(this.settings);
    this.standings.forget();
    for (const seat of this.seats.all) this.noteIfThrough(seat);
    return { newView: 'everyone' };
  }

  private reset(fact: Reset): Change {
    const seat = this.seats.get(fact.seat);
    this.changes.push(...changesIn(fact, this.settings));
    if (!fact.hasReveal) this.runningRounds.delete(seat.number);
    voidPlay(seat, fact, this.runningRounds.has(seat.number));
    this.noteIfThrough(seat);
    this.standings.recount(seat);
    return { newView: [seat.number] };
  }

  /** A seat's history holds at most the latest 50 rounds, so this is right only for a plan of that length or less. */
  private noteIfThrough({ number, history }: Seat): void {
    if (history.length >= this.settings.rounds) this.seatsThrough.add(number);
    else this.seatsThrough.delete(number);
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
      seat.playsBegun++;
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
    for (const number of plays.keys()) {
      const seat = this.seats.get(number);
      const { play } = reveal.ownRow(number);
      const { value, skill, rating, timedOut } = play;
      const played = { round, value, skill, rating, timedOut, moved: madeAMove(play) };
      if (seat.history.push(played) > SERVER_LIMITS.plannedRounds) seat.history.shift();
      seat.reveal = reveal;
      seat.playsRevealed = seat.playsBegun;
      this.noteIfThrough(seat);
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
    if (round >= this.firstRound) this.standings.addLateScores(round, incomplete, outcome);
    const reveal = new RevealedRound(round, outcome, this.settings.rank);
    for (const { play } of reveal.rows) {
      const seat = this.seats.get(play.seat as number);
      const entry = seat.history.find((played) => played.round === round);
      if (entry) Object.assign(entry, { skill: play.skill, rating: play.rating });
      if (seat.reveal?.round === round) seat.reveal = reveal;
    }
  }
}

function seatsAtTable({ table }: LivePlay): number[] {
  return table.plays.filter(({ bot }) => !bot).map(({ seat }) => seat);
}
