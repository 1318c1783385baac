import { UnsecuredJWT } from 'jose';
import { beforeAll, expect, test } from 'vitest';
import { folderHolds, runCli } from '../../support/cli.ts';
import {
  addActivity,
  asStaff,
  asStudent,
  beginLaunch,
  launch,
  PEOPLE,
  platformFor,
  setUp,
} from '../../support/launches.ts';
import { CLAIM, newKey, startPlatform } from '../../support/platform.ts';
import { refusal } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let server;
let url;
let platform;
let activity;

const newActivity = (people = PEOPLE, options = {}) =>
  addActivity(platform, url, platform.addCourse({ ...people }, options));
const namesIn = async (host) => {
  const { view } = await host.must('room:resume', { token: host.token });
  return [...view.seats.filter(({ state }) => state !== 'removed'), ...view.absent].map(({ name }) => name).sort();
};

beforeAll(async () => {
  server = await startServer();
  ({ url } = server);
  expect((await fetch(`${url}/lti/keys`)).status).toBe(404);
  platform = await platformFor(url, ['--data', server.data]);
  activity = await newActivity();
});

const changed = (changes) => async (claims) => ({ token: await platform.sign({ ...claims, ...changes }) });

test.each([
  [
    'a wrong signature',
    async (claims) => ({ token: await platform.sign(claims, { ...(await newKey()), jwk: platform.key.jwk }) }),
  ],
  ['not signed with the algorithm', async (claims) => ({ token: new UnsecuredJWT(claims).encode() })],
  [
    'not signed with the algorithm',
    async (claims) => {
      const { jwk } = platform.key;
      return { token: await platform.sign(claims, { jwk, privateKey: Buffer.from(jwk.n) }, 'HS256') };
    },
  ],
  ['another issuer', changed({ iss: 'https://other.example' })],
  ['another tool', changed({ aud: 'client-2' })],
  ['another tool', changed({ aud: ['client-1', 'client-2'] })],
  ['which is not registered', changed({ [`${CLAIM}deployment_id`]: 'deployment-2' })],
  ['nonce of another launch', changed({ nonce: 'other' })],
  ['has expired', changed({ exp: 1_000_000_000 })],
  ['issued in the future', changed({ iat: 9_000_000_000 })],
  ['has no valid', changed({ sub: undefined })],
  ['has no valid', changed({ [`${CLAIM}version`]: '1.1' })],
  ['state is unknown', async () => ({ state: 'other' })],
  ['another browser', async () => ({ cookie: '' })],
  ['another browser', async () => ({ cookie: (await beginLaunch(platform, 'a', activity)).cookie })],
])('a launch is refused with a page that says "%s"', async (cause, spoil) => {
  const { claims, finish } = await beginLaunch(platform, 't', activity);
  const response = await finish(await spoil(claims));
  expect([response.status, await response.text()]).toEqual([403, expect.stringContaining(cause)]);
});

test('a launch that is sent twice at once gets in once', async () => {
  const { finish } = await beginLaunch(platform, 'a', activity);
  expect((await Promise.all([finish(), finish()])).map(({ status }) => status).sort()).toEqual([303, 403]);
});

test('a student gets their own seat on every device, and never the console or the form', async () => {
  const laptop = await asStudent(platform, url, 'a', activity);
  const phone = await asStudent(platform, url, 'a', activity);
  expect(phone.view).toMatchObject({ name: 'Ana', seat: laptop.view.seat, room: { platform: 'Campus' } });
  expect((await (await beginLaunch(platform, 'a', activity.course)).finish()).status).toBe(403);
  const stranger = await connect(url);
  for (const identity of [{ name: 'Ana' }, { studentId: 'a' }])
    expect(await stranger.ask('room:join', { code: phone.view.room.code, ...identity })).toMatchObject({ ok: false });
  activity.course.people.o = ['observer', 'Olga'];
  expect((await (await beginLaunch(platform, 'o', activity)).finish()).status).toBe(403);
});

test('a copied course gets a new, empty class, also where it keeps the link’s id', async () => {
  const { view } = await asStudent(platform, url, 'a', activity);
  const copy = platform.addActivity(platform.addCourse({ t: PEOPLE.t }), activity.item);
  const host = await asStaff(platform, url, 't', copy);
  expect(host.view).toMatchObject({ room: { title: 'Week 1' }, seats: [] });
  const { claims, finish } = await beginLaunch(platform, 't', copy);
  const sameLink = await finish(await changed({ [`${CLAIM}resource_link`]: { id: activity.id } })(claims));
  expect([host.view.room.code, sameLink.headers.get('Location')]).not.toContainEqual(
    expect.stringContaining(view.room.code),
  );
});

test('an assistant cannot delete the class, former staff lose the console, and a deleted class leaves no name', async () => {
  const own = await newActivity({ ...PEOPLE, a: ['student', 'Quintessa'] });
  const [teacher, assistant] = [await asStaff(platform, url, 't', own), await asStaff(platform, url, 'h', own)];
  await asStudent(platform, url, 'a', own);
  await assistant.must('room:start');
  expect(await assistant.ask('room:delete')).toMatchObject(refusal('forbidden'));
  own.course.people.h = ['student', 'Hal'];
  expect((await launch(platform, 'h', own)).pathname).toMatch(/^\/room\//);
  expect(await assistant.ask('room:end')).toMatchObject({ ok: false });
  await teacher.must('room:delete');
  await expect.poll(() => folderHolds(server.data, 'Quintessa'), { timeout: 90_000 }).toBe(false);
  expect(await (await (await beginLaunch(platform, 'a', own)).finish()).text()).toContain('has been deleted');
  expect((await launch(platform, 't', own)).pathname).toBe('/course');
});

test('staff who leave the course lose their console, and one whom only the launch calls a teacher is an assistant', async () => {
  const own = await newActivity({ ...PEOPLE, n: ['teacher', 'Non-editing', 'student'] });
  const host = await asStaff(platform, url, 't', own);
  await host.platformTab({ fetchRoster: true });
  const [listed, unlisted] = [await asStaff(platform, url, 'h', own), await asStaff(platform, url, 'n', own)];
  delete own.course.people.h;
  await expect
    .poll(() => host.platformTab({ fetchRoster: true }).then(() => listed.ask('class:settings')))
    .toMatchObject({ ok: false });
  expect(await namesIn(unlisted)).toEqual(['Ana', 'Max', 'Zoë']);
  expect(await unlisted.ask('room:delete')).toMatchObject(refusal('forbidden'));

  // A teacher who has tried the activity in a student's role is still a teacher afterwards.
  own.course.people.t = ['student', 'Tess', 'teacher'];
  await asStudent(platform, url, 't', own);
  own.course.people.t = PEOPLE.t;
  await (await asStaff(platform, url, 't', own)).must('room:delete');
});

test('one whom only the launch calls a teacher becomes an assistant also if they are the first to launch', async () => {
  const own = await newActivity({ ...PEOPLE, n: ['teacher', 'Non-editing', 'student'] });
  const first = await asStaff(platform, url, 'n', own);
  await expect.poll(async () => (await first.platformTab({ fetchRoster: true })).roster.fetchedAt).not.toBeNull();
  expect(await first.ask('room:delete')).toMatchObject(refusal('forbidden'));
  await first.must('room:lock', { locked: true });

  own.course.people.n = ['teacher', 'Promoted'];
  const promoted = async () => {
    await first.platformTab({ fetchRoster: true });
    return (await asStaff(platform, url, 'n', own)).ask('room:delete');
  };
  await expect.poll(promoted).toMatchObject({ ok: true });
});

test('a console that was opened before the first roster came loses a teacher’s rights, and is told so', async () => {
  const own = await newActivity({ ...PEOPLE, n: ['teacher', 'Non-editing', 'student'] });
  platform.down = true;
  const early = await asStaff(platform, url, 'n', own);
  expect((await early.platformTab({ fetchRoster: true })).roster.problem).toContain('503');
  platform.down = false;
  expect(early.view.assistant).toBeUndefined();
  await early.platformTab({ fetchRoster: true });
  expect(await early.ask('room:delete')).toMatchObject(refusal('forbidden'));
  await early.next('host:view', ({ assistant }) => assistant);
  await early.must('room:lock', { locked: true });
});

test('the roster follows adds, drops and new names, over several pages, and survives a failed fetch', async () => {
  const own = await newActivity();
  const { people } = own.course;
  const host = await asStaff(platform, url, 't', own);
  await expect.poll(() => namesIn(host)).toEqual(['Ana', 'Max', 'Zoë']);
  const max = await asStudent(platform, url, 'm', own);
  Object.assign(people, { n: ['student', '<b>Nia</b>'], a: ['student', 'Anna'], w: ['student', undefined] });
  delete people.m;
  await expect
    .poll(() => host.platformTab({ fetchRoster: true }).then(() => namesIn(host)))
    .toEqual(['<b>Nia</b>', 'Anna', 'Student 5', 'Zoë']);
  expect(await max.next('room:left')).toEqual({ reason: 'removed' });
  platform.down = true;
  expect((await host.platformTab({ fetchRoster: true })).roster.problem).toContain('503');
  platform.down = false;
  people.m = PEOPLE.m;
  expect((await asStudent(platform, url, 'm', own)).view.seat).toBe(max.view.seat);
});

test('without a roster service students appear as they launch, and an activity without settings asks its teacher', async () => {
  const own = platform.addActivity(platform.addCourse(PEOPLE, { roster: false }));
  expect(await (await (await beginLaunch(platform, 'a', own)).finish()).text()).toContain(
    'has not set this activity up',
  );
  const made = await setUp(url, (await launch(platform, 't', own)).hash.slice(1));
  expect(made.headers.get('Location')).toContain('/host?');
  await asStudent(platform, url, 'z', own);
  expect(await namesIn(await asStaff(platform, url, 't', own))).toEqual(['Zoë']);
});

test('500 students launch at once with one fetch of the keys, and one more when the keys rotate', async () => {
  const students = Array.from({ length: 500 }, (_, i) => [`s${i}`, ['student', `Student ${i}`]]);
  const own = await newActivity({ t: PEOPLE.t, ...Object.fromEntries(students) });
  const before = platform.keyFetches;
  platform.key = await newKey();
  const addresses = await Promise.all(students.map(([id]) => launch(platform, id, own)));
  expect(new Set(addresses.map(({ hash }) => hash)).size).toBe(500);
  expect(new Set(addresses.map(({ pathname }) => pathname)).size).toBe(1);
  expect([before, platform.keyFetches]).toEqual([1, 2]);
  expect(await namesIn(await asStaff(platform, url, 't', own))).toHaveLength(500);
});

test('an invitation registers one platform, once, and a removed platform cannot launch', async () => {
  const other = await startPlatform();
  const lti = (...args) => runCli(['lti', ...args, '--data', server.data]);
  const link = (await lti('invite', '--public-url', url)).stdout.trim();
  other.down = true;
  expect(await (await fetch(other.registration(link))).text()).toContain('503');
  other.down = false;
  expect(await (await fetch(other.registration(link))).text()).toContain('Now activate it in Moodle');
  expect((await fetch(other.registration(link))).status).toBe(403);
  expect((await lti('list')).stdout).toContain(`Moodle: issuer ${other.url}`);
  const own = await addActivity(other, url, other.addCourse(PEOPLE));
  const begun = await beginLaunch(other, 'a', own);
  await lti('remove', '--issuer', other.url);
  expect((await begun.finish()).status).toBe(403);
});

test('the tool publishes no private key, and logs no token', async () => {
  const { keys } = await (await fetch(`${url}/lti/keys`)).json();
  expect(keys.map((key) => Object.keys(key).sort())).toEqual([['alg', 'e', 'kid', 'kty', 'n', 'use']]);
  expect(server.output.stderr).not.toMatch(/[\w-]{30}|Ana/);
});
