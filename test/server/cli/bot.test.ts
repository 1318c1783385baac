import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { packagePath } from '../../../server/paths.ts';
import { runCli, scratchFolder, startCli, startProcess } from '../../support/cli.ts';
import { fetchAs, joinRoom, openClass, openMatch } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';
import { freePort } from '../../support/services.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const seatBot = (bot, code, server = url) => startCli(['bot', bot, '--url', server, '--room', code]);
const seated = (host, count) => host.next('host:view', ({ seats }) => seats.length === count);

test.each(['solo', 'market'])(
  '`host` runs a %s room of outside bots back to back, and prints a tournament’s report',
  async (mode) => {
    const host = await startHost(`eight-alike --seats 3 --bots blind --rounds 20 --mode ${mode}`);
    const { code } = host;
    const bots = ['sequential', 'sequential', packagePath('docs/examples/bot.mjs')].map((bot) => seatBot(bot, code));
    for (const { exited } of bots)
      expect(await exited).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('Round 20:') });
    const report = JSON.parse((await host.exited).stdout);
    expect(report).toMatchObject({
      rounds: 20,
      mode,
      bots: Array(4).fill({ forfeits: 0, standardError: expect.any(Number) }),
    });
    const twins = report.bots.filter(({ name }) => name.startsWith('Sequential optimum'));
    expect(twins).toHaveLength(2);
    if (mode === 'solo') expect(twins[0].mean).toBe(twins[1].mean);
  },
);

test('a bot plays on through a server’s crash, and as its built-in twin does', async () => {
  const server = await startServer();
  const { host, code } = await openMatch(server.url, { scenario: 'eight-alike', rounds: 150, bots: ['optimal'] }, []);
  const bot = seatBot('optimal', code, server.url);
  await seated(host, 1);
  await host.must('room:start');
  await host.next('host:view', ({ round }) => round > 3);
  await server.kill();
  expect(bot.output.stdout).not.toContain('Round 150:');
  await server.restart();
  expect(await bot.exited).toMatchObject({ code: 0, stderr: '' });
  const { rounds, pairs } = await (await fetchAs(server.url, 'api/room/report', host.token)).json();
  expect([rounds, pairs[0].ties]).toEqual([150, 150]);
});

test('a bot that throws or moves illegally says so and forfeits, so that the room goes on', async () => {
  const file = join(scratchFolder(), 'faulty.mjs');
  writeFileSync(
    file,
    'let n = 0; export default { move() { if (n++) throw new Error("oops"); return { test: 99 }; } };',
  );
  const { host, code } = await openMatch(url, { rounds: 2 }, []);
  const bot = seatBot(file, code);
  await seated(host, 1);
  await host.must('room:start');
  expect(await bot.exited).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/Round 1 is forfeited: There is no candidate 99.*\nRound 2 .*oops/),
  });
  const { bots } = await (await fetchAs(url, 'api/room/report', host.token)).json();
  expect(bots).toMatchObject([{ mean: 0, forfeits: 2, firstForfeits: [{ round: 1 }, { round: 2 }] }]);
  expect((await host.look()).seats).toMatchObject([{ timeouts: 0 }]);
});

test.each(['solo', 'market'])('a bot that hangs in a %s room forfeits the rounds that are left', async (mode) => {
  const file = join(scratchFolder(), 'stuck.mjs');
  writeFileSync(
    file,
    `let n = 0;
     export default { move({ candidates }) {
       if (++n === 2) for (;;) try { for (;;); } catch {}
       return { hire: candidates.findIndex(({ gone }) => !gone) };
     } };`,
  );
  const { host, code } = await openMatch(url, { rounds: 3, mode, bots: ['blind'] }, []);
  const bot = startCli(['bot', file, '--url', url, '--room', code, '--move-seconds', '1']);
  await seated(host, 1);
  await host.must('room:start');
  expect(await bot.exited).toMatchObject({
    code: 0,
    stderr: 'Round 2 is forfeited: It did not move within 1 s.\nRound 3 is forfeited: It hung in an earlier round.\n',
  });
  const { bots } = await (await fetchAs(url, 'api/room/report', host.token)).json();
  expect(bots.find(({ name }) => name === 'stuck').firstForfeits).toMatchObject([{ round: 2 }, { round: 3 }]);
});

async function startHost(flags) {
  const host = startCli(['host', ...flags.split(' '), '--url', url, '--json']);
  const code = await vi.waitFor(() => /Room (\w+)/.exec(host.output.stderr)[1], { timeout: 30_000 });
  return { ...host, code };
}

test('`host` removes a seat that keeps the room waiting, and reports on the rest', async () => {
  const host = await startHost('eight-alike --seats 2 --rounds 200 --seconds 1');
  await joinRoom(url, { code: host.code, name: 'Hung', bot: true });
  seatBot('blind', host.code);
  const { code, stdout, stderr } = await host.exited;
  expect([code, stderr]).toEqual([0, expect.stringContaining('Hung ran out of time in 3 rounds running')]);
  expect(JSON.parse(stdout)).toMatchObject({ rounds: 200, bots: [{ name: 'Blind' }] });
});

test('Ctrl-C on `host` prints the rounds that are done, and sends the bots home', async () => {
  const host = await startHost('eight-alike --seats 1 --rounds 10000');
  const bot = seatBot('blind', host.code);
  await vi.waitFor(() => expect(bot.output.stdout).toContain('Round 20:'), { timeout: 30_000 });
  // Under npm one Ctrl-C arrives twice.
  host.child.kill('SIGINT');
  await new Promise((resolve) => setTimeout(resolve, 2));
  host.child.kill('SIGINT');
  const { code, stdout } = await host.exited;
  expect([code, JSON.parse(stdout).rounds >= 20]).toEqual([130, true]);
  expect((await bot.exited).code).toBe(2);
});

test('where `optimal` is out of reach, nothing plays under its name', async () => {
  const host = await startHost('big-search --seats 1 --rounds 1 --seconds 3 --bots optimal,blind');
  expect(await seatBot('optimal', host.code).exited).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('too large for the optimal bot'),
  });
  expect(JSON.parse((await host.exited).stdout)).toMatchObject({
    leftOut: ['optimal'],
    bots: [{ forfeits: 1 }, { id: 'blind' }],
  });
});

test.each([
  ['eight-alike --mode market --seats 6 --bots rival', 'make 7'],
  ['two-candidates --mode market --seats 3', 'candidates'],
  ['eight-alike --seats 1 --bots my.mjs', 'Seat "my.mjs" with `shortlist bot`'],
])('`host %s` is refused before a room is opened', async (flags, cause) => {
  const result = await runCli(['host', ...flags.split(' '), '--url', url]);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test('a bot does homework by itself', async () => {
  const { code } = await openClass(url, { homework: { closesAt: Date.now() + 1e6 } });
  expect(await seatBot('alg-iid', code).exited).toMatchObject({ code: 0, stdout: expect.stringContaining('Round 2:') });
});

test('a wrong code or address is named', async () => {
  const run = (server) => runCli(['bot', 'blind', '--url', server, '--room', 'CCCCCC']);
  expect(await run(url)).toMatchObject({ code: 2, stderr: expect.stringContaining('no room with that code') });
  expect(await run(`http://127.0.0.1:${await freePort()}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('No Shortlist server answers'),
  });
});

test('the documented socket client plays a match', async () => {
  const { host, code } = await openMatch(url, { scenario: 'eight-alike', rounds: 3 }, []);
  const client = startProcess(process.execPath, [packagePath('docs/examples/client.mjs'), url, code]);
  await seated(host, 1);
  await host.must('room:start');
  expect(await client.exited).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Round 3: my hire was worth \d+/),
  });
});

test('a Python bot takes a seat and plays', async () => {
  const file = join(scratchFolder(), 'snake.py');
  writeFileSync(
    file,
    'def move(view):\n    return {"test": int(3 * view["random"]())} if view["testsLeft"] else {"hire": 1}\n',
  );
  const { host, code } = await openMatch(url, { rounds: 1 }, []);
  const bot = seatBot(file, code);
  await seated(host, 1);
  await host.must('room:start');
  expect(await bot.exited).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('hired candidate 1') });
});
