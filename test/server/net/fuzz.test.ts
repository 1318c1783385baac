import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { requestSchemas } from '../../../shared/protocol/requests.ts';
import { openClass, openMatch, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

const NAMES = Object.keys(requestSchemas);
const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(Number.NaN, -1, 1e99, 0.5, '1', '\0', '\ud800', Buffer.from('x')),
);
const small = fc.integer({ min: 0, max: 3 });
const mostly = (usual) => fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: junk, weight: 1 });
const message = fc.record({
  round: mostly(fc.integer({ min: 1, max: 2 })),
  move: mostly(small),
  candidate: mostly(small),
  seat: mostly(small),
  seconds: mostly(fc.constant(500)),
  paused: mostly(fc.boolean()),
  locked: mostly(fc.boolean()),
  hidden: mostly(fc.boolean()),
  name: mostly(fc.string({ unit: 'binary' })),
  scenario: junk,
  code: junk,
  token: junk,
});
const name = fc.oneof(
  fc.constantFrom('round:test', 'round:hire', 'room:start', 'round:begin'),
  fc.constantFrom(...NAMES.filter((each) => each !== 'room:delete')),
);
const steps = fc.array(fc.record({ who: fc.nat(2), name, message: mostly(message) }), { minLength: 30, maxLength: 40 });

const ROOMS = [
  () => openMatch(server.url, { seconds: 900 }, ['Ana', 'Zoë']),
  () => openMatch(server.url, { mode: 'market', seconds: 900 }, ['Ana', 'Zoë']),
  () =>
    openClass(
      server.url,
      { homework: { closesAt: Date.now() + 1e7 }, plan: Array(2).fill({ scenario: SMALL, seconds: 900 }) },
      ['Ana', 'Zoë'],
    ),
];
const text = (value) =>
  JSON.stringify(value, (key, field) => (['remainingMs', 'online'].includes(key) ? undefined : field));

test('whatever is sent in whatever order, a refusal changes nothing and a restart changes nothing', async () => {
  const finals = new Map();
  await fc.assert(
    fc.asyncProperty(fc.nat(ROOMS.length - 1), steps, async (kind, script) => {
      const { host, seats } = await ROOMS[kind]();
      const sockets = [host, ...seats];
      const state = () => Promise.all(sockets.map((socket) => socket.ask('room:resume', { token: socket.token })));
      const scoring = ([{ view }]) =>
        view.phase === 'scoring' ||
        (view.room.homework && view.seats.some(({ state }) => ['hired', 'timed_out', 'removed'].includes(state)));
      let before = await state();
      for (const step of script) {
        const answer = await sockets[step.who].ask(step.name, step.message);
        expect(answer.error?.code).not.toBe('unavailable');
        const after = await state();
        // A reveal comes by itself, and may fall between the two looks.
        if (!answer.ok && !scoring(before)) expect(text(after)).toBe(text(before));
        before = after;
      }
      if (!scoring(before)) finals.set(host.token, text(before[0].view));
      for (const socket of sockets) socket.close();
    }),
    { numRuns: 30, endOnFailure: true },
  );
  expect((await server.kill()).stderr).not.toContain('"level":50');
  server = await server.restart();
  expect(finals.size).toBeGreaterThan(10);
  for (const [token, view] of finals) expect(text((await resume(server.url, token)).view)).toBe(view);
});

test('a move without a callback spends nothing, and no event or raw packet ends the server', async () => {
  const {
    host,
    seats: [seat],
  } = await openMatch(server.url);
  await host.must('room:start');
  seat.emit('round:test', { round: 1, move: 0, candidate: 0 });
  expect((await seat.look()).testsLeft).toBe(3);

  const event = fc.oneof(
    fc.constantFrom(...NAMES, 'error', '__proto__', 'constructor', 'disconnect', 'newListener'),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const deep = `${'['.repeat(200_000)}${']'.repeat(200_000)}`;
  const packet = fc.oneof(
    fc
      .tuple(
        fc.constantFrom('2', '27', '3', '51-', '2/other,'),
        event,
        fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 3 }),
      )
      .map(([type, first, rest]) => type + JSON.stringify([first, ...rest])),
    fc.constantFrom(`21["room:create",{"scenario":${deep}}]`, `21["room:join",${deep}]`, `21[${deep}]`),
    fc.string(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(packet, { minLength: 1, maxLength: 4 }), async (packets) => {
      const socket = await connect(server.url);
      for (const raw of packets) socket.io.engine.write(raw);
      await socket
        .timeout(100)
        .emitWithAck('room:standings', {})
        .catch(() => 'the server may hang up on a broken packet');
      socket.close();
      expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    }),
    { numRuns: 60 },
  );
  expect(server.output.stderr).not.toContain('"level":50');
});
