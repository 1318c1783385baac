import type { Bot, Strategy } from '../../../shared/bots/bot.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { type FirmView, firmView } from '../../../shared/model/market.ts';
import { hire, type Move } from '../../../shared/model/move.ts';
import { highestMean, Position } from '../../../shared/model/position.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { DEFAULT_BUDGET, withinBudget } from '../../../shared/solve/budget.ts';

/** Turns a seat's view into a bot's move. It prepares each scenario once and begins each round once. */
export class Chooser {
  private prepared: { key: string; scenario: Scenario; strategy: Strategy<FirmView> } | null = null;
  private playing: { round: number; choose: (view: FirmView) => Move } | null = null;

  constructor(private readonly bot: Bot) {}

  /** Refuses a scenario that is too large for the bot's solver. The function that it gives throws what the bot throws. */
  turnAt(view: SeatView): () => Move {
    if (this.playing?.round !== view.round) {
      this.playing = { round: view.round, choose: this.prepare(view)(Math.random) };
    }
    const { choose } = this.playing;
    return () => choose(firmOf(view, this.prepared?.scenario as Scenario));
  }

  private prepare({ mode, scenario: spec }: SeatView): Strategy<FirmView> {
    const key = mode + JSON.stringify(spec);
    if (this.prepared?.key === key) return this.prepared.strategy;
    const { bot } = this;
    const scenario = buildScenario(spec);
    const strategy = withinBudget(() =>
      mode === 'market' ? bot.prepareMarket(scenario, DEFAULT_BUDGET) : alone(bot.prepare(scenario, DEFAULT_BUDGET)),
    );
    if (!strategy)
      throw new ShortlistError('too_large', `“${spec.name}” is too large for the ${bot.id} bot. Try lookahead.`);
    this.prepared = { key, scenario, strategy };
    return strategy;
  }
}

/** The hire that the clock would make. */
export function safeHire(view: SeatView): Move {
  const { position, gone } = firmOf(view, buildScenario(view.scenario));
  return hire(highestMean(position.beliefs, gone));
}

function alone(strategy: Strategy): Strategy<FirmView> {
  return (random) => {
    const choose = strategy(random);
    return ({ position }) => choose(position);
  };
}

function firmOf({ answers, table }: SeatView, scenario: Scenario): FirmView {
  const firm = table?.firms.findIndex(({ you }) => you) ?? 0;
  return firmView(firm, table?.firms.length ?? 1, new Position(scenario, answers), table?.turns ?? []);
}
