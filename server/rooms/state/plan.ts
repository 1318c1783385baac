import { LRUCache } from 'lru-cache';
import type { Mode } from '../../../shared/model/round.ts';
import { buildScenario, changeRules, type Scenario } from '../../../shared/model/scenario.ts';
import type { GroupRules, Settings } from './settings.ts';

/** What one group plays in one round, ready for use. */
export interface Game {
  scenario: Scenario;
  /** The scenario's spec as JSON: its key in caches, and the form in which it goes to a worker thread. */
  text: string;
  limitMs: number | null;
}

/** Rooms that play the same scenario share one copy, and with it the beliefs already worked out. */
const built = new LRUCache<string, Omit<Game, 'limitMs'>>({ max: 50 });

/** Looks up a room's rounds, and builds each scenario when it is first needed. */
export class Plan {
  private readonly games = new Map<GroupRules, Game>();

  constructor(private readonly settings: Settings) {}

  mode(round: number): Mode {
    return this.entry(round).mode;
  }

  game(round: number, group: number): Game {
    const rules = this.entry(round).groups[group];
    let game = this.games.get(rules);
    if (!game) {
      const spec = changeRules(this.settings.scenarios[rules.scenario], rules);
      const text = JSON.stringify(spec);
      const shared = built.get(text) ?? { scenario: buildScenario(spec), text };
      built.set(text, shared);
      game = { ...shared, limitMs: rules.seconds === null ? null : Math.round(rules.seconds * 1000) };
      this.games.set(rules, game);
    }
    return game;
  }

  /** The longest time limit among a round's groups, or null if none has one. */
  longestLimit(round: number): number | null {
    const limits = this.entry(round).groups.flatMap(({ seconds }) => seconds ?? []);
    return limits.length > 0 ? Math.round(Math.max(...limits) * 1000) : null;
  }

  private entry(round: number): Settings['plan'][number] {
    const { plan } = this.settings;
    return plan[Math.min(round, plan.length) - 1];
  }
}
