import type { Move } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import { Draw } from '../oracle/draw.ts';
import type { Deal, Moved, SoloStarted } from './facts.ts';
import type { Plan } from './plan.ts';
import type { Seat } from './seats.ts';
import { Play, type Pool, type Sitting } from './sitting.ts';

/** A late joiner is dealt in if this much time is left, or half of a shorter limit. */
const WORTH_JOINING_MS = 10_000;

/** Seats play side by side, each at their own pace. */
export class SoloSitting implements Sitting {
  readonly mode = 'solo';
  readonly round: number;
  readonly owner: number;
  readonly pools: Pool[] = [];
  readonly plays = new Map<number, Play>();
  playing = 0;
  /** The room's seed lives on only inside this function. */
  private readonly sharedPool: ((group: number) => Pool) | null;
  /** The start, moved on by the time added for everyone. */
  private countsFrom: number;
  private readonly extraMs = new Map<number, number>();
  private earliest = Number.POSITIVE_INFINITY;

  constructor(
    { round, owner, at, seed }: SoloStarted,
    private readonly plan: Plan,
  ) {
    this.round = round;
    this.owner = owner;
    this.countsFrom = at;
    this.sharedPool =
      seed === null ? null : (group) => this.pools.find((pool) => pool.group === group) ?? this.addPool(seed, group);
  }

  get finished(): boolean {
    return this.playing === 0;
  }

  get sharesDraw(): boolean {
    return this.sharedPool !== null;
  }

  /** Gives a room without seats a draw for its bots. */
  dealToBots(): void {
    this.sharedPool?.(0);
  }

  deal(seat: Seat, { seed }: Deal, at: number): Play {
    const pool = seed === undefined ? this.sharedPool?.(seat.group) : this.addPool(seed, seat.group);
    if (!pool) throw new Error('A seat was dealt no seed');
    const play = new Play(this, pool, seat.number, null, new Position(pool.game.scenario), at);
    pool.plays.push(play);
    this.plays.set(seat.number, play);
    if (seat.extraMs > 0) this.extraMs.set(seat.number, seat.extraMs);
    this.playing++;
    this.earliest = Math.min(this.earliest, this.deadline(play) ?? this.earliest);
    return play;
  }

  hasTimeFor(seat: Seat, at: number): boolean {
    if (this.finished) return false;
    const { limitMs } = this.plan.game(this.round, seat.group);
    return limitMs === null || this.countsFrom + limitMs + seat.extraMs - at >= Math.min(WORTH_JOINING_MS, limitMs / 2);
  }

  decide(play: Play, move: Move, at: number): Moved {
    return play.factOf(move, at);
  }

  apply(fact: Moved): readonly Play[] {
    const play = this.plays.get(fact.seat) as Play;
    if (fact.type === 'test') play.position.learn(fact.candidate, fact.passed === true);
    else this.playing--;
    play.note(fact);
    return [play];
  }

  *forcedHires(at: number, removed: ReadonlySet<number>, ending: boolean): Iterable<Moved> {
    // A removed seat keeps its position in case it is readmitted, but nobody waits for it.
    let absent = 0;
    for (const seat of removed) if (this.plays.get(seat)?.hired === null) absent++;
    const all = ending || (this.owner === 0 && absent === this.playing);
    if (this.finished || (!all && at < this.earliest)) return;
    this.earliest = Number.POSITIVE_INFINITY;
    for (const play of this.plays.values()) {
      if (play.hired !== null) continue;
      const deadline = this.deadline(play) ?? Number.POSITIVE_INFINITY;
      if (all || deadline <= at) yield play.forcedHire(play.position.leader(), at);
      else this.earliest = Math.min(this.earliest, deadline);
    }
  }

  extend(extraMs: number, seat: number | null): void {
    if (seat === null) this.countsFrom += extraMs;
    else this.extraMs.set(seat, (this.extraMs.get(seat) ?? 0) + extraMs);
  }

  deadline(play: Play | null): number | null {
    const limitMs = play ? play.pool.game.limitMs : this.plan.longestLimit(this.round);
    return limitMs === null ? null : this.countsFrom + limitMs + (this.extraMs.get(play?.seat ?? 0) ?? 0);
  }

  nextDeadline(): number {
    return this.finished ? Number.POSITIVE_INFINITY : this.earliest;
  }

  private addPool(seed: string, group: number): Pool {
    const game = this.plan.game(this.round, group);
    const pool = { draw: new Draw(seed, game.scenario), game, group, plays: [] };
    this.pools.push(pool);
    return pool;
  }
}
