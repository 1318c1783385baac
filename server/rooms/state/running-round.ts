import type { BotId } from '../../../shared/bots/catalogue.ts';
import { type Mode, Round } from '../../../shared/model/round.ts';
import { Draw } from '../../oracle/draw.ts';
import {
  type DealGiven,
  type MarketStarted,
  type Moved,
  type SeatEntry,
  type SoloStarted,
  WHOLE_ROOM,
} from './facts.ts';
import { type LiveDraw, LivePlay, type LiveTable, type RoundOfRoom, type Timer } from './live-play.ts';
import type { Plan } from './plan.ts';
import { RoundTimer } from './round-timer.ts';
import type { Seats } from './seats.ts';
import { TurnTimer } from './turn-timer.ts';

/** The plays that will be revealed together: a whole room's round, or one student's round of homework. */
export class RunningRound implements RoundOfRoom {
  readonly draws: LiveDraw[] = [];
  /** The people's plays, by seat. */
  readonly plays = new Map<number, LivePlay>();
  /** How many of those have not finished. */
  playing = 0;
  private readonly botPlays = new Map<number, LivePlay>();
  private tables = 0;
  private unfinishedTables = 0;
  /** The seed of a draw that all seats share. It is a private field, so that no log line can pick it up. */
  #sharedSeed: string | null = null;
  private sharedDeals: SoloStarted['scenarios'];

  private constructor(
    readonly number: number,
    readonly owner: number,
    readonly mode: Mode,
    readonly timer: Timer,
    private readonly plan: Plan,
    private readonly seats: Seats,
    readonly attempt?: number,
  ) {}

  static solo(started: SoloStarted, plan: Plan, seats: Seats): RunningRound {
    const { round, owner, attempt, at, seed, scenarios, deals } = started;
    const timer = new RoundTimer(at, plan.longestLimit(round), owner === WHOLE_ROOM);
    const running = new RunningRound(round, owner, 'solo', timer, plan, seats, attempt);
    running.#sharedSeed = seed;
    running.sharedDeals = scenarios;
    for (const entry of deals) running.enter(entry, at);
    // A room without seats still needs a draw for its bots to play on.
    if (deals.length === 0) running.sharedDraw(0);
    return running;
  }

  static market({ round, at, tables }: MarketStarted, plan: Plan, seats: Seats): RunningRound {
    const running = new RunningRound(round, WHOLE_ROOM, 'market', new TurnTimer(at), plan, seats);
    for (const { seed, group, scenario, firms } of tables)
      running.addTable(running.addDraw(seed, group, scenario), firms, at);
    return running;
  }

  /** Whether everyone has made their last move. */
  get finished(): boolean {
    return this.unfinishedTables === 0;
  }

  get sharesDraw(): boolean {
    return this.#sharedSeed !== null;
  }

  /** Gives a seat a table of its own. */
  enter({ seat, seed, scenario }: SeatEntry, at: number): LivePlay {
    const { group } = this.seats.get(seat);
    const liveDraw = seed === undefined ? this.sharedDraw(group) : this.addDraw(seed, group, scenario);
    return this.addTable(liveDraw, [seat], at).plays[0];
  }

  /** The built-in bots whose turn it is. */
  botsToMove(): LivePlay[] {
    return this.botPlays.size === 0 ? [] : [...this.botPlays.values()].filter(({ isToMove }) => isToMove);
  }

  /** Makes a recorded move, and returns the play that made it. */
  apply(fact: Moved): LivePlay {
    const play = this.plays.get(fact.seat) ?? this.botPlays.get(fact.seat);
    if (!play) throw new Error(`Seat ${fact.seat} has a move in round ${this.number}, which it does not play`);
    play.apply(fact);
    for (const { seat, bot } of play.table.plays) if (!bot) this.seats.toChange(seat);
    if (play.finished && !play.bot) this.playing--;
    if (play.table.round.toMove === null) this.unfinishedTables--;
    return play;
  }

  private sharedDraw(group: number): LiveDraw {
    if (this.#sharedSeed === null) throw new Error('A seat entered a round without a seed');
    return (
      this.draws.find((known) => known.group === group) ??
      this.addDraw(this.#sharedSeed, group, this.sharedDeals?.[group])
    );
  }

  private addDraw(seed: string, group: number, deal?: DealGiven | null): LiveDraw {
    const game = this.plan.game(this.number, group, deal);
    const liveDraw = { draw: new Draw(seed, game.scenario), game, group, plays: [] };
    this.draws.push(liveDraw);
    return liveDraw;
  }

  /** `holders` are seat numbers and bots, in turn order. */
  private addTable(liveDraw: LiveDraw, holders: readonly (number | BotId)[], at: number): LiveTable {
    const table: LiveTable = {
      number: ++this.tables,
      round: new Round(liveDraw.game.scenario, holders.length),
      plays: [],
    };
    this.unfinishedTables++;
    for (const holder of holders) {
      const [seat, bot] = typeof holder === 'number' ? [holder, null] : [-1 - this.botPlays.size, holder];
      const play = new LivePlay(this, table, liveDraw, seat, bot, at);
      (bot ? this.botPlays : this.plays).set(seat, play);
      if (!bot) this.playing++;
      this.timer.add(play, bot ? 0 : this.seats.get(seat).extraMs);
    }
    return table;
  }
}
