import type { Created, StaffFact, StaffMember } from './facts.ts';

/** The hashes of the secrets that open a room as its host, as its projector, or as a student on its roster. */
export class Keys {
  hostHash = '';
  projectorHash = '';
  /** For each personal pass, its place on the roster. */
  private readonly places = new Map<string, number>();
  /** For each place whose personal pass has been replaced, how often. */
  private readonly replacements = new Map<number, number>();
  /** By the hashes of their tokens. Someone who launches on two days has two. */
  private readonly staffByToken = new Map<string, StaffMember>();
  /** Everyone who has been added to the staff and not removed, even if their tokens have expired. */
  readonly staffIds = new Set<string>();

  constructor(created: Created) {
    this.replaceHost(created);
  }

  /** The host's, the projector's and the staff's tokens so far stop working. The passes so far stay, beside the new ones. */
  replaceHost(keys: Pick<Created, 'hostHash' | 'projectorHash' | 'passHashes'>): void {
    this.hostHash = keys.hostHash;
    this.projectorHash = keys.projectorHash;
    this.staffByToken.clear();
    this.addPasses(keys.passHashes, 0);
  }

  get staff(): StaffMember[] {
    return [...this.staffByToken.values()];
  }

  changeStaff(fact: StaffFact): void {
    for (const { id, tokenHash, expiresAt = fact.time, rank } of this.staff) {
      const outdated =
        fact.type === 'staff-removed' ? id === fact.id : id === fact.member.id && rank !== fact.member.rank;
      if (outdated || expiresAt < fact.time) this.staffByToken.delete(tokenHash);
    }
    if (fact.type === 'staff-removed') {
      this.staffIds.delete(fact.id);
      return;
    }
    this.staffIds.add(fact.member.id);
    this.staffByToken.set(fact.member.tokenHash, fact.member);
  }

  staffWith(tokenHash: string): StaffMember | undefined {
    const member = this.staffByToken.get(tokenHash);
    return member && (member.expiresAt ?? Number.POSITIVE_INFINITY) > Date.now() ? member : undefined;
  }

  opensConsole(tokenHash: string): boolean {
    return tokenHash === this.hostHash || this.staffWith(tokenHash) !== undefined;
  }

  isAssistant(tokenHash: string): boolean {
    return this.staffWith(tokenHash)?.rank === 'assistant';
  }

  addPasses(passHashes: readonly string[], firstPlace: number): void {
    for (const [i, passHash] of passHashes.entries()) this.places.set(passHash, firstPlace + i);
  }

  /** Every pass so far for this place stops working. */
  replacePass(place: number, passHash: string): void {
    for (const [known, its] of this.places) if (its === place) this.places.delete(known);
    this.places.set(passHash, place);
    this.replacements.set(place, this.timesReplaced(place) + 1);
  }

  timesReplaced(place: number): number {
    return this.replacements.get(place) ?? 0;
  }

  placeOf(passHash: string): number | undefined {
    return this.places.get(passHash);
  }
}
