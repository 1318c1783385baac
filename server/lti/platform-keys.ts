import { createLocalJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { platformFetch, readAnswer } from './platform-fetch.ts';

/** A key that a platform has withdrawn is trusted for at most this long, while the platform can be reached. */
const KEPT_MS = 3_600_000;
/** Launches that name unknown keys cause at most this many fetches in a minute. */
const MOST_FETCHES = 5;

const keySetSchema = z.object({ keys: z.array(z.looseObject({ kty: z.string() })).max(100) });

/** One platform's public keys. They are fetched once, and again when a launch names one that is not among them. */
export class PlatformKeys {
  private known: { find: JWTVerifyGetKey; at: number } | null = null;
  private fetching: Promise<JWTVerifyGetKey> | null = null;
  private fetchedAt: number[] = [];

  constructor(private readonly url: string) {}

  readonly find: JWTVerifyGetKey = async (header, token) => {
    const { known } = this;
    if (!known) return (await this.fetch())(header, token);
    const isOld = Date.now() - known.at > KEPT_MS && this.mayFetch();
    const find = isOld ? await this.fetch().catch(() => known.find) : known.find;
    try {
      return await find(header, token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      if (this.known && this.known.find !== find) return this.known.find(header, token);
      if (!this.mayFetch()) throw error;
      return (await this.fetch())(header, token);
    }
  };

  private mayFetch(): boolean {
    return this.fetching !== null || this.fetchedAt.filter((at) => at > Date.now() - 60_000).length < MOST_FETCHES;
  }

  private fetch(): Promise<JWTVerifyGetKey> {
    if (!this.fetching) this.fetchedAt = [...this.fetchedAt, Date.now()].slice(-MOST_FETCHES);
    this.fetching ??= platformFetch(this.url)
      .then((answer) => {
        this.known = { find: createLocalJWKSet(readAnswer(answer, keySetSchema, 'list of keys')), at: Date.now() };
        return this.known.find;
      })
      .finally(() => {
        this.fetching = null;
      });
    return this.fetching;
  }
}
