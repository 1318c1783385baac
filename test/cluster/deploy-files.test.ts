import { existsSync, mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { scratchFolder, startProcess } from '../support/cli.ts';
import { openClass, resume } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';
import { findProgram } from '../support/services.ts';

const backUp = (data, backups) => startProcess('sh', [packagePath('deploy/backup.sh'), data, backups]).exited;

function folderOfAge(parent, name, days) {
  const then = new Date(Date.now() - days * 86_400_000);
  mkdirSync(join(parent, name));
  utimesSync(join(parent, name), then, then);
  return join(parent, name);
}

test('systemd accepts the units without a remark', async () => {
  const units = readdirSync(packagePath('deploy')).filter((file) => /\.(service|timer)$/.test(file));
  expect(units).toHaveLength(3);
  const paths = units.map((file) => packagePath(`deploy/${file}`));
  const { code, stderr } = await startProcess(findProgram('systemd-analyze'), ['verify', ...paths]).exited;
  // It also remarks on the machine's own units.
  expect({ code, remarks: stderr.split('\n').filter((line) => line.includes('shortlist')) }).toEqual({
    code: 0,
    remarks: [],
  });
});

test('the nightly backup can be served, and deletes old backups only when it has worked', async () => {
  const server = await startServer();
  const { host } = await openClass(server.url, { title: 'Kept overnight' }, ['Ana']);
  const backups = scratchFolder();
  const old = folderOfAge(backups, '2020-01-01-033000', 15);
  const kept = [folderOfAge(backups, '2020-01-03-033000', 13), folderOfAge(backups, 'before-upgrade', 90)];

  expect((await backUp(join(backups, 'no-such-data'), backups)).code).toBe(2);
  expect(existsSync(old)).toBe(true);

  expect((await backUp(server.data, backups)).code).toBe(0);
  const folders = readdirSync(backups).map((name) => join(backups, name));
  const made = folders.filter((folder) => !kept.includes(folder));
  expect([folders.length, made.length, existsSync(old)]).toEqual([3, 1, false]);
  const restored = await startServer({ data: made[0] });
  expect((await resume(restored.url, host.token)).view.room.title).toBe('Kept overnight');
});
