import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { type Fact, isMove } from './facts.ts';

/** The most that a room keeps of one kind of fact. Facts about one seat are counted for each seat. */
export interface StoreLimit {
  times: number;
  bytes: number;
}

export interface FactPlace {
  seq: number;
  bytes: number;
}

/** Every seat number is below this. */
const OWNERS = SERVER_LIMITS.seats + 1;

/** How much a room has stored, and where its outcomes are. */
export class StoredSizes {
  bytes = 0;
  /** The latest outcome of each play that has not been voided, in the order of their reveals. */
  readonly outcomes = new Map<number, FactPlace>();
  private readonly byKind = new Map<string, StoreLimit>();

  add(fact: Fact, seq: number, bytes: number): void {
    this.bytes += bytes;
    if (isMove(fact)) return;
    if (fact.type === 'revealed' || fact.type === 'scored')
      this.outcomes.set(fact.round * OWNERS + fact.owner, { seq, bytes });
    if (fact.type === 'reset') this.outcomes.delete(fact.round * OWNERS + fact.seat);
    const kind = kindOf(fact);
    const used = this.byKind.get(kind) ?? { times: 0, bytes: 0 };
    this.byKind.set(kind, { times: used.times + 1, bytes: used.bytes + bytes });
  }

  get isFull(): boolean {
    return this.bytes >= SERVER_LIMITS.roomBytes;
  }

  /** Throws if a request with this limit may not store this fact. A round that has begun can always be played to its end. */
  check(fact: Fact, limit: StoreLimit): void {
    if (limit.times === 0) throw new Error(`A request that is declared to store nothing recorded "${fact.type}"`);
    if (isMove(fact) || fact.type === 'resumed') return;
    if (this.isFull)
      throw new ShortlistError(
        'too_large',
        `This room has stored its limit of ${SERVER_LIMITS.roomBytes / 1e9} GB. Open a new one.`,
      );
    const used = this.byKind.get(kindOf(fact));
    if (!used || (used.times < limit.times && used.bytes < limit.bytes)) return;
    const whose = 'seat' in fact && fact.seat !== null ? 'for this seat' : 'in this room';
    throw new ShortlistError('too_large', `That has been done ${used.times} times ${whose}, which is the limit.`);
  }
}

function kindOf(fact: Fact): string {
  return 'seat' in fact ? `${fact.type} ${fact.seat}` : fact.type;
}
