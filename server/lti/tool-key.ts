import {
  calculateJwkThumbprint,
  exportJWK,
  generateKeyPair,
  importJWK,
  type JWK,
  type JWTPayload,
  SignJWT,
} from 'jose';
import { newSecret } from '../secrets.ts';
import type { Entries } from '../store/entries.ts';

const ENTRY = 'lti key';
const ALGORITHM = 'RS256';

interface StoredKey {
  version: 1;
  jwk: JWK;
  secret: string;
}

/** The key with which Shortlist signs for platforms. It is in the database, so that every server has the same one. */
export class ToolKey {
  private constructor(
    private readonly stored: StoredKey,
    private readonly key: Awaited<ReturnType<typeof importJWK>>,
  ) {}

  /** Makes the key if there is none yet. */
  static async load(entries: Entries): Promise<ToolKey> {
    if ((await entries.getEntry(ENTRY)) === null) {
      const jwk = await exportJWK((await generateKeyPair(ALGORITHM, { extractable: true })).privateKey);
      const made: StoredKey = {
        version: 1,
        jwk: { ...jwk, kid: await calculateJwkThumbprint(jwk) },
        secret: newSecret(),
      };
      await entries.addEntry(ENTRY, JSON.stringify(made));
    }
    const stored: StoredKey = JSON.parse((await entries.getEntry(ENTRY)) as string);
    return new ToolKey(stored, await importJWK(stored.jwk, ALGORITHM));
  }

  /** The secret from which the tokens of the platforms' classes are derived. */
  get secret(): string {
    return this.stored.secret;
  }

  publicKeys(): { keys: JWK[] } {
    const { kty, n, e, kid } = this.stored.jwk;
    return { keys: [{ kty, n, e, kid, alg: ALGORITHM, use: 'sig' }] };
  }

  sign(claims: JWTPayload): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid: this.stored.jwk.kid })
      .setIssuedAt()
      .setExpirationTime('5m')
      .sign(this.key);
  }
}
