import { expect } from 'vitest';
import { runCli } from './cli.ts';
import { startPlatform } from './platform.ts';
import { joinRoom, resume, SMALL } from './rooms.ts';

// What a browser does in a launch, without a browser.

export const PEOPLE = {
  t: ['teacher', 'Tess'],
  h: ['assistant', 'Hal'],
  a: ['student', 'Ana'],
  z: ['student', 'Zoë'],
  m: ['student', 'Max'],
};

const post = (url, fields, headers = {}) =>
  fetch(url, { method: 'POST', body: new URLSearchParams(fields), headers, redirect: 'manual' });

/** `store` holds the flags that name the server's data. */
export async function platformFor(url, store) {
  const platform = await startPlatform();
  expect(await runCli(['lti', 'add', ...platform.byHand(url), ...store])).toMatchObject({ code: 0 });
  return platform;
}

/** Goes as far as the platform's answer. `finish` posts that, with any changes. */
export async function beginLaunch(platform, user, target) {
  const login = await post(platform.tool.initiate_login_uri, platform.initiation(user, target));
  const query = Object.fromEntries(new URL(login.headers.get('Location')).searchParams);
  const claims = platform.claimsFor(query);
  const ownCookie = login.headers.get('Set-Cookie').split(';')[0];
  const finish = async ({ token, state = query.state, cookie = ownCookie, to = query.redirect_uri } = {}) =>
    post(to, { id_token: token ?? (await platform.sign(claims)), state }, { Cookie: cookie, Origin: platform.url });
  return { claims, finish, cookie: ownCookie };
}

/** Gives the address at which a launch ends. */
export async function launch(platform, user, target, options) {
  const response = await (await beginLaunch(platform, user, target)).finish(options);
  expect([response.status, await response.text()]).toEqual([303, expect.any(String)]);
  return new URL(response.headers.get('Location'));
}

/** Fills in the teacher's form, and gives the server's last answer. */
export async function setUp(url, ticket, request = {}, grade = 'attempted') {
  const headers = { Authorization: `Bearer ${ticket}`, 'Content-Type': 'application/json' };
  const plan = [{ scenario: SMALL }, { scenario: SMALL }];
  const body = JSON.stringify({ request: { title: 'Week 1', plan, bots: [], ...request }, grade });
  expect(await (await fetch(`${url}/api/lti/setup`, { method: 'POST', headers, body })).json()).toEqual({ ok: true });
  return fetch(`${url}/lti/finish?ticket=${ticket}`, { redirect: 'manual' });
}

/** Adds an activity through the platform's dialog. */
export async function addActivity(platform, url, course, request, grade) {
  const { hash } = await launch(platform, 't', course);
  const page = await (await setUp(url, hash.slice(1), request, grade)).text();
  return platform.select(course, /name="JWT" value="([^"]+)"/.exec(page)[1]);
}

export async function asStaff(platform, url, user, activity, options) {
  const { pathname, hash } = await launch(platform, user, activity, options);
  expect(pathname).toMatch(/\/host$/);
  const token = hash.slice(1);
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const platformTab = async (json) =>
    (
      await fetch(`${url}/api/room/platform`, { headers, ...(json && { method: 'POST', body: JSON.stringify(json) }) })
    ).json();
  return Object.assign(await resume(url, token), { token, platformTab });
}

export async function asStudent(platform, url, user, activity, options) {
  const { pathname, hash } = await launch(platform, user, activity, options);
  return joinRoom(url, { code: /\/room\/(\w+)$/.exec(pathname)[1], pass: hash.replace('#pass=', '') });
}
