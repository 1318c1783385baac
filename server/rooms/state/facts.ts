import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { Move } from '../../../shared/model/move.ts';
import type { ScenarioSpec } from '../../../shared/model/scenario.ts';
import type { Outcome } from '../../analysis/outcome.ts';
import type { StoredFact } from '../../store/store.ts';
import type { Settings } from './settings.ts';

// These shapes are stored. A later release may add facts and optional fields, and must read all that are here.
// `at` is a time on the room's own clock, which stands still while the room is paused or no server runs.

export interface Created {
  type: 'created';
  settings: Settings;
  /** The secret from which the room's seat tokens and round links are derived. */
  salt: string;
  hostHash: string;
  projectorHash: string;
  /** One for each roster entry. */
  passHashes: string[];
}

export interface Joined {
  type: 'joined';
  seat: number;
  name: string;
  tokenHash: string;
  group: number;
  rosterIndex: number | null;
  bot: boolean;
}

export type SeatFact =
  | Joined
  | { type: 'rebound'; seat: number; tokenHash: string }
  | { type: 'renamed'; seat: number; name: string }
  | { type: 'removed'; seat: number; removed: boolean }
  | { type: 'transferable'; seat: number; passHash: string; expiresAt: number }
  | { type: 'allowed'; seat: number; extraMs: number };

/** A seat's entry into a round. It has no seed where the round has one for all. */
export interface SeatEntry {
  seat: number;
  seed?: string;
  /** The deal that goes with the seed, in a round that is played on deals. */
  scenario?: ScenarioSpec;
}

export interface TableEntry {
  seed: string;
  group: number;
  scenario?: ScenarioSpec;
  /** Seat numbers and bots, in turn order. */
  firms: (number | BotId)[];
}

/** The owner of a round that all seats play together. Seats are numbered from 1, so no seat has this number. */
export const WHOLE_ROOM = 0;

export interface SoloStarted {
  type: 'solo-started';
  round: number;
  at: number;
  /** The seat whose homework this is, or `WHOLE_ROOM`. */
  owner: number;
  seed: string | null;
  /** Each group's deal, where all seats share the seed and the round is played on deals. */
  scenarios?: (ScenarioSpec | null)[];
  deals: SeatEntry[];
}

export interface MarketStarted {
  type: 'market-started';
  round: number;
  at: number;
  tables: TableEntry[];
}

export interface Moved {
  type: Move['kind'];
  round: number;
  /** The built-in bots in a market have no seats, and are numbered -1, -2 and so on. */
  seat: number;
  move: number;
  candidate: number;
  at: number;
  passed?: boolean;
  atLeast?: number;
  timedOut?: boolean;
  /** The seat asked for the time-out itself. */
  forfeit?: boolean;
}

export interface Revealed {
  type: 'revealed';
  round: number;
  owner: number;
  outcome: Outcome;
}

/** The complete outcome of a round that was revealed with `scoresPending`. It replaces the one in the reveal. */
export interface Scored extends Omit<Revealed, 'type'> {
  type: 'scored';
}

export type Fact =
  | Created
  | SeatFact
  | SoloStarted
  | MarketStarted
  | Moved
  | Revealed
  | Scored
  | { type: 'dealt'; deal: SeatEntry; at: number }
  | { type: 'extended'; extraMs: number; seat: number | null }
  | { type: 'paused'; at: number }
  /** From now on the room's clock is this far behind the servers' play clock. */
  | { type: 'resumed'; behindMs: number }
  | { type: 'locked'; locked: boolean }
  | { type: 'names-hidden'; hidden: boolean }
  | { type: 'closing-moved'; closesAt: number }
  | { type: 'closed' }
  | { type: 'rematched' };

/** A reveal is filed under this move number, so that the store finds it quickly and refuses a second one. */
export const REVEAL_MOVE = -1;
/** Likewise for the scores that were filled in after a reveal. */
export const SCORED_MOVE = -2;

export function encodeFact(fact: Fact, seq: number): StoredFact {
  if (fact.type === 'test' || fact.type === 'hire') {
    const { round, seat, move, type, candidate, at, passed, atLeast, timedOut, forfeit } = fact;
    return {
      seq,
      round,
      seat,
      move,
      body: JSON.stringify({ type, candidate, at, passed, atLeast, timedOut, forfeit }),
    };
  }
  const body = JSON.stringify(fact);
  if (fact.type === 'revealed') return { seq, round: fact.round, seat: fact.owner, move: REVEAL_MOVE, body };
  if (fact.type === 'scored') return { seq, round: fact.round, seat: fact.owner, move: SCORED_MOVE, body };
  return { seq, round: null, seat: null, move: null, body };
}

export function decodeFact({ round, seat, move, body }: StoredFact): Fact {
  const fact = JSON.parse(body);
  return move === null || move < 0 ? fact : Object.assign(fact, { round, seat, move });
}
