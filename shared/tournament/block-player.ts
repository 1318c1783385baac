import { buildScenario, type Scenario } from '../model/scenario.ts';
import { type Budget, OverBudgetError } from '../solve/budget.ts';
import { MistakeFinder, quickOptimum } from './mistakes.ts';
import { ROUNDS_BY_MODE, type TournamentPlay, type TournamentRounds } from './play-rounds.ts';
import {
  type Batch,
  BLOCK_ROUNDS,
  blockOf,
  type Forfeit,
  firstRoundOf,
  isOutBy,
  type Retirement,
  streamOf,
  streamStateOf,
  type TournamentSetup,
} from './setup.ts';
import { momentsOf } from './statistics.ts';
import { COLUMN_NAMES, type Columns, emptyColumns, Tally } from './tally.ts';
import { type BotRecord, type MoveObserver, type OwnBot, TrackedBot } from './tracked-bot.ts';

/** How many of each bot's forfeits are listed. The rest are counted. */
export const LISTED_FORFEITS = 3;

export interface Played {
  kind: 'played';
  /** One tally for each block, end to end. */
  tallies: ArrayLike<number>;
  forfeits: Forfeit[];
  /** The bots that retired during the batch. */
  retired: Retirement[];
  /** For each entrant. Built-in bots have none, unless the rounds are kept. */
  records: (BotRecord | null)[];
  /** Each entrant's rounds, if they were asked for. */
  rows?: Columns[];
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
export type Interruption = Retired | { kind: 'out-of-reach'; entrant: number };

/** One tournament with its bots prepared, ready to play any of its blocks. */
export class BlockPlayer {
  private readonly scenario: Scenario;
  private readonly rounds: TournamentRounds;
  /** For each entrant. It is null until the bots are prepared, and an entry is null for a bot that plays untracked. */
  private tracked: (TrackedBot | null)[] | null = null;
  private round = 0;

  constructor(
    private readonly setup: TournamentSetup,
    private readonly bots: readonly OwnBot[],
    private readonly budget: Budget,
    private readonly observer?: MoveObserver,
  ) {
    this.scenario = buildScenario(setup.scenario);
    this.rounds = new ROUNDS_BY_MODE[setup.mode](setup, this.scenario);
  }

  play(batch: Omit<Batch, 'setup'>, withRows = this.setup.keepRounds): Played | Interruption {
    const { rounds, bots, setup } = this;
    const { firstBlock, blocks } = batch;
    const size = Tally.size(bots.length);
    const tallies = new Float64Array(size * blocks);
    const length = Math.min(blocks * BLOCK_ROUNDS, setup.rounds - firstBlock * BLOCK_ROUNDS);
    const rows = withRows ? bots.map(() => emptyColumns(length)) : undefined;
    const listed = bots.map((): Forfeit[] => []);
    rounds.onForfeit = (entrant, reason) => {
      const { round } = this;
      const list = listed[entrant];
      if (list.length === LISTED_FORFEITS || list.at(-1)?.round === round) return;
      const out = this.tracked?.[entrant]?.allowance.retirement;
      if (!out || round < out.round) list.push({ entrant, round, reason });
    };
    return this.attempt(batch, (tracked) => {
      for (let i = 0; i < blocks; i++) {
        const count = Math.min(BLOCK_ROUNDS, length - i * BLOCK_ROUNDS);
        this.announceDraws(firstBlock + i, count);
        this.playStartOf(firstBlock + i, count);
        Tally.write(rounds.columns, count, tallies, i * size);
        rounds.columns.forEach((columns, entrant) => {
          tracked[entrant]?.record.skills?.push(momentsOf(columns.skill, count));
          if (!rows) return;
          for (const name of COLUMN_NAMES) rows[entrant][name].set(columns[name].subarray(0, count), i * BLOCK_ROUNDS);
        });
      }
      const retired = tracked.flatMap((bot) => bot?.allowance.retirement ?? []);
      return {
        kind: 'played',
        tallies,
        forfeits: listed.flat(),
        retired: retired.filter((out) => !batch.retired.includes(out)),
        records: tracked.map((bot) => bot?.finishBatch() ?? null),
        rows,
      };
    });
  }

  /** One round, move by move. The rounds before it in its block are played too, so that each random stream is where it was. */
  replay(round: number, retired: Retirement[]): Replayed | Interruption {
    const { rounds } = this;
    rounds.onForfeit = () => {};
    return this.attempt({ retired }, (tracked) => {
      const row = (round - 1) % BLOCK_ROUNDS;
      const tables: TournamentPlay[][] = [];
      this.playStartOf(blockOf(round), row);
      for (const bot of tracked) bot?.startRound(round);
      rounds.playRound(row, tables);
      return { kind: 'replayed', round, values: rounds.draw.values(), tables };
    });
  }

  private playStartOf(block: number, count: number): void {
    const { rounds } = this;
    const tracked = this.tracked?.filter((bot) => bot !== null) ?? [];
    rounds.startBlock(block);
    for (let row = 0; row < count; row++) {
      this.round = firstRoundOf(block) + row;
      for (let i = 0; i < tracked.length; i++) tracked[i].startRound(this.round);
      rounds.playRound(row, null);
      for (let i = 0; i < tracked.length; i++) {
        rounds.columns[tracked[i].entrant].skill[row] = tracked[i].finder?.counter.skill ?? 0;
      }
    }
  }

  private announceDraws(block: number, count: number): void {
    const { seed, firms, entrants } = this.setup;
    this.bots.forEach((bot, entrant) => {
      const out = this.tracked?.[entrant]?.allowance.retirement;
      if (!bot.playAhead || firms > 1 || (out && isOutBy([out], entrant, block))) return;
      const random = streamOf(seed, block, '');
      const draws = Array.from({ length: count }, () => this.scenario.candidates.map(() => random()));
      bot.playAhead(this.scenario, draws, streamStateOf(seed, block, `bot/${entrants[entrant].stream}`));
    });
  }

  private attempt<Result>(
    { retired, spentMs }: Pick<Batch, 'retired' | 'spentMs'>,
    work: (tracked: (TrackedBot | null)[]) => Result,
  ): Result | Interruption {
    try {
      this.tracked ??= this.prepare();
      this.tracked.forEach((bot, entrant) => {
        bot?.startBatch({
          retirement: retired.find((out) => out.entrant === entrant),
          botSeconds: this.setup.entrants[entrant].bot ? undefined : this.setup.botSeconds,
          spentMs: spentMs?.[entrant] ?? 0,
        });
      });
      return work(this.tracked);
    } catch (error) {
      if (error instanceof OverBudgetError) return { kind: 'out-of-reach', entrant: this.rounds.current };
      throw error;
    }
  }

  /** Built-in bots are tracked only when their rounds are kept, because tracking would cost more than their play. */
  private prepare(): (TrackedBot | null)[] {
    const { entrants, firms, keepRounds } = this.setup;
    const wanted = entrants.map(({ bot }) => !bot || keepRounds);
    const optimum = firms === 1 && wanted.includes(true) ? quickOptimum(this.scenario, this.budget) : null;
    const tracked = this.bots.map((bot, entrant) => {
      if (!wanted[entrant]) return null;
      const observer = entrants[entrant].bot ? undefined : this.observer;
      return new TrackedBot(entrant, bot, optimum && new MistakeFinder(optimum), observer);
    });
    this.rounds.prepare(
      this.bots.map((bot, entrant) => tracked[entrant] ?? bot),
      this.budget,
    );
    return tracked;
  }
}
