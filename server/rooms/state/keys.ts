import type { Created } from './facts.ts';

/** The hashes of the secrets that open a room as its host, as its projector, or as a student on its roster. */
export class Keys {
  hostHash = '';
  projectorHash = '';
  /** For each personal pass, its place on the roster. */
  private readonly places = new Map<string, number>();
  /** For each place whose personal pass has been replaced, how often. */
  private readonly replacements = new Map<number, number>();

  constructor(created: Created) {
    this.replaceHost(created);
  }

  /** The host and projector tokens so far stop working. The passes so far stay, beside the new ones. */
  replaceHost(keys: Pick<Created, 'hostHash' | 'projectorHash' | 'passHashes'>): void {
    this.hostHash = keys.hostHash;
    this.projectorHash = keys.projectorHash;
    this.addPasses(keys.passHashes, 0);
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
