import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { packagePath } from '../../../server/paths.ts';
import { runCli, scratchFolder, startCli, startProcess } from '../../support/cli.ts';
import { fetchAs, openClass, openMatch } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';
import { freePort } from '../../support/services.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const seatBot = (bot, code, server = url) => startCli(['bot', bot, '--url', server, '--room', code]);
const seated = (host, count) => host.next('host:view', ({ seats }) => seats.length === count);

test.each(['solo', 'market'])(
  '`host` runs a %s room of outside bots back to back, and prints a tournament’s report',
  async (mode) => {
    const host = startCli([
      'host',
      'eight-alike',
      '--url',
      url,
      '--seats',
      '3',
      '--bots',
      'blind',
      '--rounds',
      '20',
      '--mode',
      mode,
      '--json',
    ]);
    const code = await vi.waitFor(() => /Room (\w+)/.exec(host.output.stderr)[1], { timeout: 30_000 });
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

test('a bot that throws or moves illegally says so and hires, so that the room goes on', async () => {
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
    stderr: expect.stringMatching(/Round 1: There is no candidate 99.*\nRound 2: .*oops/),
  });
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
