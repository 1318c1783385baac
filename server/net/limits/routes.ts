import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { LEAGUE } from '../../../shared/protocol/league.ts';
import { type Declaration, SMALL_BODY, STORES_NOTHING, storesTimes } from './declaration.ts';

export interface RouteDeclaration extends Declaration {
  /** How the body is read. Without this, it is not. */
  body?: 'json' | 'form' | 'file';
  /** A course platform's page posts to it. Any other route takes posts only from the server's own pages and from programs. */
  fromOtherSites?: true;
}

/** JSON may write one character as six. */
const ESCAPED = 6;

const IN_THE_ROOM = ['seat', 'host', 'projector'] as const;

const OPEN: RouteDeclaration = {
  who: 'anyone',
  bodyBytes: SMALL_BODY,
  rates: ['addressFetches'],
  stores: STORES_NOTHING,
};

/** With a token, a request is charged to its holder, so that one page in a loop does not use up its whole hall's rate. */
const forRoles = (who: Declaration['who']): RouteDeclaration => ({ ...OPEN, who, rates: ['fetches'] });
const download = (who: Declaration['who']): RouteDeclaration => ({ ...OPEN, who, rates: ['fetches', 'downloads'] });

const POSTED = ['addressFetches', 'addressUploads', 'addressBodies'] as const;
const UPLOAD: RouteDeclaration = { ...OPEN, body: 'file', bodyBytes: SERVER_LIMITS.fileBytes, rates: POSTED };

/** Each route under `api/`. A route without a declaration cannot be served, and a declaration without a handler is a type error. */
export const ROUTES = {
  'GET /info': OPEN,
  'GET /connection': OPEN,
  'GET /puzzles': OPEN,
  'GET /puzzles/:id': OPEN,
  'GET /ideas/:idea/puzzles': OPEN,
  'GET /daily/:date': OPEN,
  'GET /scenario.schema.json': OPEN,
  'GET /rounds/:link': OPEN,
  'GET /rounds/:link/score': OPEN,
  'POST /read/roster': UPLOAD,
  'POST /read/scenario': UPLOAD,

  'GET /room/debrief': download(['host', 'projector']),
  'GET /room/export/:file': download(['host']),
  'GET /room/report': download(['host', 'seat']),

  'GET /room/league': forRoles(IN_THE_ROOM),
  'GET /room/league/deals': forRoles(IN_THE_ROOM),
  'POST /room/league/settings': { ...forRoles(['host']), body: 'json', stores: storesTimes(1_000) },
  'POST /room/league/entry': {
    ...forRoles(['seat']),
    body: 'json',
    bodyBytes: SMALL_BODY + ESCAPED * LEAGUE.characters,
    stores: { times: 10 * LEAGUE.handIns, bytes: 2 * LEAGUE.handIns * LEAGUE.characters },
  },
  'POST /room/league/results': {
    ...forRoles(['host']),
    body: 'json',
    bodyBytes: 1_000_000,
    stores: { times: 500, bytes: 10_000_000 },
  },

  // A class's settings for its platform are one entry, and no part of its room.
  'GET /room/platform': forRoles(['host']),
  'POST /room/platform': { ...download(['host']), body: 'json' },
  'GET /lti/setup': OPEN,
  'POST /lti/setup': { ...OPEN, body: 'json', bodyBytes: SERVER_LIMITS.messageBytes, rates: POSTED },

  // A tournament is one document, and no part of a room. `HOSTED_LIMITS` bounds it.
  'POST /tournaments': { ...OPEN, body: 'json', bodyBytes: SERVER_LIMITS.messageBytes, rates: POSTED },
  'GET /tournaments/:id': OPEN,
  'POST /tournaments/:id/cancel': { ...OPEN, rates: POSTED },
} satisfies Record<`${'GET' | 'POST'} /${string}`, RouteDeclaration>;

/** A whole hall may launch from one address. Each login stores one small entry for ten minutes. */
const LAUNCH: RouteDeclaration = { ...OPEN, rates: ['addressFetches', 'addressLaunches'] };
const POSTED_LAUNCH: RouteDeclaration = { ...LAUNCH, body: 'form', bodyBytes: 100_000, fromOtherSites: true };

/** Each route under `lti/`. A launch stores at most one entry of a roster or of the staff. */
export const LTI_ROUTES = {
  'GET /keys': OPEN,
  'GET /login': LAUNCH,
  'POST /login': POSTED_LAUNCH,
  'GET /cookie-check': LAUNCH,
  'POST /launch': { ...POSTED_LAUNCH, stores: storesTimes(10 * SERVER_LIMITS.seats) },
  'GET /finish': LAUNCH,
  'GET /register/:invitation': LAUNCH,
} satisfies Record<`${'GET' | 'POST'} /${string}`, RouteDeclaration>;

export type RouteName = keyof typeof ROUTES;
