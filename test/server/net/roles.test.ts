import { beforeAll, describe, expect, test } from 'vitest';
import { requestSchemas } from '../../../shared/protocol/requests.ts';
import { fetchAs, openClass, openMatch, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const ROLES = ['stranger', 'seat', 'removed seat', 'projector', 'another room’s host', 'host'];
const ANYONE = ROLES;
const VIEWERS = ['seat', 'projector', 'host'];

/** For each request: who may make it in our room, and a well-formed message. */
const REQUESTS = {
  'room:create': [ANYONE, { scenario: SMALL }],
  'class:create': [ANYONE, { title: 'New', plan: [{ scenario: SMALL }] }],
  'room:peek': [ANYONE, {}],
  'room:join': [ANYONE, { name: 'New' }],
  'room:resume': [[], { token: 'a guess' }],
  'round:test': [['seat'], { round: 2, move: 0, candidate: 0 }],
  'round:hire': [['seat'], { round: 2, move: 0, candidate: 0 }],
  'round:begin': [[], { round: 3 }],
  'round:results': [VIEWERS, { round: 1 }],
  'room:standings': [VIEWERS, {}],
  'round:values': [['seat'], { round: 1 }],
  'seat:history': [['seat'], {}],
  'room:start': [['host'], { round: 2 }],
  'room:end': [['host'], {}],
  'room:pause': [['host'], { paused: true }],
  'room:extend': [['host'], { seconds: 5 }],
  'room:lock': [['host'], { locked: true }],
  'room:hide-names': [['host'], { hidden: true }],
  'room:rematch': [[], {}],
  'room:delete': [['host'], {}],
  'class:passes': [['host'], {}],
  'seat:rename': [['host'], { seat: 1, name: 'Renamed' }],
  'seat:remove': [['host'], { seat: 1 }],
  'seat:readmit': [['host'], { seat: 2 }],
  'seat:transfer': [['host'], { seat: 1 }],
  'seat:pass': [['seat'], {}],
  'seat:record': [['host'], { seat: 1 }],
  'seat:excuse': [['host'], { seat: 1, round: 1, excused: true }],
  'class:settings': [['host'], {}],
  'class:plan': [['host'], { from: 3, plan: [] }],
  'class:grading': [['host'], { dropLowest: 1 }],
  // These need a roster or homework. Their roles are checked in repairs.test.ts.
  'room:initials': [[], { studentId: '1' }],
  'class:assistant': [['host'], { name: 'Tutor' }],
  'class:withdraw-assistant': [['host'], { id: '1' }],
  'seat:free': [[], { seat: 1 }],
  'seat:new-pass': [[], { seat: 1 }],
  'class:student': [[], { seat: 1, name: 'New' }],
  'seat:release': [[], {}],
  'class:roster': [[], { add: [{ name: 'New', id: '1' }] }],
  'seat:reset': [[], { seat: 1, round: 1 }],
  'class:opening': [[], { opensAt: null }],
  'seat:deadline': [[], { seat: 1, closesAt: 9e12 }],
  'seat:allowance': [['host'], { seat: 1, seconds: 5 }],
};

/** A room in its second round, and a socket in each role. */
async function cast(
  open = () => openClass(url, { plan: Array(3).fill({ scenario: SMALL, seconds: 600 }) }, ['Insider', 'Outcast']),
) {
  const { host, code, seats } = await open();
  await host.must('room:start');
  await Promise.all(seats.map((seat) => seat.hire(1, 0, 0)));
  await seats[0].next('round:revealed');
  await host.must('room:start');
  await host.must('seat:remove', { seat: 2 });
  const sockets = [
    await connect(url),
    ...seats,
    await resume(url, host.view.projectorToken),
    (await openClass(url)).host,
    host,
  ];
  const state = async () =>
    JSON.stringify([await host.look(), await seats[0].look()], (key, value) =>
      key === 'remainingMs' ? Math.round(value / 1e5) : value,
    );
  return { code, state, as: Object.fromEntries(ROLES.map((role, i) => [role, sockets[i]])) };
}

test('the table covers every request', () => {
  expect(Object.keys(REQUESTS).sort()).toEqual(Object.keys(requestSchemas).sort());
});

describe.each(Object.entries(REQUESTS))('%s', (name, [allowed, message]) => {
  test(`is open to: ${allowed.join(', ') || 'nobody here'}`, async () => {
    const { code, state, as } = await cast();
    const before = await state();
    for (const role of ROLES.filter((each) => !allowed.includes(each))) {
      // The room's code is public, so naming it must gain nothing.
      const answer = await as[role].ask(name, { ...message, code });
      // Another room's host acts on their own room, if at all.
      if (role !== 'another room’s host') expect(answer.ok, role).toBe(false);
      expect(JSON.stringify(answer), role).not.toContain('Insider');
    }
    expect(await state()).toBe(before);
    for (const [i, role] of allowed.entries()) {
      const answer = await as[role].ask(name, { ...message, code, ...(name === 'room:join' && { name: `New ${i}` }) });
      expect(answer, role).toMatchObject({ ok: true });
    }
    for (const socket of Object.values(as)) socket.close();
  });
});

test.each([
  ['api/room/debrief', ['projector', 'host']],
  ['api/room/export/students.csv', ['host']],
  ['api/room/report', ['seat', 'host']],
])('%s is open to: %s', async (path, allowed) => {
  const { as } = await cast(path.endsWith('report') ? () => openMatch(url, {}, ['Insider', 'Outcast']) : undefined);
  for (const role of ROLES) {
    const response = await fetchAs(url, path, as[role].token);
    if (role === 'another room’s host') expect(await response.text()).not.toContain('Insider');
    else expect(response.status, role).toBe(allowed.includes(role) ? 200 : 403);
  }
  expect((await fetchAs(url, path, `${as.host.token.slice(0, -4)}AAAA`)).status).toBe(404);
});
