import type { ChangeRecord } from '../../../shared/classroom/class-facts.ts';
import { resultOf } from '../../analysis/outcome.ts';
import { changesIn, settingsAfter } from './changes.ts';
import {
  type ClassFact,
  type Created,
  type Fact,
  isMove,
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
import { Results } from './results.ts';
import { RevealedRound } from './revealed-round.ts';
import { RunningRound } from './running-round.ts';
import { Seats, voidPlay } from './seats.ts';
import type { Settings } from './settings.ts';
import { StoredSizes } from './stored-sizes.ts';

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
  results: Results;
  readonly stored = new StoredSizes();
  readonly league = new League();
  /** What has been put right, oldest first. */
  readonly changes: ChangeRecord[] = [];
  /** The number of facts applied, the one that created the room included. */
  seq = 1;
  /** The number of those that are not moves. A move changes nothing but the plays at its table. */
  revision = 1;
  /** The `seq` of the latest fact that changed no seat, and so was about the room as a whole. */
  roomWideSeq = 1;
  /** The latest round that anyone has started, or 0 before the first. */
  round = 0;
  locked = false;
  namesHidden: boolean;
  /** Null unless this is homework that has yet to open. */
  opensAt: number | null;
  closesAt: number | null;
  closed = false;
  private pausedAt: number | null = null;
  private behindMs = 0;

  constructor(
    readonly code: string,
    readonly created: Created,
    botsCompete: boolean,
  ) {
    this.settings = created.settings;
    this.plan = new Plan(this.settings);
    this.keys = new Keys(created);
    this.seats = new Seats(this.settings.groups.length);
    this.results = new Results(1, botsCompete);
    this.namesHidden = this.settings.roster !== null;
    this.opensAt = this.settings.homework?.opensAt ?? null;
    this.closesAt = this.settings.homework?.closesAt ?? null;
  }

  get firstRound(): number {
    return this.results.firstRound;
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

  /** Takes in the next fact, which has this size in the store. */
  apply(fact: Fact, bytes: number): void {
    this.stored.add(fact, ++this.seq, bytes);
    if (isMove(fact)) {
      this.move(fact);
      return;
    }
    const { changeCount } = this.seats;
    this.revision++;
    this.change(fact);
    if (this.seats.changeCount === changeCount) this.roomWideSeq = this.seq;
  }

  private change(fact: Exclude<Fact, Moved>): void {
    switch (fact.type) {
      case 'rebound':
      case 'pass-replaced':
      case 'joined':
      case 'renamed':
      case 'removed':
      case 'transferable':
      case 'allowed':
      case 'released':
      case 'excused':
      case 'own-deadline':
      case 'own-deadline-passed':
        this.changeSeat(fact);
        break;
      case 'reset':
        this.reset(fact);
        break;
      case 'enrolled':
      case 'entry-edited':
      case 'replanned':
      case 'grading':
      case 'host-replaced':
        this.changeClass(fact);
        break;
      case 'staff-added':
      case 'staff-removed':
        this.keys.changeStaff(fact);
        break;
      case 'league-set':
      case 'league-entered':
      case 'league-played':
        this.league.apply(fact);
        break;
      case 'presence':
        (this.seats.toChange(fact.seat).play as LivePlay).offlineSince = fact.online ? null : fact.at;
        break;
      case 'solo-started':
        this.start(RunningRound.solo(fact, this.plan, this.seats));
        break;
      case 'market-started':
        this.start(RunningRound.market(fact, this.plan, this.seats));
        break;
      case 'dealt':
        this.giveToSeat(this.runningOf(WHOLE_ROOM).enter(fact.deal, fact.at));
        break;
      case 'revealed':
        this.reveal(fact);
        break;
      case 'extended':
        this.extend(fact.extraMs, fact.seat);
        break;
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
      case 'opening-moved':
        this.opensAt = fact.opensAt;
        break;
      case 'closing-moved':
        this.closesAt = fact.closesAt;
        this.closed = false;
        break;
      case 'closed':
        this.opensAt = null;
        this.closed = true;
        break;
      case 'rematched':
        this.results = new Results(this.round + 1, this.results.botsCompete);
        break;
      default:
        throw new Error(`Room ${this.code} holds a fact that this release does not know`);
    }
  }

  private runningOf(owner: number): RunningRound {
    const running = this.runningRounds.get(owner);
    if (!running) throw new Error(`Room ${this.code} holds a fact about a round that is not running`);
    return running;
  }

  private move(fact: Moved): void {
    const seat = fact.seat > 0 ? this.seats.get(fact.seat) : null;
    const play = this.runningOf(seat?.play?.round.owner ?? WHOLE_ROOM).apply(fact);
    if (seat && play.finished) seat.timeouts = fact.timedOut && !fact.forfeit ? seat.timeouts + 1 : 0;
  }

  private changeSeat(fact: SeatFact): void {
    this.changes.push(...changesIn(fact, this.settings));
    this.seats.apply(fact);
    if (fact.type === 'released') this.league.withdraw(fact.seat);
    if (fact.type === 'pass-replaced')
      this.keys.replacePass(this.seats.get(fact.seat).rosterIndex as number, fact.passHash);
  }

  private changeClass(fact: ClassFact): void {
    for (const change of changesIn(fact, this.settings)) this.changes.push(change);
    if (fact.type === 'host-replaced') this.keys.replaceHost(fact);
    if (fact.type === 'enrolled') this.keys.addPasses(fact.passHashes, this.settings.roster?.students.length ?? 0);
    this.settings = settingsAfter(fact, this.settings);
    if (fact.type === 'replanned') this.plan = new Plan(this.settings);
  }

  private reset(fact: Reset): void {
    const seat = this.seats.toChange(fact.seat);
    this.changes.push(...changesIn(fact, this.settings));
    if (!fact.hasReveal) this.runningRounds.delete(seat.number);
    voidPlay(seat, fact, this.runningRounds.has(seat.number));
  }

  private start(running: RunningRound): void {
    this.runningRounds.set(running.owner, running);
    this.round = Math.max(this.round, running.number);
    for (const play of running.plays.values()) this.giveToSeat(play);
  }

  private giveToSeat(play: LivePlay): void {
    const seat = this.seats.toChange(play.seat);
    seat.earlierPlay = seat.play;
    seat.play = play;
    seat.playsBegun++;
  }

  private extend(extraMs: number, seat: number | null): void {
    const play = seat === null ? null : this.seats.toChange(seat).play;
    (play?.round ?? this.running)?.timer.extend(extraMs, seat);
  }

  private reveal(fact: Revealed): void {
    const { round, owner, outcome } = fact;
    if (outcome.scoresPending) this.awaitingScores.set(revealKey(fact), fact);
    const { plays } = this.runningOf(owner);
    const reveal = new RevealedRound(round, outcome, this.settings.rank);
    this.runningRounds.delete(owner);
    this.results.addReveal(round, outcome);
    for (const number of plays.keys()) {
      const seat = this.seats.toChange(number);
      seat.history = [...seat.history, resultOf(round, reveal.ownRow(number).play)];
      if (this.awaitingScores.size === 0) this.results.shortenHistory(seat);
      seat.reveal = reveal;
      seat.playsRevealed = seat.playsBegun;
    }
  }

  private fillInScores(fact: Scored): void {
    const { round, outcome } = fact;
    const { outcome: incomplete } = this.awaitingScores.get(revealKey(fact)) as Revealed;
    this.awaitingScores.delete(revealKey(fact));
    this.results.addLateScores(round, incomplete, outcome);
    const reveal = new RevealedRound(round, outcome, this.settings.rank);
    for (const { play } of reveal.rows) {
      const seat = this.seats.toChange(play.seat as number);
      seat.history = seat.history.map((played) => (played.round === round ? resultOf(round, play) : played));
      if (seat.reveal?.round === round) seat.reveal = reveal;
    }
  }
}
