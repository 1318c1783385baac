import { Market } from '../../shared/model/market.ts';
import type { Move } from '../../shared/model/move.ts';
import { Draw } from '../oracle/draw.ts';
import type { MarketStarted, Moved } from './facts.ts';
import type { Plan } from './plan.ts';
import type { Seats } from './seats.ts';
import { Play, type Pool, type Sitting } from './sitting.ts';

/** One market. Its plays are in turn order. */
export interface LiveTable extends Pool {
  /** Counts from 1. */
  number: number;
  market: Market;
  turnStartedAt: number;
  /** Time added to the current turn. */
  turnExtraMs: number;
}

interface Chair {
  table: LiveTable;
  firm: number;
  /** Added to each of the firm's turns. */
  extraMs: number;
}

/** Firms take turns at one or more tables. */
export class MarketSitting implements Sitting {
  readonly mode = 'market';
  readonly owner = 0;
  readonly round: number;
  readonly pools: LiveTable[] = [];
  readonly plays = new Map<number, Play>();
  playing = 0;
  private readonly chairs = new Map<number, Chair>();
  private readonly open = new Set<LiveTable>();

  constructor({ round, at, tables }: MarketStarted, plan: Plan, seats: Seats) {
    this.round = round;
    let bots = 0;
    for (const { seed, group, firms } of tables) {
      const game = plan.game(round, group);
      const market = new Market(game.scenario, firms.length);
      const draw = new Draw(seed, game.scenario);
      const number = this.pools.length + 1;
      const table: LiveTable = { number, draw, game, group, market, plays: [], turnStartedAt: at, turnExtraMs: 0 };
      firms.forEach((holder, firm) => {
        const [seat, bot] = typeof holder === 'number' ? [holder, null] : [-++bots, holder];
        const play = new Play(this, table, seat, bot, market.positions[firm], at);
        table.plays.push(play);
        this.chairs.set(seat, { table, firm, extraMs: bot ? 0 : seats.get(seat).extraMs });
        if (!bot) this.plays.set(seat, play);
      });
      this.pools.push(table);
      this.open.add(table);
    }
    this.playing = this.plays.size;
  }

  get finished(): boolean {
    return this.open.size === 0;
  }

  tableOf(play: Play): LiveTable {
    return this.chair(play.seat).table;
  }

  /** The built-in bots whose turn it is. */
  botsToMove(): Play[] {
    return [...this.open].map(mover).filter(({ bot }) => bot);
  }

  decide(play: Play, move: Move, at: number): Moved {
    const { table, firm } = this.chair(play.seat);
    table.market.checkTurn(firm, move.candidate);
    return play.factOf(move, at);
  }

  apply(fact: Moved): readonly Play[] {
    const { table, firm } = this.chair(fact.seat);
    if (fact.type === 'test') table.market.learn(firm, fact.candidate, fact.passed === true);
    else table.market.hire(firm, fact.candidate);
    table.plays[firm].note(fact);
    table.turnStartedAt = fact.at;
    table.turnExtraMs = 0;
    if (fact.type === 'hire' && fact.seat > 0) this.playing--;
    if (table.market.toMove < 0) this.open.delete(table);
    return table.plays;
  }

  *forcedHires(at: number, removed: ReadonlySet<number>, ending: boolean): Iterable<Moved> {
    for (const table of this.open) {
      while (table.market.toMove >= 0 && (ending || this.turnEnds(table) <= at || removed.has(mover(table).seat))) {
        yield mover(table).forcedHire(table.market.leader(table.market.toMove), at);
      }
    }
  }

  extend(extraMs: number, seat: number | null): void {
    if (seat !== null) this.chair(seat).extraMs += extraMs;
    else for (const table of this.open) table.turnExtraMs += extraMs;
  }

  deadline(play: Play | null): number | null {
    return play && this.open.has(this.tableOf(play)) ? this.turnEnds(this.tableOf(play)) : null;
  }

  nextDeadline(): number {
    let earliest = Number.POSITIVE_INFINITY;
    for (const table of this.open) earliest = Math.min(earliest, this.turnEnds(table));
    return earliest;
  }

  private turnEnds(table: LiveTable): number {
    const { seat, bot } = mover(table);
    const limitMs = Math.max(table.game.limitMs ?? 0, bot ? SHORTEST_BOT_TURN_MS : 0);
    return table.turnStartedAt + limitMs + table.turnExtraMs + this.chair(seat).extraMs;
  }

  private chair(seat: number): Chair {
    return this.chairs.get(seat) as Chair;
  }
}

/** A short turn timer is meant for people, and must not cut off a bot that waits for a busy solver. */
const SHORTEST_BOT_TURN_MS = 10_000;

function mover(table: LiveTable): Play {
  return table.plays[table.market.toMove];
}
