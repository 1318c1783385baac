import type { LeagueResults, LeagueSettings } from '../../../shared/protocol/league.ts';
import type { LeagueFact } from './facts.ts';

/** A class's bot league. An entry is only ever text to the server. */
export class League {
  settings: LeagueSettings | null = null;
  results: LeagueResults | null = null;
  /** Whether a bot has been handed in since the results were stored. */
  outdated = false;
  /** Each seat's latest entry, and how many it has handed in. */
  readonly entries = new Map<number, { source: string; time: number; handIns: number }>();

  apply(fact: LeagueFact): void {
    if (fact.type !== 'league-set') this.outdated = fact.type === 'league-entered' && this.results !== null;
    if (fact.type === 'league-set') this.settings = fact.settings;
    else if (fact.type === 'league-played') this.results = fact.results;
    else {
      const { seat, source, time } = fact;
      this.entries.set(seat, { source, time, handIns: (this.entries.get(seat)?.handIns ?? 0) + 1 });
    }
  }
}
