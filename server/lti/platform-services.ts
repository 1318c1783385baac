import { z } from 'zod';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { newSecret } from '../secrets.ts';
import type { Services } from './launch.ts';
import { optionalText, type Person, personalClaims, personOf } from './people.ts';
import { type Answer, PlatformError, platformFetch, readAnswer } from './platform-fetch.ts';
import { isLoopback, type Platform, platformKey } from './platforms.ts';
import type { ToolKey } from './tool-key.ts';

export const SCOPES = {
  roster: 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly',
  columns: 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem',
  scores: 'https://purl.imsglobal.org/spec/lti-ags/scope/score',
};

/** Scores are sent out of this many points. The platform scales them to its column. */
export const FULL_MARKS = 100;
const MOST_PAGES = 1_000;

const tokenSchema = z.object({ access_token: z.string().regex(/^[!-~]+$/), expires_in: z.coerce.number().catch(300) });
const columnSchema = z.object({ id: z.string().max(2_000), resourceLinkId: z.coerce.string().optional() });
const memberSchema = z.object({
  ...personalClaims,
  user_id: z.union([z.string().min(1).max(255), z.number()]).transform(String),
  status: z.string().default('Active'),
  roles: z.array(z.string()),
  lis_person_sourcedid: optionalText,
});
const pageSchema = z.object({ members: z.array(memberSchema) });

/** A platform's roster and gradebook. */
export class PlatformServices {
  private readonly tokens = new Map<string, Promise<{ token: string; expiresAt: number }>>();

  constructor(private readonly key: ToolKey) {}

  /** Everyone who is active in the course. */
  async members(platform: Platform, rosterUrl: string): Promise<Person[]> {
    const people = new Map<string, Person>();
    const headers = { Accept: 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json' };
    let url: string | null = rosterUrl;
    for (let pages = 0; url !== null; pages++) {
      if (pages >= MOST_PAGES || people.size > 2 * SERVER_LIMITS.seats)
        throw new PlatformError('The platform’s roster is too long.');
      const answer = await this.call(platform, SCOPES.roster, url, { headers });
      for (const member of readAnswer(answer, pageSchema, 'roster').members) {
        const { user_id, roles, status, lis_person_sourcedid } = member;
        if (status === 'Active') people.set(user_id, personOf(user_id, roles, member, lis_person_sourcedid));
      }
      url = nextPage(answer, url);
    }
    return [...people.values()];
  }

  /** The address of the activity's column in the gradebook. If it has none, one is made. */
  async column(
    platform: Platform,
    { lineItems, scopes }: Services,
    resourceLinkId: string,
    label: string,
  ): Promise<string> {
    if (!lineItems || !scopes.includes(SCOPES.columns))
      throw new PlatformError(
        'The platform offers no grade column for this activity. Let the activity accept grades there, and open it again.',
      );
    const query = new URL(lineItems);
    query.searchParams.set('resource_link_id', resourceLinkId);
    const listed = await this.call(platform, SCOPES.columns, query.href, {
      headers: { Accept: 'application/vnd.ims.lis.v2.lineitemcontainer+json' },
    });
    const found = readAnswer(listed, z.array(columnSchema), 'list of columns').find(
      (column) => column.resourceLinkId === resourceLinkId,
    );
    if (found) return found.id;
    const made = await this.call(platform, SCOPES.columns, lineItems, {
      method: 'POST',
      headers: { 'Content-Type': 'application/vnd.ims.lis.v2.lineitem+json' },
      body: JSON.stringify({ label, scoreMaximum: FULL_MARKS, resourceLinkId }),
    });
    return readAnswer(made, columnSchema, 'new column').id;
  }

  /** `score` is from 0 to 1. Null clears the student's grade. */
  async sendScore(platform: Platform, column: string, userId: string, score: number | null): Promise<void> {
    const url = new URL(column);
    url.pathname = `${url.pathname.replace(/\/$/, '')}/scores`;
    const given = score === null ? {} : { scoreGiven: Math.round(score * FULL_MARKS * 100) / 100 };
    const progress = { activityProgress: 'Completed', gradingProgress: 'FullyGraded' };
    await this.call(platform, SCOPES.scores, url.href, {
      method: 'POST',
      headers: { 'Content-Type': 'application/vnd.ims.lis.v1.score+json' },
      body: JSON.stringify({
        userId,
        ...given,
        scoreMaximum: FULL_MARKS,
        ...progress,
        timestamp: new Date().toISOString(),
      }),
    });
  }

  private async call(platform: Platform, scope: string, url: string, init: RequestInit): Promise<Answer> {
    if (URL.canParse(url) && isLoopback(new URL(url)) && !isLoopback(new URL(platform.tokenUrl)))
      throw new PlatformError('The platform names a service on this server’s own machine.');
    const key = `${platformKey(platform)} ${scope}`;
    for (let attempt = 1; ; attempt++) {
      const asked = this.tokens.get(key) ?? this.askForToken(platform, scope);
      this.tokens.set(key, asked);
      const forget = (): unknown => this.tokens.get(key) === asked && this.tokens.delete(key);
      const { token, expiresAt } = await asked.catch((error) => {
        forget();
        // Whatever its status, this is no refusal of one student's score.
        throw new PlatformError(`Shortlist could not sign in to the platform: ${error.message}`);
      });
      try {
        if (expiresAt > Date.now() || attempt > 1)
          return await platformFetch(url, { ...init, headers: { ...init.headers, Authorization: `Bearer ${token}` } });
      } catch (error) {
        if (attempt > 1 || (error as PlatformError).status !== 401) throw error;
      }
      forget();
    }
  }

  private async askForToken(
    { clientId, tokenUrl, tokenAudience }: Platform,
    scope: string,
  ): Promise<{ token: string; expiresAt: number }> {
    const body = new URLSearchParams({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await this.key.sign({
        iss: clientId,
        sub: clientId,
        aud: tokenAudience ?? tokenUrl,
        jti: newSecret(),
      }),
      scope,
    });
    const { access_token, expires_in } = readAnswer(
      await platformFetch(tokenUrl, { method: 'POST', body }),
      tokenSchema,
      'token',
    );
    return { token: access_token, expiresAt: Date.now() + 900 * expires_in };
  }
}

/** The token goes with each page, so a page at another origin is refused. */
function nextPage({ headers }: Answer, current: string): string | null {
  const link = /<([^>]+)>[^,<]*\brel="?next\b/i.exec(headers.get('Link') ?? '')?.[1];
  if (link === undefined) return null;
  const next = URL.canParse(link, current) ? new URL(link, current) : null;
  if (next?.origin !== new URL(current).origin)
    throw new PlatformError('The platform’s roster goes on at another site.');
  return next.href;
}
