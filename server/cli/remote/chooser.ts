import type { Bot, Strategy } from '../../../shared/bots/bot.ts';
import { type FirmView, firmView } from '../../../shared/model/market.ts';
import { hire, type Move } from '../../../shared/model/move.ts';
import { highestMean, Position } from '../../../shared/model/position.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';

/** Turns a seat's view into a bot's move. It prepares each scenario once and begins each round once. */
export class Chooser {
  private prepared: { key: string; scenario: Scenario; strategy: Strategy<FirmView> } | null = null;
  private playing: { round: number; choose: (view: FirmView) => Move } | null = null;

  constructor(private readonly bot: Bot) {}

  /** Throws what the bot throws. */
  move(view: SeatView): Move {
    if (this.playing?.round !== view.round) {
      this.playing = { round: view.round, choose: this.prepare(view)(Math.random) };
    }
    return this.playing.choose(firmOf(view, this.prepared?.scenario as Scenario));
  }

  private prepare({ mode, scenario: spec }: SeatView): Strategy<FirmView> {
    const key = mode + JSON.stringify(spec);
    if (this.prepared?.key !== key) {
      const scenario = buildScenario(spec);
      const strategy =
        mode === 'market'
          ? this.bot.prepareMarket(scenario, DEFAULT_BUDGET)
          : alone(this.bot.prepare(scenario, DEFAULT_BUDGET));
      this.prepared = { key, scenario, strategy };
    }
    return this.prepared.strategy;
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
