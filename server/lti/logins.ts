import { z } from 'zod';
import { ShortlistError } from '../../shared/errors.ts';
import { hashToken, newSecret } from '../secrets.ts';
import type { Entries } from '../store/entries.ts';
import type { Platform, PlatformId, Platforms } from './platforms.ts';

export const LOGIN_MS = 10 * 60_000;

const text = z.string().max(4_000);

/** What a platform sends to begin a launch. */
export const initiationSchema = z.object({
  iss: text.min(1),
  login_hint: text.min(1),
  client_id: text.optional(),
  lti_message_hint: text.optional(),
  lti_storage_target: z.string().max(200).optional(),
});

export type Initiation = z.output<typeof initiationSchema>;

/** A launch that has been begun. Only the browser that began it has the secret. */
export interface Login {
  version: 1;
  platform: PlatformId;
  initiation: Initiation;
  nonce: string;
  secretHash: string;
}

const entryOf = (state: string): string => `lti login ${hashToken(state)}`;

/** The launches under way. They are in the database, so that any server can finish one. */
export class Logins {
  constructor(
    private readonly entries: Entries,
    private readonly platforms: Platforms,
  ) {}

  async begin(initiation: Initiation): Promise<{ state: string; secret: string; login: Login; platform: Platform }> {
    const { iss, client_id } = initiation;
    const fitting = (await this.platforms.all()).filter(
      ({ issuer, clientId }) => issuer === iss && clientId === (client_id ?? clientId),
    );
    if (fitting.length === 0)
      throw new ShortlistError(
        'forbidden',
        'This course platform is not registered with Shortlist. Its issuer or client id is unknown.',
      );
    if (fitting.length > 1)
      throw new ShortlistError('invalid', 'This platform is registered several times, and must send its client id.');
    const [platform] = fitting;
    const [state, secret, nonce] = [newSecret(), newSecret(), newSecret()];
    const { issuer, clientId } = platform;
    const login: Login = {
      version: 1,
      platform: { issuer, clientId },
      initiation,
      nonce,
      secretHash: hashToken(secret),
    };
    await this.entries.putEntry(entryOf(state), JSON.stringify(login), { expiresAt: Date.now() + LOGIN_MS });
    return { state, secret, login, platform };
  }

  async find(state: string): Promise<Login> {
    return parsed(await this.entries.getEntry(entryOf(state)));
  }

  /** Ends a login, so that its launch cannot be sent again. */
  async use(state: string): Promise<void> {
    parsed(await this.entries.takeEntry(entryOf(state)));
  }
}

function parsed(body: string | null): Login {
  if (body !== null) return JSON.parse(body);
  throw new ShortlistError(
    'forbidden',
    'The launch was refused, because its state is unknown, has expired or has been used.',
  );
}

/** Where the browser asks the platform for the launch's token. */
export function authorisationUrl(
  { authUrl, clientId }: Platform,
  { initiation, nonce }: Login,
  state: string,
  base: string,
): string {
  const url = new URL(authUrl);
  const { login_hint, lti_message_hint } = initiation;
  const query = {
    scope: 'openid',
    response_type: 'id_token',
    response_mode: 'form_post',
    prompt: 'none',
    client_id: clientId,
    redirect_uri: `${base}lti/launch`,
    login_hint,
    lti_message_hint,
    state,
    nonce,
  };
  for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
  return url.href;
}
