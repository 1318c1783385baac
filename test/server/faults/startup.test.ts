import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDatabase } from '../../../server/store/sqlite-connection.ts';
import { runCli, scratchFolder } from '../../support/cli.ts';
import { openMatch, resume } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';

async function refusedWith(args, cause) {
  const { code, stdout, stderr } = await runCli(args);
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 2,
    stdout: '',
    lines: [expect.stringContaining(cause)],
  });
  return stderr;
}

test('a port or a data folder in use gets a plain message, and the first server plays on', async () => {
  const server = await startServer();
  const {
    host,
    seats: [seat],
  } = await openMatch(server.url);
  const unused = join(scratchFolder(), 'data');
  await refusedWith(['serve', '--port', String(server.port), '--data', unused], `Port ${server.port} is in use`);
  expect(existsSync(unused)).toBe(false);
  await refusedWith(['serve', '--port', '0', '--data', server.data], 'in use by another Shortlist server');
  await host.must('room:start');
  expect(await seat.test(1, 0, 0)).toMatchObject({ ok: true });
});

function writeNewerDatabase(file) {
  const db = openDatabase(file, 0);
  db.exec('CREATE TABLE later (x); PRAGMA user_version = 999');
  db.close();
}

test.each([
  ['from a newer version', writeNewerDatabase, 'newer Shortlist'],
  ['that is no database', (file) => writeFileSync(file, 'my thesis'.repeat(1000)), 'shortlist.db cannot be opened'],
])('a file %s is refused and left as it was', async (_name, write, cause) => {
  const data = scratchFolder();
  const file = join(data, 'shortlist.db');
  write(file);
  const before = readFileSync(file);
  await refusedWith(['serve', '--port', '0', '--data', data], cause);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a database that is cut short is named as the cause, by each command that opens it', async () => {
  const server = await startServer();
  await server.stop();
  const data = scratchFolder();
  expect(await runCli(['backup', data, '--data', server.data])).toMatchObject({ code: 0 });
  const file = join(data, 'shortlist.db');
  truncateSync(file, 6000);
  const cause = `${file} cannot be opened: database disk image is malformed. If you have a backup`;
  await refusedWith(['serve', '--port', '0', '--data', data], cause);
  await refusedWith(['backup', scratchFolder(), '--data', data], cause);
  await refusedWith(['private-link', 'ABCDEF', '--data', data], cause);
  await refusedWith(['lti', 'list', '--data', data], cause);
  truncateSync(file, 0);
  await refusedWith(['backup', scratchFolder(), '--data', data], `${file} cannot be opened: the file is empty`);
});

test('a file that is named in place of a folder is refused as that', async () => {
  const { data } = await startServer();
  const file = join(data, 'shortlist.db');
  await refusedWith(['serve', '--port', '0', '--data', file], `${file} is a file. Name a folder.`);
  await refusedWith(['backup', file, '--data', data], `${file} is a file. Name a folder.`);
});

test('bad flags are refused without echoing a password', async () => {
  await refusedWith(['serve', '--port', 'eighty'], '--port');
  await refusedWith(['serve', '--redis-url', 'redis://127.0.0.1:1'], 'needs --database-url');
  expect(
    await refusedWith(['serve', '--database-url', 'mysql://me:hunter2@127.0.0.1/db'], 'postgres://'),
  ).not.toContain('hunter2');
});

test('a backup taken mid-round restores the round', async () => {
  const server = await startServer();
  const {
    host,
    seats: [seat],
  } = await openMatch(server.url);
  await host.must('room:start');
  const { passed } = await seat.test(1, 0, 2);
  const backup = join(scratchFolder(), 'it’s a backup');
  expect(await runCli(['backup', backup, '--data', server.data])).toMatchObject({ code: 0 });
  await refusedWith(['backup', backup, '--data', server.data], 'already holds a database');
  await refusedWith(['backup', backup, '--data', scratchFolder()], 'holds no Shortlist database');
  await seat.hire(1, 1, 2);
  const { seed } = await seat.next('round:revealed');

  const restored = await resume((await startServer({ data: backup })).url, seat.token);
  expect(restored.view).toMatchObject({ phase: 'playing', answers: [{ candidate: 2, passed }] });
  await restored.hire(1, 1, 0);
  expect((await restored.next('round:revealed')).seed).toBe(seed);
});

test('with no flags, none of the cluster’s packages is loaded', async () => {
  const server = await startServer({ env: { NODE_DEBUG: 'module,esm' } });
  const { stderr } = await server.stop();
  expect(/node_modules\/libsql\//.test(stderr)).toBe(true);
  expect(stderr.match(/node_modules\/(pg|ioredis|bullmq|@socket\.io\/redis-adapter)\//)?.[0]).toBeUndefined();
});

test.each([
  ['serve', '--port', '0'],
  ['backup', 'copy'],
])('where libsql cannot load, %s says what to do', async (...args) => {
  const cwd = scratchFolder();
  const refusal =
    "process.dlopen = () => { throw new Error('The specified module could not be found.\\nindex.node'); };";
  writeFileSync(join(cwd, 'no-addons.cjs'), refusal);
  const { code, stderr } = await runCli(args, { cwd, env: { NODE_OPTIONS: '--require ./no-addons.cjs' } });
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: .*could not be found.*Visual C\+\+.*--database-url.*\n$/),
  ]);
});
