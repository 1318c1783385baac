import type { Bot, Strategy } from '../../shared/bots/bot.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { Chooser } from '../../shared/model/round.ts';
import { buildScenario, type Scenario } from '../../shared/model/scenario.ts';
import type { SeatView } from '../../shared/protocol/views.ts';
import { DEFAULT_BUDGET, withinBudget } from '../../shared/solve/budget.ts';

/** A bot that has begun one round of a room. */
export interface BotInRound {
  round: number;
  scenario: Scenario;
  choose: Chooser;
}

/** Prepares a bot once for each scenario that a room plays, and begins it once for each round. */
export class PreparedBot {
  private prepared: { key: string; scenario: Scenario; strategy: Strategy } | null = null;
  private playing: BotInRound | null = null;

  constructor(private readonly bot: Bot) {}

  /** Throws if the scenario is too large for the bot's solver. */
  inRoundOf(view: SeatView): BotInRound {
    if (this.playing?.round === view.round) return this.playing;
    const { scenario, strategy } = this.prepare(view);
    this.playing = { round: view.round, scenario, choose: strategy(Math.random) };
    return this.playing;
  }

  private prepare({ table, scenario: spec }: SeatView): { scenario: Scenario; strategy: Strategy } {
    const players = table?.firms.length ?? 1;
    const key = JSON.stringify([players, spec]);
    if (this.prepared?.key === key) return this.prepared;
    const { bot } = this;
    const scenario = buildScenario(spec);
    const strategy = withinBudget(() => bot.prepare(scenario, DEFAULT_BUDGET, players));
    if (!strategy)
      throw new ShortlistError('too_large', `“${spec.name}” is too large for the ${bot.id} bot. Try lookahead.`);
    this.prepared = { key, scenario, strategy };
    return this.prepared;
  }
}
