import type { Bot, Random, Strategy } from '../bots/bot.ts';
import { ShortlistError } from '../errors.ts';
import { hiredTheBest } from '../model/draw.ts';
import { hiresIn, type Moves, testCount } from '../model/move.ts';
import { Position } from '../model/position.ts';
import { type Chooser, playOut } from '../model/round.ts';
import { hasPaperRules } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import { ReusedDraw } from './draw-values.ts';
import { BLOCK_ROUNDS, streamOf, type TournamentSetup } from './setup.ts';
import { type Columns, emptyColumns } from './tally.ts';

/** One entrant's play in one `Round`. After a forfeit the clock's moves finish the play, and it is paid nothing. */
export interface TournamentPlay {
  entrant: number;
  moves: Moves;
  value: number;
  /** Why the entrant forfeited, or null if it did not. */
  forfeit: string | null;
  /** In a replayed round, the random numbers that a built-in bot drew, from which its reasons can be worked out. */
  randoms?: number[];
}

function writtenDown(random: Random, numbers: number[]): Random {
  return () => {
    numbers.push(random());
    return numbers[numbers.length - 1];
  };
}

/** Plays the rounds of a block one after another, and writes what each entrant earned into its columns. */
export abstract class TournamentRounds {
  readonly draw: ReusedDraw;
  readonly columns: Columns[];
  /** The entrant whose strategy is running. It is the one to name if a solver runs out of budget. */
  current = 0;
  onForfeit: (entrant: number, reason: string) => void = () => {};
  protected strategies: Strategy[] = [];
  protected randoms: Random[] = [];
  private draws: Random = Math.random;
  private replaying = false;

  constructor(
    protected readonly setup: TournamentSetup,
    protected readonly scenario: Scenario,
  ) {
    this.draw = new ReusedDraw(scenario);
    this.columns = setup.entrants.map(() => emptyColumns(BLOCK_ROUNDS));
  }

  prepare(bots: readonly Bot[], budget: Budget): void {
    this.strategies = bots.map((bot, entrant) => {
      this.current = entrant;
      return bot.prepare(this.scenario, budget, this.setup.firms);
    });
  }

  startBlock(block: number): void {
    const { seed, entrants } = this.setup;
    this.draws = streamOf(seed, block, '');
    this.randoms = entrants.map(({ stream }) => streamOf(seed, block, `bot/${stream}`));
  }

  /** Fills one row of the columns. Given `tables`, it also writes down every move there. */
  playRound(row: number, tables: TournamentPlay[][] | null): void {
    this.draw.drawNext(this.draws);
    this.replaying = tables !== null;
    this.playDraw(row, tables);
  }

  protected abstract playDraw(row: number, tables: TournamentPlay[][] | null): void;

  /** Plays one `Round` on the current draw, with these entrants in turn order. */
  protected playTable(entrants: readonly number[], values: readonly number[]): TournamentPlay[] {
    const forfeits = entrants.map((): string | null => null);
    const drawn: number[][] = [];
    const choosers = entrants.map((entrant, player): Chooser => {
      const random = this.randoms[entrant];
      if (this.replaying && this.setup.entrants[entrant].bot) drawn[player] = [];
      const choose = this.strategies[entrant](drawn[player] ? writtenDown(random, drawn[player]) : random);
      return (position) => {
        if (forfeits[player] !== null) return position.clockMove();
        this.current = entrant;
        try {
          const move = choose(position);
          const refusal = position.refusal(move);
          if (refusal) throw refusal;
          return move;
        } catch (error) {
          forfeits[player] = this.forfeit(error);
          return position.clockMove();
        }
      };
    });
    const round = playOut(this.scenario, choosers, this.draw.quantiles);
    return entrants.map((entrant, player) => {
      const forfeit = forfeits[player];
      const value = forfeit === null ? round.payoff(player, values) : 0;
      const play: TournamentPlay = { entrant, moves: round.movesOf(player), value, forfeit };
      if (drawn[player]?.length > 0) play.randoms = drawn[player];
      return play;
    });
  }

  /** Writes the mean of an entrant's plays on the current draw. */
  protected writeRow(row: number, entrant: number, plays: TournamentPlay[], values: readonly number[]): void {
    // Adding in ascending order makes the same values from different seats give exactly the same sum.
    plays.sort((a, b) => a.value - b.value);
    const mean = (of: (play: TournamentPlay) => number): number =>
      plays.reduce((sum, play) => sum + of(play), 0) / plays.length;
    const columns = this.columns[entrant];
    columns.value[row] = mean(({ value }) => value);
    columns.best[row] = mean((play) => +(play.forfeit === null && hiredTheBest(values, hiresIn(play.moves))));
    columns.tests[row] = mean(({ moves }) => testCount(moves));
    columns.forfeited[row] = +plays.some(({ forfeit }) => forfeit !== null);
  }

  /** A refusal is the bot's fault, and forfeits its round. Any other error is ours, and stops the tournament. */
  protected forfeit(error: unknown): string {
    if (!(error instanceof ShortlistError)) throw error;
    this.onForfeit(this.current, error.message);
    return error.message;
  }
}

/** Every entrant plays each draw alone. */
class SoloRounds extends TournamentRounds {
  private readonly position = new Position(this.scenario);
  private readonly paperRules = hasPaperRules(this.scenario);

  protected playDraw(row: number, tables: TournamentPlay[][] | null): void {
    if (tables === null && this.paperRules) {
      for (let entrant = 0; entrant < this.strategies.length; entrant++) this.playWithoutRecord(row, entrant);
      return;
    }
    const values = this.draw.values();
    const plays = this.strategies.flatMap((_, entrant) => this.playTable([entrant], values));
    for (const play of plays) this.writeRow(row, play.entrant, [play], values);
    tables?.push(plays);
  }

  /**
   * Gives the same row as `playTable` and `writeRow`, which a test checks, but allocates no `Round` and no moves.
   * That is what lets a tournament play millions of rounds a second. It knows only the paper's rules.
   */
  private playWithoutRecord(row: number, entrant: number): void {
    const { draw, position } = this;
    const columns = this.columns[entrant];
    this.current = entrant;
    position.reset();
    try {
      const choose = this.strategies[entrant](this.randoms[entrant]);
      let move = choose(position);
      for (; move.kind === 'test'; move = choose(position)) {
        position.checkCandidate(move.candidate);
        position.learn(move.candidate, position.answer(move.candidate, draw.quantiles), move.atLeast);
      }
      position.checkCandidate(move.candidate);
      const value = draw.valueOf(move.candidate);
      columns.value[row] = value;
      columns.best[row] = +(value === draw.best);
      columns.forfeited[row] = 0;
    } catch (error) {
      this.forfeit(error);
      columns.value[row] = 0;
      columns.best[row] = 0;
      columns.forfeited[row] = 1;
    }
    columns.tests[row] = this.scenario.tests - position.testsLeft;
  }
}

/**
 * Each round shuffles the entrants into a circle, and plays the draw once with each of them moving first and their
 * neighbours following. So everyone has every seat once on the same draw, and no seat's advantage enters a mean.
 */
class MarketRounds extends TournamentRounds {
  private seating: Random = Math.random;

  override startBlock(block: number): void {
    super.startBlock(block);
    this.seating = streamOf(this.setup.seed, block, 'seats');
  }

  protected playDraw(row: number, tables: TournamentPlay[][] | null): void {
    const { firms } = this.setup;
    const values = this.draw.values();
    const circle: number[] = [];
    for (let i = 0; i < this.strategies.length; i++) circle.splice(Math.floor(this.seating() * (i + 1)), 0, i);
    const played = circle.map((_, first) => this.playTable([...circle, ...circle].slice(first, first + firms), values));
    tables?.push(...played);
    circle.forEach((entrant, place) => {
      const own = played[0].map((_, firm) => played[(place - firm + circle.length) % circle.length][firm]);
      this.writeRow(row, entrant, own, values);
    });
  }
}

export const ROUNDS_BY_MODE = { solo: SoloRounds, market: MarketRounds };
