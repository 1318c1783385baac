import type { Bot, Random, Strategy } from '../bots/bot.ts';
import { ShortlistError } from '../errors.ts';
import { type FirmView, Market } from '../model/market.ts';
import type { Answer, Line } from '../model/move.ts';
import { Position, type PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import { BLOCK_ROUNDS, type Contest, streamOf } from './contest.ts';
import { Dealer } from './dealer.ts';
import { type Columns, emptyColumns } from './tally.ts';

/** One entrant's play at one table. After a forfeit the seat hires its highest mean, and is paid nothing. */
export interface Play extends Line {
  entrant: number;
  value: number;
  forfeit: string | null;
}

/** Plays the rounds of a block, one after another, by the rules of a live round. */
export abstract class Referee {
  readonly dealer: Dealer;
  readonly columns: Columns[];
  /** The entrant whose strategy is running, for blame when its solver gives up. */
  current = 0;
  /** Grows with every draw, also when a round is played a second time. */
  dealt = 0;
  onForfeit: (entrant: number, reason: string) => void = () => {};
  protected randoms: Random[] = [];
  private draws: Random = Math.random;

  constructor(
    protected readonly contest: Contest,
    protected readonly scenario: Scenario,
  ) {
    this.dealer = new Dealer(scenario);
    this.columns = contest.entrants.map(() => emptyColumns(BLOCK_ROUNDS));
  }

  abstract prepare(bots: readonly Bot[], budget: Budget): void;

  startBlock(block: number): void {
    const { seed, entrants } = this.contest;
    this.draws = streamOf(seed, block, '');
    this.randoms = entrants.map(({ stream }) => streamOf(seed, block, `bot/${stream}`));
  }

  /** Fills one row of the columns. Given `tables`, it also writes down every move there. */
  playRound(row: number, tables: Play[][] | null): void {
    this.dealt++;
    this.dealer.deal(this.draws);
    this.playDraw(row, tables);
  }

  protected abstract playDraw(row: number, tables: Play[][] | null): void;

  /** A refusal is the bot's fault. Any other error is ours, and stops the tournament. */
  protected forfeit(error: unknown): string {
    if (!(error instanceof ShortlistError)) throw error;
    this.onForfeit(this.current, error.message);
    return error.message;
  }
}

export class SoloReferee extends Referee {
  private readonly position = new Position(this.scenario);
  private strategies: Strategy<PositionView>[] = [];

  prepare(bots: readonly Bot[], budget: Budget): void {
    this.strategies = bots.map((bot, entrant) => {
      this.current = entrant;
      return bot.prepare(this.scenario, budget);
    });
  }

  protected playDraw(row: number, tables: Play[][] | null): void {
    const { dealer, position } = this;
    tables?.push([]);
    for (let entrant = 0; entrant < this.strategies.length; entrant++) {
      const answers = tables ? [] : null;
      let forfeit: string | null = null;
      let hired: number;
      this.current = entrant;
      position.reset();
      try {
        hired = this.playLine(entrant, answers);
      } catch (error) {
        forfeit = this.forfeit(error);
        hired = position.leader();
      }
      const value = forfeit === null ? dealer.valueOf(hired) : 0;
      const columns = this.columns[entrant];
      columns.value[row] = value;
      columns.best[row] = forfeit === null ? +(value === dealer.best) : 0;
      columns.tests[row] = this.scenario.tests - position.testsLeft;
      columns.forfeited[row] = forfeit === null ? 0 : 1;
      if (tables && answers) tables[0].push({ entrant, answers, hired, value, forfeit });
    }
  }

  private playLine(entrant: number, answers: Answer[] | null): number {
    const { position } = this;
    const { quantiles } = this.dealer;
    const choose = this.strategies[entrant](this.randoms[entrant]);
    for (;;) {
      const { kind, candidate } = choose(position);
      if (kind === 'hire') {
        position.checkCandidate(candidate);
        return candidate;
      }
      const passed = position.answer(candidate, quantiles);
      position.learn(candidate, passed);
      answers?.push({ candidate, passed });
    }
  }
}

/**
 * Each round shuffles the entrants into a circle, and plays the draw once with each of them moving first and their
 * neighbours following. So everyone has every seat once on the same draw, and no seat's advantage enters a mean.
 */
export class MarketReferee extends Referee {
  private strategies: Strategy<FirmView>[] = [];
  private seating: Random = Math.random;

  prepare(bots: readonly Bot[], budget: Budget): void {
    this.strategies = bots.map((bot, entrant) => {
      this.current = entrant;
      return bot.prepareMarket(this.scenario, budget);
    });
  }

  override startBlock(block: number): void {
    super.startBlock(block);
    this.seating = streamOf(this.contest.seed, block, 'seats');
  }

  protected playDraw(row: number, tables: Play[][] | null): void {
    const { firms } = this.contest;
    const circle: number[] = [];
    for (let i = 0; i < this.strategies.length; i++) circle.splice(Math.floor(this.seating() * (i + 1)), 0, i);
    const played = circle.map((_, first) => this.playTable([...circle, ...circle].slice(first, first + firms)));
    tables?.push(...played);
    circle.forEach((entrant, place) => {
      // Added in one order, the same values from different seats tie exactly.
      const own = played[0].map((_, firm) => played.at(place - firm)?.[firm] as Play).sort((a, b) => a.value - b.value);
      const mean = (of: (play: Play) => number): number => own.reduce((sum, play) => sum + of(play), 0) / firms;
      const columns = this.columns[entrant];
      columns.value[row] = mean(({ value }) => value);
      columns.best[row] = mean(({ value, forfeit }) => +(forfeit === null && value === this.dealer.best));
      columns.tests[row] = mean(({ answers }) => answers.length);
      columns.forfeited[row] = +own.some(({ forfeit }) => forfeit !== null);
    });
  }

  private playTable(seats: number[]): Play[] {
    const market = new Market(this.scenario, seats.length);
    const plays = seats.map((entrant): Play => ({ entrant, answers: [], hired: -1, value: 0, forfeit: null }));
    const choosers = seats.map((entrant) => this.strategies[entrant](this.randoms[entrant]));
    while (market.toMove >= 0) {
      const firm = market.toMove;
      const play = plays[firm];
      this.current = play.entrant;
      try {
        const { kind, candidate } = choosers[firm](market.viewOf(firm));
        if (kind === 'hire') {
          market.hire(firm, candidate);
          play.value = this.dealer.valueOf(candidate);
        } else {
          const passed = market.positions[firm].answer(candidate, this.dealer.quantiles);
          market.learn(firm, candidate, passed);
          play.answers.push({ candidate, passed });
        }
      } catch (error) {
        play.forfeit = this.forfeit(error);
        market.hire(firm, market.leader(firm));
      }
      play.hired = market.hires[firm];
    }
    return plays;
  }
}
