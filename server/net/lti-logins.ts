import type { Request, Response } from 'express';
import { z } from 'zod';
import { validate } from '../../shared/validate.ts';
import { authorisationUrl, initiationSchema, LOGIN_MS, type Login, type Logins } from '../lti/logins.ts';
import { isLoopback, type Platform, type Platforms } from '../lti/platforms.ts';
import { hashToken } from '../secrets.ts';
import type { Fetch } from './api.ts';
import type { Guards } from './guards.ts';
import { FETCH_SECRET, STORE_SECRET, sendPage } from './lti-pages.ts';

const launchSchema = z.object({
  state: z.string().max(200),
  id_token: z.string().optional(),
  secret: z.string().max(200).optional(),
  error: z.string().max(200).optional(),
  error_description: z.string().max(1_000).optional(),
});

const secretName = (state: string): string => `lti_${state}`;

function cookieOf(request: Request, name: string): string | undefined {
  const cookies = request.get('Cookie')?.split(/;\s*/) ?? [];
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
}

/**
 * Makes sure that a launch ends in the browser that began it. That browser is given a secret, in a cookie and, where the
 * platform offers it, in the platform's own storage. A frame that can keep neither is offered a new window.
 */
export class BrowserCheck {
  constructor(
    private readonly logins: Logins,
    private readonly platforms: Platforms,
    private readonly guards: Guards,
    private readonly baseOf: (request: Request) => string,
  ) {}

  readonly login = async ({ request, response }: Fetch): Promise<void> => {
    const initiation = validate(
      initiationSchema,
      request.method === 'POST' ? (request.body ?? {}) : request.query,
      'The login',
    );
    const { state, secret, login, platform } = await this.logins.begin(initiation);
    const base = this.baseOf(request);
    const next = authorisationUrl(platform, login, state, base);
    const cookieCheck = `${base}lti/cookie-check?state=${state}`;
    response.cookie(secretName(state), secret, { ...cookieOptions(base), maxAge: LOGIN_MS });
    if (initiation.lti_storage_target) {
      const given = { ...storageOf(platform, login, state), secret, next, otherwise: cookieCheck };
      sendPage(response, { title: 'Opening Shortlist…', script: [STORE_SECRET, given] });
      return;
    }
    // Moodle answers each login only once, so a frame is tried for cookies before the platform is asked.
    response.redirect(request.get('Sec-Fetch-Dest') === 'iframe' ? cookieCheck : next);
  };

  readonly checkCookie = async ({ request, response }: Fetch): Promise<void> => {
    const state = String(request.query.state);
    const login = await this.logins.find(state);
    const base = this.baseOf(request);
    if (hashToken(cookieOf(request, secretName(state)) ?? '') === login.secretHash) {
      response.redirect(authorisationUrl(await this.platforms.get(login.platform), login, state, base));
      return;
    }
    offerNewWindow(
      response,
      base,
      login,
      'Open Shortlist',
      'This browser does not let Shortlist sign you in inside the course’s page.',
    );
  };

  /** Ends the login and gives what the platform sent. It gives null if it has answered with a page instead. */
  async finish({ request, response }: Fetch): Promise<{ login: Login; platform: Platform; token: string } | null> {
    const { state, id_token, secret, error, error_description } = validate(
      launchSchema,
      request.body ?? {},
      'The launch',
    );
    const login = await this.logins.find(state);
    const platform = await this.platforms.get(login.platform);
    const base = this.baseOf(request);
    if (id_token === undefined) {
      const cause = error_description ?? error ?? 'no id_token';
      sendPage(response.status(400), {
        title: 'The platform did not sign you in',
        text: `It answered: ${cause}. Open the activity again.`,
      });
      return null;
    }
    // Another site could make a browser post a secret of its own, so only the page below may send one.
    const isOwnPage = request.get('Origin') !== undefined && this.guards.isOwnOrigin(request);
    const shown = [cookieOf(request, secretName(state)), isOwnPage ? secret : undefined];
    if (shown.some((each) => each !== undefined && hashToken(each) === login.secretHash)) {
      await this.logins.use(state);
      response.clearCookie(secretName(state), cookieOptions(base));
      return { login, platform, token: id_token };
    }
    if (login.initiation.lti_storage_target && secret === undefined) {
      const form = { action: `${base}lti/launch`, fields: { state, id_token, secret: '' } };
      sendPage(response, {
        title: 'Opening Shortlist…',
        form,
        script: [FETCH_SECRET, storageOf(platform, login, state)],
      });
      return null;
    }
    const cause = 'It was begun in another browser, or this one keeps no cookie inside the course’s page.';
    offerNewWindow(response.status(403), base, login, 'The launch was refused', cause);
    return null;
  }
}

function storageOf({ authUrl }: Platform, { initiation }: Login, state: string): object {
  return { origin: new URL(authUrl).origin, target: initiation.lti_storage_target, key: secretName(state) };
}

function cookieOptions(base: string): object {
  const url = new URL(base);
  // A browser sends a cookie with another site's form only if it is secure, and takes a secure one only over https or on loopback.
  const crossSite =
    url.protocol === 'https:' || isLoopback(url) ? { secure: true, sameSite: 'none', partitioned: true } : {};
  return { httpOnly: true, path: `${url.pathname}lti`, ...crossSite };
}

function offerNewWindow(response: Response, base: string, { initiation }: Login, title: string, text: string): void {
  const fields = { ...initiation, lti_storage_target: undefined };
  sendPage(response, {
    title,
    text,
    form: { action: `${base}lti/login`, fields, button: 'Open in a new window', newWindow: true },
  });
}
