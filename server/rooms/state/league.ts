import type { LeagueResults, LeagueSettings } from '../../../shared/protocol/league.ts';
import type { LeagueFact } from './facts.ts';

/** A class's bot league. An entry is only ever text to the server. */
export class League {
  settings: LeagueSettings | null = null;
  results: LeagueResults | null = null;
  /** Whether a bot has been handed in since the results were stored. */
  hasNewEntries = false;
  /** The seats that have been given back since the results were stored. Their rows are not their next holders'. */
  readonly withdrawn = new Set<number>();
  /** Each seat's latest entry, and how many it has handed in. */
  readonly entries = new Map<number, { source: string; time: number; handIns: number }>();

  apply(fact: LeagueFact): void {
    if (fact.type === 'league-set') this.settings = fact.settings;
    else if (fact.type === 'league-played') {
      this.results = fact.results;
      this.hasNewEntries = false;
      this.withdrawn.clear();
    } else {
      const { seat, source, time } = fact;
      this.entries.set(seat, { source, time, handIns: (this.entries.get(seat)?.handIns ?? 0) + 1 });
      this.hasNewEntries = true;
    }
  }

  /** Forgets the bot of a seat that was given back. */
  withdraw(seat: number): void {
    if (this.entries.delete(seat)) this.withdrawn.add(seat);
  }
}
