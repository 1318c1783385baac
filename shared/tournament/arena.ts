import type { Bot, Strategy } from '../bots/bot.ts';
import { ShortlistError } from '../errors.ts';
import { buildScenario } from '../model/scenario.ts';
import { type Budget, OverBudgetError } from '../solve/budget.ts';
import {
  type Batch,
  BLOCK_ROUNDS,
  blockOf,
  type Contest,
  type Forfeit,
  firstRoundOf,
  type Retirement,
} from './contest.ts';
import { ROUNDS_BY_MODE, type TournamentPlay, type TournamentRounds } from './play-rounds.ts';
import { Tally } from './tally.ts';

/** How many of each bot's forfeits are listed. The rest are counted. */
export const LISTED_FORFEITS = 3;

export interface Played {
  kind: 'played';
  /** One tally for each block, end to end. */
  tallies: ArrayLike<number>;
  forfeits: Forfeit[];
}

export interface Replayed {
  kind: 'replayed';
  round: number;
  values: number[];
  /** Solo: one list with every entrant. Market: each table in turn order. */
  tables: TournamentPlay[][];
}

export interface Retired extends Retirement {
  kind: 'retired';
}

/** Why a batch has no result: a bot must retire, or a built-in bot's solver cannot reach the scenario. */
export type Setback = Retired | { kind: 'out-of-reach'; entrant: number };

/** Is told whenever someone's own bot starts and ends a move, so that another thread can tell where it hangs. */
export interface Watch {
  enter(entrant: number, round: number, moves: number): void;
  leave(): void;
}

/** One contest with its bots prepared, ready to play any of its blocks. */
export class Arena {
  private readonly rounds: TournamentRounds;
  private prepared = false;
  private round = 0;
  private retired: ((Retirement & { refusal: ShortlistError }) | undefined)[] = [];

  constructor(
    private readonly contest: Contest,
    private readonly bots: readonly Bot[],
    private readonly budget: Budget,
    private readonly watch?: Watch,
  ) {
    const scenario = buildScenario(contest.scenario);
    this.rounds = new ROUNDS_BY_MODE[contest.mode](contest, scenario);
  }

  play({ firstBlock, blocks, retired }: Omit<Batch, 'contest'>): Played | Setback {
    const { rounds } = this;
    const size = Tally.size(this.bots.length);
    const tallies = new Float64Array(size * blocks);
    const listed = this.bots.map((): Forfeit[] => []);
    rounds.onForfeit = (entrant, reason) => {
      const { round } = this;
      const list = listed[entrant];
      if (list.length === LISTED_FORFEITS || list.at(-1)?.round === round) return;
      if (round < (this.retired[entrant]?.round ?? Number.POSITIVE_INFINITY)) list.push({ entrant, round, reason });
    };
    return this.attempt(retired, () => {
      for (let i = 0; i < blocks; i++) {
        const block = firstBlock + i;
        const count = Math.min(BLOCK_ROUNDS, this.contest.rounds - block * BLOCK_ROUNDS);
        this.playStartOf(block, count);
        Tally.write(rounds.columns, count, tallies, i * size);
      }
      return { kind: 'played', tallies, forfeits: listed.flat() };
    });
  }

  /** One round, move by move. The rounds before it in its block are played too, so that each random stream is where it was. */
  replay(round: number, retired: Retirement[]): Replayed | Setback {
    const { rounds } = this;
    rounds.onForfeit = () => {};
    return this.attempt(retired, () => {
      const row = (round - 1) % BLOCK_ROUNDS;
      const tables: TournamentPlay[][] = [];
      this.playStartOf(blockOf(round), row);
      this.round = round;
      rounds.playRound(row, tables);
      const values = rounds.draw.values();
      return { kind: 'replayed', round, values, tables };
    });
  }

  private playStartOf(block: number, count: number): void {
    const { rounds } = this;
    rounds.startBlock(block);
    for (let row = 0; row < count; row++) {
      this.round = firstRoundOf(block) + row;
      rounds.playRound(row, null);
    }
  }

  private attempt<Result>(retired: Retirement[], work: () => Result): Result | Setback {
    this.retired = [];
    for (const entry of retired) {
      this.retired[entry.entrant] = { ...entry, refusal: new ShortlistError('invalid', entry.reason) };
    }
    try {
      if (!this.prepared) {
        const { entrants } = this.contest;
        const bots = this.bots.map((bot, entrant) => (entrants[entrant].bot ? bot : this.watched(bot, entrant)));
        this.rounds.prepare(bots, this.budget);
        this.prepared = true;
      }
      return work();
    } catch (error) {
      if (error instanceof OverBudgetError) return { kind: 'out-of-reach', entrant: this.rounds.current };
      throw error;
    }
  }

  /** Someone's own bot: it is watched while it thinks, and never asked again once it has retired. */
  private watched(bot: Bot, entrant: number): Bot {
    let counted = 0;
    let moves = 0;
    const guard =
      (strategy: Strategy): Strategy =>
      (random) => {
        const choose = strategy(random);
        if (counted !== this.rounds.drawn) moves = 0;
        counted = this.rounds.drawn;
        return (view) => {
          const { round } = this;
          const out = this.retired[entrant];
          if (out && (round > out.round || (round === out.round && moves >= out.moves))) throw out.refusal;
          this.watch?.enter(entrant, round, moves);
          moves++;
          try {
            return choose(view);
          } finally {
            this.watch?.leave();
          }
        };
      };
    return { id: bot.id, prepare: (...settings) => guard(bot.prepare(...settings)) };
  }
}
