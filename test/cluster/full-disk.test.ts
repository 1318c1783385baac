import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, runCli, scratchFolder, startProcess } from '../support/cli.ts';
import { openMatch, refusal, resume } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';

test('while writes fail, moves are refused and their answers go nowhere; afterwards play resumes', async () => {
  const server = await startServer();
  // With a file size limit of zero the kernel fails every write, as on a full disk, and needs no root to undo it.
  const limitFiles = (size) => execFileSync('prlimit', ['--pid', String(server.child.pid), `--fsize=${size}:`]);
  const {
    host,
    seats: [seat],
  } = await openMatch(server.url, { seconds: 600 });
  await host.must('room:start');
  const { passed } = await seat.test(1, 0, 0);
  const kept = { testsLeft: 2, answers: [{ candidate: 0, passed }] };

  limitFiles(0);
  seat.received.length = 0;
  const [refused, seenMeanwhile] = await Promise.all([
    seat.test(1, 1, 1),
    seat.ask('room:resume', { token: seat.token }),
  ]);
  expect(refused).toEqual({
    ok: false,
    error: { code: 'unavailable', message: expect.stringContaining('disk may be full') },
  });
  expect(seenMeanwhile).toMatchObject(seenMeanwhile.ok ? { view: kept } : refusal('unavailable'));
  expect(await seat.test(1, 1, 1)).toMatchObject(refusal('unavailable'));
  expect(await seat.look()).toMatchObject(kept);
  expect(JSON.stringify(seat.received)).not.toContain('"candidate":1');
  await expect(openMatch(server.url)).rejects.toThrow('unavailable');
  await expect.poll(async () => (await fetch(`${server.url}/healthz`)).status).toBe(503);

  limitFiles('unlimited');
  expect(await seat.test(1, 1, 2)).toMatchObject({ ok: true, testsLeft: 1 });
  await seat.hire(1, 2, 2);
  const { results, seed } = await seat.next('round:revealed');
  expect(results[0].answers.map(({ candidate }) => candidate)).toEqual([0, 2]);
  expect(server.output.stderr).toContain('the store failed');
  expect(server.output.stderr).not.toContain(seed);
});

test('a backup that runs out of room cannot be served, and can be made again in the same folder', async () => {
  const server = await startServer();
  const {
    seats: [seat],
  } = await openMatch(server.url);
  const target = scratchFolder();
  const backup = ['backup', target, '--data', server.data];
  const failed = await startProcess('prlimit', ['--fsize=40000', process.execPath, CLI, ...backup]).exited;
  expect(failed).toMatchObject({ code: 2, stderr: expect.stringContaining('make room and try again') });
  await expect(startServer({ data: target })).rejects.toThrow(`${target} holds a backup that did not finish`);

  // A backup that is killed leaves what it has written so far.
  writeFileSync(join(target, 'shortlist.db.unfinished'), 'half a backup');
  expect(await runCli(backup)).toMatchObject({ code: 0 });
  expect(readdirSync(target)).toEqual(['shortlist.db']);
  const restored = await startServer({ data: target });
  expect((await resume(restored.url, seat.token)).view.name).toBe(seat.view.name);
});
