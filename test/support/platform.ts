import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import express from 'express';
import { createRemoteJWKSet, exportJWK, generateKeyPair, jwtVerify, SignJWT } from 'jose';
import { afterAll, afterEach, expect } from 'vitest';

// A course platform, written from the LTI 1.3 specifications. Whatever a tool does against them fails the test.

export const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim/';
const DEEP_LINK = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
const TOOL = 'https://purl.imsglobal.org/spec/lti-tool-configuration';
const SCOPE = {
  roster: 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly',
  columns: 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem',
  scores: 'https://purl.imsglobal.org/spec/lti-ags/scope/score',
};
const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership';
const ROLES = {
  teacher: [`${MEMBERSHIP}#Instructor`],
  assistant: [`${MEMBERSHIP}#Instructor`, `${MEMBERSHIP}/Instructor#TeachingAssistant`],
  // A role in the institution gives no right in a course.
  student: [`${MEMBERSHIP}#Learner`, 'http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor'],
  observer: [`${MEMBERSHIP}#Mentor`],
};
const ROSTER_PAGE = 3;

const servers = [];
const breaches = [];
afterEach(() => expect(breaches.splice(0), 'what the tool did against the specifications').toEqual([]));
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

const escaped = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const sentForm = (action, fields) =>
  `<form method="post" action="${escaped(action)}">${Object.entries(fields)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${escaped(value)}">`)
    .join('')}</form><script>document.forms[0].submit()</script>`;

const STORAGE = `<script>const kept = new Map();
addEventListener('message', ({ data: { subject, message_id, key, value }, origin, source }) => {
  if (subject === 'lti.put_data') kept.set(origin + key, value);
  source.postMessage({ subject: subject + '.response', message_id, key, value: kept.get(origin + key) }, origin);
});</script>`;

export async function newKey() {
  const { privateKey, publicKey } = await generateKeyPair('RS256');
  return { privateKey, jwk: { ...(await exportJWK(publicKey)), kid: randomUUID(), alg: 'RS256', use: 'sig' } };
}

/** It is at `localhost`, which for a browser is another site than a server at 127.0.0.1. */
export async function startPlatform() {
  const app = express();
  const server = app.listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const url = `http://localhost:${server.address().port}`;
  const services = url.replace('localhost', '127.0.0.1');
  const tokens = new Map();
  const assertions = new Set();
  const platform = {
    url,
    clientId: 'client-1',
    deployment: 'deployment-1',
    key: await newKey(),
    keyFetches: 0,
    /** What the tool has registered. */
    tool: null,
    /** While it is set, every service answers 503. */
    down: false,
    courses: {},
    activities: {},

    /** `people` maps each user's id to a role, a name and, where the roster differs from the launch, the role there. */
    addCourse(people, { roster = true } = {}) {
      const id = randomUUID();
      platform.courses[id] = { id, people, roster };
      return platform.courses[id];
    },

    addActivity(course, item = {}) {
      const id = randomUUID();
      platform.activities[id] = { id, course, item, hasColumn: 'lineItem' in item, scores: {}, stamps: {}, posts: 0 };
      return platform.activities[id];
    },

    /** `target` is an activity, or a course to which one is to be added. */
    initiation: (user, target, more = {}) => ({
      iss: url,
      client_id: platform.clientId,
      login_hint: user,
      lti_message_hint: target.id,
      target_link_uri: platform.tool.redirect_uris[0],
      ...more,
    }),

    /** A course page with the tool in a frame. */
    page: (user, target, options = {}) => `${url}/page?${new URLSearchParams({ user, target: target.id, ...options })}`,

    /** What the platform says to the tool's request for a token. */
    claimsFor(query) {
      expect(query).toMatchObject({
        scope: 'openid',
        response_type: 'id_token',
        response_mode: 'form_post',
        prompt: 'none',
        client_id: platform.clientId,
        state: expect.stringMatching(/.{16}/),
        nonce: expect.stringMatching(/.{16}/),
      });
      expect(platform.tool.redirect_uris).toContain(query.redirect_uri);
      const activity = platform.activities[query.lti_message_hint];
      const course = activity?.course ?? platform.courses[query.lti_message_hint];
      const [role, name] = course.people[query.login_hint];
      const now = Math.floor(Date.now() / 1000);
      const selection = { deep_link_return_url: `${url}/selected/${course.id}`, data: `data of ${course.id}` };
      return {
        ...{
          iss: url,
          aud: platform.clientId,
          sub: query.login_hint,
          nonce: query.nonce,
          iat: now,
          exp: now + 600,
          name,
        },
        [`${CLAIM}version`]: '1.3.0',
        [`${CLAIM}message_type`]: activity ? 'LtiResourceLinkRequest' : 'LtiDeepLinkingRequest',
        [`${CLAIM}deployment_id`]: platform.deployment,
        [`${CLAIM}roles`]: ROLES[role],
        [`${CLAIM}context`]: { id: course.id, title: 'Algorithms' },
        [`${CLAIM}resource_link`]: activity && { id: activity.id },
        [`${CLAIM}custom`]: activity?.item.custom,
        [`${DEEP_LINK}deep_linking_settings`]: activity ? undefined : selection,
        'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': activity && {
          scope: [SCOPE.columns, SCOPE.scores],
          lineitems: `${services}/columns`,
          lineitem: activity.hasColumn ? `${services}/columns/${activity.id}?type=1` : undefined,
        },
        'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': course.roster
          ? { context_memberships_url: `${services}/roster/${course.id}` }
          : undefined,
      };
    },

    sign: (claims, { privateKey, jwk } = platform.key, alg = 'RS256') =>
      new SignJWT(claims).setProtectedHeader({ alg, kid: jwk.kid }).sign(privateKey),

    /** Takes the tool's answer to the dialog for adding an activity. */
    async select(course, token) {
      const claims = await fromTool(token, url);
      expect(claims).toMatchObject({
        nonce: expect.any(String),
        [`${CLAIM}message_type`]: 'LtiDeepLinkingResponse',
        [`${CLAIM}version`]: '1.3.0',
        [`${CLAIM}deployment_id`]: platform.deployment,
        [`${DEEP_LINK}data`]: `data of ${course.id}`,
        [`${DEEP_LINK}content_items`]: [{ type: 'ltiResourceLink', title: expect.any(String) }],
      });
      return platform.addActivity(course, claims[`${DEEP_LINK}content_items`][0]);
    },

    /** What an administrator's browser opens after they have pasted the tool's link. */
    registration: (link) =>
      `${link}?${new URLSearchParams({ openid_configuration: `${url}/configuration`, registration_token: 'let-in' })}`,

    /** Registers the tool by hand, and gives the flags for `lti add`. */
    byHand(base, keysBase = base) {
      const tool = { initiate_login_uri: `${base}/lti/login`, redirect_uris: [`${base}/lti/launch`] };
      platform.tool = { ...tool, jwks_uri: `${keysBase}/lti/keys` };
      return [
        ...['--issuer', url, '--client-id', platform.clientId, '--deployment', platform.deployment, '--name', 'Campus'],
        ...['--auth-url', `${url}/auth`, '--token-url', `${services}/token`, '--keys-url', `${services}/keys`],
      ];
    },
  };

  async function fromTool(token, audience) {
    const keys = createRemoteJWKSet(new URL(platform.tool.jwks_uri));
    const rules = { issuer: platform.clientId, audience, algorithms: ['RS256'], requiredClaims: ['iat', 'exp'] };
    return (await jwtVerify(token, keys, rules)).payload;
  }
  const needs = (scope) => (request, _response, next) => {
    expect(tokens.get(request.get('Authorization'))).toContain(scope);
    next();
  };

  app.use(express.urlencoded(), express.json({ type: ['json', '+json'] }));
  app.get('/page', ({ query }, response) =>
    response.send(`<!doctype html><title>Course</title>${query.storage ? STORAGE : ''}<body style="margin:0">
      <iframe src="/start?${escaped(new URLSearchParams(query))}" style="display:block;border:0;width:100%;height:100vh"></iframe>`),
  );
  app.get('/start', ({ query: { user, target, storage } }, response) => {
    const fields = platform.initiation(user, { id: target }, storage ? { lti_storage_target: '_parent' } : {});
    response.send(sentForm(platform.tool.initiate_login_uri, fields));
  });
  app.get('/auth', async ({ query }, response) => {
    const id_token = await platform.sign(platform.claimsFor({ ...query }));
    response.send(sentForm(query.redirect_uri, { id_token, state: query.state }));
  });
  app.post('/selected/:course', async ({ params, body }, response) => {
    await platform.select(platform.courses[params.course], body.JWT);
    response.send('The activity has been added.');
  });
  app.get('/keys', (_request, response) => {
    platform.keyFetches++;
    response.json({ keys: [platform.key.jwk] });
  });
  app.get('/configuration', (_request, response) =>
    response.json({
      issuer: url,
      authorization_endpoint: `${url}/auth`,
      token_endpoint: `${services}/token`,
      jwks_uri: `${services}/keys`,
      registration_endpoint: `${services}/register`,
      'https://purl.imsglobal.org/spec/lti-platform-configuration': { product_family_code: 'moodle' },
    }),
  );
  app.use((_request, response, next) => (platform.down ? response.sendStatus(503) : next()));
  app.post('/register', (request, response) => {
    expect(request.get('Authorization')).toBe('Bearer let-in');
    expect(request.body).toMatchObject({
      application_type: 'web',
      response_types: ['id_token'],
      grant_types: expect.arrayContaining(['implicit', 'client_credentials']),
      token_endpoint_auth_method: 'private_key_jwt',
      [TOOL]: { domain: new URL(request.body.jwks_uri).host, messages: [{ type: 'LtiDeepLinkingRequest' }] },
    });
    platform.tool = request.body;
    response.json({ client_id: platform.clientId, [TOOL]: { deployment_id: platform.deployment } });
  });
  app.post('/token', async ({ body }, response) => {
    expect(body).toMatchObject({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    });
    // A tool that a test has just stopped cannot serve its keys.
    const claims = await fromTool(body.client_assertion, `${services}/token`).catch((error) => {
      if (!(error instanceof TypeError)) throw error;
    });
    if (!claims) return response.sendStatus(503);
    expect([claims.sub, assertions.has(claims.jti ?? '')]).toEqual([platform.clientId, false]);
    assertions.add(claims.jti).add('');
    const access_token = randomUUID();
    tokens.set(`Bearer ${access_token}`, body.scope.split(' '));
    response.json({ access_token, token_type: 'Bearer', expires_in: 3600 });
  });
  app.get('/roster/:course', needs(SCOPE.roster), (request, response) => {
    expect(request.get('Accept')).toBe('application/vnd.ims.lti-nrps.v2.membershipcontainer+json');
    const people = Object.entries(platform.courses[request.params.course].people);
    const from = Number(request.query.from ?? 0);
    const to = from + Math.max(ROSTER_PAGE, Math.ceil(people.length / 5));
    if (to < people.length) response.set('Link', `<${services}${request.path}?from=${to}>; rel="next"`);
    const members = people
      .slice(from, to)
      .map(([user_id, [launched, name, role = launched]]) => ({ user_id, name, roles: ROLES[role] }));
    response.json({ members });
  });
  const columnOf = ({ id }) => ({ id: `${services}/columns/${id}?type=1`, resourceLinkId: id, scoreMaximum: 100 });
  app.get('/columns', needs(SCOPE.columns), ({ query }, response) =>
    response.json([platform.activities[query.resource_link_id]].filter(({ hasColumn }) => hasColumn).map(columnOf)),
  );
  app.post('/columns', needs(SCOPE.columns), (request, response) => {
    const activity = platform.activities[request.body.resourceLinkId];
    expect([request.get('Content-Type'), activity.hasColumn]).toEqual([
      'application/vnd.ims.lis.v2.lineitem+json',
      false,
    ]);
    activity.hasColumn = true;
    response.status(201).json(columnOf(activity));
  });
  app.post('/columns/:id/scores', needs(SCOPE.scores), (request, response) => {
    const activity = platform.activities[request.params.id];
    const { userId, scoreGiven = null, scoreMaximum, timestamp } = request.body;
    expect([request.get('Content-Type'), request.query.type]).toEqual(['application/vnd.ims.lis.v1.score+json', '1']);
    expect(request.body).toMatchObject({ activityProgress: 'Completed', gradingProgress: 'FullyGraded' });
    expect(timestamp).toMatch(/\.\d{3}Z$/);
    activity.posts++;
    if (activity.course.people[userId]?.[0] !== 'student' || activity.refuses === userId)
      return response.sendStatus(422);
    // Like Moodle, it compares whole seconds.
    const second = Math.floor(Date.parse(timestamp) / 1000);
    if (second <= activity.stamps[userId]) return response.sendStatus(409);
    activity.stamps[userId] = second;
    activity.scores[userId] = scoreGiven && (100 * scoreGiven) / scoreMaximum;
    response.sendStatus(204);
  });
  app.use((error, request, response, _next) => {
    // A tool that a test stops may leave a request half sent.
    if (error.type !== 'request.aborted') breaches.push(`${request.method} ${request.path}: ${error.message}`);
    response.sendStatus(400);
  });
  return platform;
}
