import { LRUCache } from 'lru-cache';
import type { Mode } from '../../../shared/model/round.ts';
import { buildScenario, changeRules, type Scenario } from '../../../shared/model/scenario.ts';
import { dealAt } from '../../deals/dealing.ts';
import type { DealGiven } from './facts.ts';
import type { GroupRules, Settings } from './settings.ts';

/** What is played on one draw, ready for use. */
export interface Game {
  scenario: Scenario;
  /** The scenario's spec as JSON. It is the key in caches, and the form in which it goes to a worker thread. */
  text: string;
  limitMs: number | null;
  /** Whether the scenario is a deal, which is then stored with the round. */
  dealt: boolean;
}

/** Rooms that play the same scenario share one copy, and with it the beliefs already worked out. */
const built = new LRUCache<string, Pick<Game, 'scenario' | 'text'>>({ max: 50 });

/** Looks up a room's rounds, and builds each scenario when it is first needed. */
export class Plan {
  private readonly games = new Map<GroupRules, Game>();

  constructor(private readonly settings: Settings) {}

  mode(round: number): Mode {
    return this.entry(round).mode;
  }

  rules(round: number, group: number): GroupRules {
    return this.entry(round).groups[group];
  }

  /** The game on a stored deal or, without one, on the plan's own scenario. */
  game(round: number, group: number, given?: DealGiven | null): Game {
    const rules = this.rules(round, group);
    const seed = this.settings.deals?.seed as string;
    const deal = typeof given === 'number' ? changeRules(dealAt(rules.level as number, seed, given), rules) : given;
    const limitMs = rules.seconds === null ? null : Math.round(rules.seconds * 1000);
    if (deal) return { scenario: buildScenario(deal), text: JSON.stringify(deal), limitMs, dealt: true };
    let game = this.games.get(rules);
    if (!game) {
      const spec = changeRules(this.settings.scenarios[rules.scenario], rules);
      const text = JSON.stringify(spec);
      const shared = built.get(text) ?? { scenario: buildScenario(spec), text };
      built.set(text, shared);
      game = { ...shared, limitMs, dealt: false };
      this.games.set(rules, game);
    }
    return game;
  }

  /** The level to name for a round. A deal whose rules are changed no longer has the depth that its level promises. */
  level(round: number, group: number): number | null {
    const { scenario: _sample, seconds: _limit, level, ...changes } = this.rules(round, group);
    return level !== undefined && Object.values(changes).every((change) => change === undefined) ? level : null;
  }

  /** The longest time limit among a round's groups, or null if none has one. */
  longestLimit(round: number): number | null {
    const limits = this.entry(round).groups.flatMap(({ seconds }) => seconds ?? []);
    return limits.length > 0 ? Math.round(Math.max(...limits) * 1000) : null;
  }

  private entry(round: number): Settings['plan'][number] {
    const { plan } = this.settings;
    return plan[(round - 1) % plan.length];
  }
}
