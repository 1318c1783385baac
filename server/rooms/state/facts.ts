import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { Grading } from '../../../shared/classroom/class-facts.ts';
import type { Move } from '../../../shared/model/move.ts';
import type { ScenarioSpec } from '../../../shared/model/scenario.ts';
import type { LeagueResults, LeagueSettings } from '../../../shared/protocol/league.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import type { Outcome } from '../../analysis/outcome.ts';
import type { StoredFact } from '../../store/store.ts';
import type { Settings } from './settings.ts';

// These shapes are stored. A later release may add facts and optional fields, and must read all that are here.
// `at` is a time on the room's own clock, which stands still while the room is paused or no server runs.
// `time` is in milliseconds since 1970. `attempt` counts a homework round's voided plays, and is left out if it is 0.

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
  /** It is null for a seat that is made to hold a teacher's change, before its student has come. */
  tokenHash: string | null;
  group: number;
  rosterIndex: number | null;
  bot: boolean;
  /** The server plays this seat, in a rehearsal. */
  simulated?: true;
}

export type SeatFact =
  | Joined
  /** With `handedOn`, the seat's own holder moved it, and may take it back on the device that they left. */
  | { type: 'rebound'; seat: number; tokenHash: string; handedOn?: true }
  /** The student's personal link is replaced, and no device holds the seat until the new one is opened. */
  | { type: 'pass-replaced'; seat: number; passHash: string; time: number }
  | { type: 'renamed'; seat: number; name: string }
  /** `dropped` is there if the student has left the course on its platform, and was not removed by the teacher. */
  | { type: 'removed'; seat: number; removed: boolean; time?: number; dropped?: true }
  | { type: 'released'; seat: number; time: number }
  | { type: 'excused'; seat: number; round: number; excused: boolean; time: number }
  | { type: 'own-deadline'; seat: number; closesAt: number | null; time: number }
  | { type: 'own-deadline-passed'; seat: number }
  /** `own` is there if the seat's holder asked for the pass, and not the host. */
  | { type: 'transferable'; seat: number; passHash: string; expiresAt: number; own?: true }
  | { type: 'allowed'; seat: number; extraMs: number };

/** Voids a seat's play of a homework round. `hasReveal` is false for one that was dropped while it was running. */
export interface Reset {
  type: 'reset';
  seat: number;
  round: number;
  hasReveal: boolean;
  /** The student gave the seat back before any move. The next attempt has the same deal, so that nobody can pick theirs. */
  sameDeal?: true;
  time: number;
}

/** A teacher's change to the class as a whole. */
export type ClassFact =
  /** `roster` replaces the one so far, and has its entries in the same places. `added` then go at its end. */
  | { type: 'enrolled'; roster?: Roster; added: Roster['students']; passHashes: string[]; time: number }
  | { type: 'entry-edited'; place: number; entry: Roster['students'][number]; time: number }
  | ({ type: 'replanned'; from: number; time: number } & Pick<Settings, 'plan' | 'scenarios' | 'deals' | 'rank'>)
  | { type: 'grading'; grading: Grading; time: number }
  /** The private link was issued again. Personal links that were sent out before keep working. */
  | ({ type: 'host-replaced' } & Pick<Created, 'hostHash' | 'projectorHash' | 'passHashes'>);

/** Someone who runs a class with a token of their own, in place of the host's. */
export interface StaffMember {
  /** For someone from a course platform, it is made from their id there. */
  id: string;
  name: string;
  /** Only a teacher may delete the class, or give out and withdraw assistants' links. */
  rank: 'teacher' | 'assistant';
  tokenHash: string;
  /** The host token, which only this member's token can open. The projector's link and the passes are derived from it. */
  sealed: string;
  /** It is there only for someone from a course platform, who gets a new token by launching again. */
  expiresAt?: number;
}

export type StaffFact =
  { type: 'staff-added'; member: StaffMember; time: number } | { type: 'staff-removed'; id: string; time: number };

export type LeagueFact =
  | { type: 'league-set'; settings: LeagueSettings }
  | { type: 'league-entered'; seat: number; source: string; time: number }
  | { type: 'league-played'; results: LeagueResults };

/**
 * A round's start names its deal by its number in the room's order, and its reveal holds the deal itself. Earlier releases
 * stored the deal in both.
 */
export type DealGiven = number | ScenarioSpec;

/** A seat's entry into a round. It has no seed where the round has one for all. */
export interface SeatEntry {
  seat: number;
  seed?: string;
  /** The deal that goes with the seed, in a round that is played on deals. */
  scenario?: DealGiven;
}

export interface TableEntry {
  seed: string;
  group: number;
  scenario?: DealGiven;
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
  attempt?: number;
  seed: string | null;
  /** Each group's deal, where all seats share the seed and the round is played on deals. */
  scenarios?: (DealGiven | null)[];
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
  attempt?: number;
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
  attempt?: number;
  outcome: Outcome;
}

/** The complete outcome of a round that was revealed with `scoresPending`. It replaces the one in the reveal. */
export interface Scored extends Omit<Revealed, 'type'> {
  type: 'scored';
}

export type Fact =
  | Created
  | SeatFact
  | ClassFact
  | StaffFact
  | LeagueFact
  | Reset
  | SoloStarted
  | MarketStarted
  | Moved
  | Revealed
  | Scored
  | { type: 'dealt'; deal: SeatEntry; at: number }
  | { type: 'extended'; extraMs: number; seat: number | null }
  /** A firm in a running market has lost its last connection, or has one again. */
  | { type: 'presence'; seat: number; online: boolean; at: number }
  | { type: 'paused'; at: number }
  /** From now on the room's clock is this far behind the servers' play clock. */
  | { type: 'resumed'; behindMs: number }
  | { type: 'locked'; locked: boolean }
  | { type: 'names-hidden'; hidden: boolean }
  /** With null, the homework is open from now on. */
  | { type: 'opening-moved'; opensAt: number | null }
  | { type: 'closing-moved'; closesAt: number }
  | { type: 'closed' }
  | { type: 'rematched' };

export function isMove(fact: Fact): fact is Moved {
  return fact.type === 'test' || fact.type === 'hire';
}

/** A reveal is filed under this move number, so that the store finds it quickly and refuses a second one. */
export const REVEAL_MOVE = -1;
/** Likewise for the scores that were filled in after a reveal. */
export const SCORED_MOVE = -2;

/** Only homework has attempts, and it has far fewer rounds than this. */
const ROUNDS_PER_ATTEMPT = 1_000;

/** The number under which an attempt at a round is filed. The store allows only one set of moves for each number. */
export function filedRound({ round, attempt = 0 }: { round: number; attempt?: number }): number {
  return round + attempt * ROUNDS_PER_ATTEMPT;
}

export function encodeFact(fact: Fact, seq: number): StoredFact {
  if (isMove(fact)) {
    const { seat, move, type, candidate, at, passed, atLeast, timedOut, forfeit, attempt } = fact;
    const body = JSON.stringify({ type, candidate, at, passed, atLeast, timedOut, forfeit, attempt });
    return { seq, round: filedRound(fact), seat, move, body };
  }
  const body = JSON.stringify(fact);
  if (fact.type !== 'revealed' && fact.type !== 'scored') return { seq, round: null, seat: null, move: null, body };
  const move = fact.type === 'revealed' ? REVEAL_MOVE : SCORED_MOVE;
  return { seq, round: filedRound(fact), seat: fact.owner, move, body };
}

export function decodeFact({ round, seat, move, body }: StoredFact): Fact {
  const fact = JSON.parse(body);
  if (move === null || move < 0) return fact;
  return Object.assign(fact, { round: (round as number) - (fact.attempt ?? 0) * ROUNDS_PER_ATTEMPT, seat, move });
}
