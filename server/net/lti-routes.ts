import type { IncomingMessage } from 'node:http';
import { type ErrorRequestHandler, type RequestHandler, Router } from 'express';
import type { Logger } from 'pino';
import { ShortlistError } from '../../shared/errors.ts';
import { activitySchema, platformRequestSchema, type SetupView } from '../../shared/protocol/platform.ts';
import { validate } from '../../shared/validate.ts';
import type { Reporter } from '../analysis/reporter.ts';
import { Activities, settingsFor } from '../lti/activities.ts';
import { admit, notInCourse } from '../lti/admission.ts';
import { type Launch, verifyLaunch } from '../lti/launch.ts';
import { type ClassLink, LinkedClasses } from '../lti/linked-class.ts';
import { Logins } from '../lti/logins.ts';
import { PlatformKeys } from '../lti/platform-keys.ts';
import { PlatformServices } from '../lti/platform-services.ts';
import { platformView } from '../lti/platform-view.ts';
import { checkedUrl, type Platform, Platforms, sitesOf } from '../lti/platforms.ts';
import { checkInvitation, register, registrationSchema } from '../lti/registration.ts';
import { Setups, selectionClaims } from '../lti/setups.ts';
import { SyncSchedule } from '../lti/sync-schedule.ts';
import type { Tool } from '../lti/tool.ts';
import { ToolKey } from '../lti/tool-key.ts';
import type { Store } from '../store/store.ts';
import { declaredRoutes, type Fetch, type RouteHandlers } from './api.ts';
import { LTI_ROUTES, type RouteName } from './limits/routes.ts';
import { BrowserCheck } from './lti-logins.ts';
import { CLOSE_REGISTRATION, SEND_FORM, sendPage } from './lti-pages.ts';
import { asRefusal, refusalOf, statusOf } from './refusals.ts';
import type { Services } from './session.ts';

export interface LtiParts {
  store: Store;
  services: Services;
  reporter: Reporter;
  log: Logger;
  /** The server's public address, with a slash at its end. */
  baseOf(request: IncomingMessage): string;
  /** Whether no other server shares the store. */
  alone: boolean;
}

export type LtiApiRoute = RouteName & `${string} ${'/room/platform' | '/lti/setup'}`;

export interface LtiServer {
  /** The routes under `lti/`, which a browser opens as pages. */
  pages: RequestHandler;
  api: RouteHandlers<LtiApiRoute>;
  /** The origins of all platforms. Unless `fresh`, the list may be some seconds old. */
  sites(fresh: boolean): Promise<string[]>;
  close(): void;
}

const SITES_MS = 5_000;
/** A launch fetches the roster, unless that was done this recently. */
const ROSTER_MS = { staff: 0, student: 10 * 60_000 };

export async function startLti({ store, services, reporter, log, baseOf, alone }: LtiParts): Promise<LtiServer> {
  const { entries } = store;
  const { rooms, archive, guards } = services;
  const key = await ToolKey.load(entries);
  const platforms = new Platforms(entries);
  const classes = new LinkedClasses(entries);
  const tool: Tool = {
    store,
    rooms,
    archive,
    reporter,
    log,
    key,
    platforms,
    classes,
    services: new PlatformServices(key),
  };
  const schedule = new SyncSchedule(tool, alone);
  const activities = new Activities(entries, rooms, classes);
  const setups = new Setups(entries);
  const browsers = new BrowserCheck(new Logins(entries, platforms), platforms, guards, baseOf);
  const keys = new Map<string, PlatformKeys>();
  let sites = { at: 0, all: [] as string[] };

  async function enter(link: ClassLink, { person }: Launch): Promise<string> {
    const { staff } = await classes.get('roster', link.code);
    const path = await rooms.write(
      link.code,
      (edit) => admit(edit, person, staff, key),
      null,
      LTI_ROUTES['POST /launch'].stores,
    );
    if (path === null) throw notInCourse();
    void schedule.fetchRoster(link, ROSTER_MS[person.rank === 'student' ? 'student' : 'staff']);
    return path;
  }

  /** The path of the page that a launch leads to. */
  async function destinationOf(launch: Launch, platform: Platform): Promise<string> {
    const { rank } = launch.person;
    const opened = launch.link && (await activities.open(launch, platform));
    if (opened?.link) return enter(opened.link, launch);
    if (rank === 'teacher' || rank === 'assistant') return setups.begin(launch, opened?.earlier ?? null);
    if (!opened)
      throw new ShortlistError('forbidden', 'Only the course’s teachers and assistants can add an activity.');
    if (rank === null) throw notInCourse();
    throw new ShortlistError(
      'closed',
      opened.deleted ? 'This activity’s class has been deleted.' : 'Your teacher has not set this activity up yet.',
    );
  }

  const pages = declaredRoutes(services, LTI_ROUTES, {
    'GET /keys': () => key.publicKeys(),
    'GET /login': browsers.login,
    'POST /login': browsers.login,
    'GET /cookie-check': browsers.checkCookie,

    async 'POST /launch'(fetch) {
      const sent = await browsers.finish(fetch);
      if (!sent) return;
      const { platform, token, login } = sent;
      const own = keys.get(platform.keysUrl) ?? new PlatformKeys(platform.keysUrl);
      keys.set(platform.keysUrl, own);
      const launch = await verifyLaunch(token, platform, own, login.nonce);
      await platforms.learn(platform, launch.deployment, launch.pageAddress);
      fetch.response.redirect(303, baseOf(fetch.request) + (await destinationOf(launch, platform)));
    },

    async 'GET /finish'({ request, response }) {
      const ticket = String(request.query.ticket);
      const { launch, chosen } = await setups.find(ticket);
      if (!chosen) throw new ShortlistError('invalid', 'Nothing has been chosen yet.');
      const [platform, base] = [await platforms.get(launch.platform), baseOf(request)];
      await setups.use(ticket);
      if (!launch.selection) {
        response.redirect(303, base + (await enter(await activities.make(launch, platform, chosen), launch)));
        return;
      }
      const action = checkedUrl(launch.selection.returnUrl, 'The platform’s dialog').href;
      const JWT = await key.sign(selectionClaims(launch, chosen, await activities.keep(chosen, platform), base));
      sendPage(response, { title: 'Adding the activity…', form: { action, fields: { JWT } }, script: [SEND_FORM] });
    },

    async 'GET /register/:invitation'({ request, response }) {
      const { invitation } = request.params;
      await checkInvitation(entries, invitation);
      if (request.query.openid_configuration === undefined) {
        const text =
          'Paste it into your course platform’s form for registering an LTI tool. Opening it here does nothing.';
        sendPage(response, { title: 'This link registers Shortlist', text });
        return;
      }
      const asked = validate(registrationSchema, request.query, 'The registration');
      const name = await register({ entries, platforms, base: baseOf(request) }, invitation, asked);
      sendPage(response, {
        title: 'Shortlist is registered',
        text: `Now activate it in ${name}.`,
        script: [CLOSE_REGISTRATION],
      });
    },
  });

  const refuse: ErrorRequestHandler = (error, request, response, _next) => {
    const refusal = refusalOf(asRefusal(error), `${request.method} lti${request.route?.path ?? ''}`, log);
    sendPage(response.status(statusOf(refusal)), { title: 'Shortlist cannot be opened', text: refusal.error.message });
  };

  async function linkOf({ read }: Fetch): Promise<ClassLink> {
    const link = await classes.link(await read(({ code }) => code));
    if (!link) throw new ShortlistError('not_found', 'This class belongs to no course platform.');
    return link;
  }
  const viewFor = async (fetch: Fetch): Promise<unknown> =>
    platformView(tool, await linkOf(fetch), await fetch.read((room) => room));
  const ticketOf = ({ request }: Fetch): string => request.get('Authorization')?.replace(/^Bearer /, '') ?? '';

  return {
    pages: Router().use(pages, refuse),
    api: {
      'GET /room/platform': viewFor,

      async 'POST /room/platform'(fetch) {
        const { grade, sendAgain, fetchRoster } = validate(
          platformRequestSchema,
          fetch.request.body ?? {},
          'The request',
        );
        const link = await linkOf(fetch);
        const before = await classes.get('choice', link.code);
        const choice = { grade: grade ?? before.grade, resend: before.resend + Number(sendAgain) };
        if (sendAgain || choice.grade !== before.grade) await classes.put('choice', link.code, choice);
        if (fetchRoster) await schedule.fetchRoster(link);
        schedule.sendGrades(link.code, true);
        return viewFor(fetch);
      },

      async 'GET /lti/setup'(fetch): Promise<SetupView> {
        const { launch, earlier } = await setups.find(ticketOf(fetch));
        return {
          version: 1,
          platform: (await platforms.get(launch.platform)).name,
          course: launch.course.title ?? null,
          earlier,
        };
      },

      async 'POST /lti/setup'(fetch) {
        const setup = await setups.find(ticketOf(fetch));
        const chosen = validate(activitySchema, fetch.request.body ?? {}, 'The activity');
        settingsFor(chosen, await platforms.get(setup.launch.platform));
        await setups.put(ticketOf(fetch), { ...setup, chosen });
        return { ok: true };
      },
    },
    async sites(fresh) {
      if (fresh || Date.now() - sites.at > SITES_MS)
        sites = { at: Date.now(), all: (await platforms.all()).flatMap(sitesOf) };
      return sites.all;
    },
    close: () => schedule.close(),
  };
}
