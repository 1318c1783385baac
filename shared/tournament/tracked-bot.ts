import type { Bot, Strategy } from '../bots/bot.ts';
import { ShortlistError } from '../errors.ts';
import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { costliest, type Mistake, type MistakeFinder } from './mistakes.ts';
import type { Retirement } from './setup.ts';
import { type Moments, mergeMoments } from './statistics.ts';

/** How many of the first rounds are played again to see whether a bot repeats. It is prime, so it breaks short cycles. */
export const REPEATED_ROUNDS = 47;

/** The state of a bot's random stream, from which another language can carry it on. */
export type StreamState = { s0: number; s1: number; s2: number; c: number };

/** Someone's own bot. One that runs in another process needs the two optional steps. */
export interface OwnBot extends Bot {
  /** Tells it the draws of the solo rounds that it is about to be asked to play, so that it can play them in one go. */
  playAhead?(scenario: Scenario, draws: number[][], random: StreamState): void;
  /** Ends any work that it has begun. */
  stop?(): void;
}

/** A fault after which a bot cannot be asked again, such as passing a limit of the sandbox. */
export class BotStoppedError extends ShortlistError {
  constructor(reason: string) {
    super('invalid', reason);
  }
}

/** Is told whenever someone's own bot starts and ends a move, so that another thread can tell where it hangs. */
export interface MoveObserver {
  enter(entrant: number, round: number, moves: number): void;
  leave(): void;
}

/** What is measured of a bot beside its payoffs. */
export interface BotRecord {
  /** One entry for each block. It is null if skill is out of reach. */
  skills: Moments[] | null;
  mistakes: Mistake[];
  moves: number;
  ms: number;
  /** A hash of the moves in the first `REPEATED_ROUNDS` rounds. Later batches leave it at 0. */
  firstMoves: number;
}

/** Blocks are merged one at a time and in order, so that the size of a batch cannot change a bit of the mean. */
export function mergeRecords(earlier: BotRecord | null | undefined, later: BotRecord): BotRecord {
  const { skills, mistakes, moves, ms, firstMoves } = earlier ?? { ...later, skills: [], moves: 0, ms: 0 };
  return {
    skills: skills && later.skills && [[...skills, ...later.skills].reduce(mergeMoments)],
    mistakes: costliest(mistakes, later.mistakes),
    moves: moves + later.moves,
    ms: ms + later.ms,
    firstMoves,
  };
}

/** The limits on one bot in one batch. */
export interface Allowance {
  retirement: Retirement | undefined;
  /** The time budget in seconds, and how much of it earlier batches have used. */
  botSeconds: number | undefined;
  spentMs: number;
}

/** Times and scores a bot's moves, and never asks it again once it has retired. */
export class TrackedBot implements Bot {
  readonly id: string;
  record!: BotRecord;
  allowance!: Allowance;
  private round = 0;
  private movesInRound = 0;
  private refusal: ShortlistError | null = null;

  constructor(
    readonly entrant: number,
    private readonly bot: OwnBot,
    readonly finder: MistakeFinder | null,
    private readonly observer?: MoveObserver,
  ) {
    this.id = bot.id;
  }

  startBatch(allowance: Allowance): void {
    this.allowance = allowance;
    this.refusal = null;
    this.finder?.startBatch();
    this.record = { skills: [], mistakes: [], moves: 0, ms: 0, firstMoves: 0 };
  }

  startRound(round: number): void {
    this.round = round;
    this.movesInRound = 0;
    this.finder?.counter.startRound();
  }

  finishBatch(): BotRecord {
    const { record, finder } = this;
    if (!finder?.inReach) return { ...record, skills: null };
    return { ...record, mistakes: finder.mistakes };
  }

  prepare(...settings: Parameters<Bot['prepare']>): Strategy {
    const strategy = this.bot.prepare(...settings);
    return (random) => {
      const choose = strategy(random);
      return (position) => {
        try {
          const move = this.ask(choose, position);
          const refusal = position.refusal(move);
          if (refusal) throw refusal;
          this.finder?.follow(position, move, this.round);
          return move;
        } catch (error) {
          if (error instanceof BotStoppedError) this.retire(this.movesInRound - 1, error.message);
          this.finder?.forfeit(position);
          throw error;
        }
      };
    };
  }

  private ask(choose: (position: PositionView) => Move, position: PositionView): Move {
    const { record, round } = this;
    this.refuseIfRetired();
    this.observer?.enter(this.entrant, round, this.movesInRound);
    this.movesInRound++;
    const start = performance.now();
    try {
      const move = choose(position);
      if (round <= REPEATED_ROUNDS) {
        const code = 2 * move.candidate + +(move.kind === 'hire') + 1 + 64 * (move.atLeast ?? 0);
        record.firstMoves = (Math.imul(record.firstMoves, 31) + code) | 0;
      }
      return move;
    } finally {
      record.ms += performance.now() - start;
      record.moves++;
      this.observer?.leave();
    }
  }

  private refuseIfRetired(): void {
    const { allowance, round, movesInRound } = this;
    const { botSeconds, spentMs } = allowance;
    if (!allowance.retirement && botSeconds !== undefined && spentMs + this.record.ms > 1000 * botSeconds) {
      this.retire(movesInRound, budgetReason(botSeconds));
    }
    const out = allowance.retirement;
    if (!out || round < out.round || (round === out.round && movesInRound < out.moves)) return;
    if (!this.refusal) this.bot.stop?.();
    this.refusal ??= new ShortlistError('invalid', out.reason);
    throw this.refusal;
  }

  private retire(moves: number, reason: string): void {
    this.allowance.retirement = { entrant: this.entrant, round: this.round, moves, reason };
  }
}

export function budgetReason(seconds: number): string {
  return `It used up its time budget of ${seconds} s.`;
}
