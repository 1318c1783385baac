import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runCli, scratchFolder, startCli } from '../../support/cli.ts';
import { SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';
import { freePort } from '../../support/services.ts';

test('the variable PORT names the port, unless a flag does', async () => {
  const PORT = String(await freePort());
  const { output } = startCli(['serve', '--data', scratchFolder()], { env: { PORT } });
  await vi.waitFor(() => expect(output.stdout).toContain(`:${PORT}`), { timeout: 60_000 });
  expect((await startServer({ env: { PORT } })).port).not.toBe(Number(PORT));
  const refused = await runCli(['serve', '--data', scratchFolder()], { env: { PORT: 'eighty' } });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('The variable PORT is "eighty"') });
});

test('a missing key file is made once, for its owner alone, and its key is asked for and never logged', async () => {
  const file = join(scratchFolder(), 'keys', 'create-key');
  const first = await startServer({ args: ['--create-key-file', file] });
  const createKey = readFileSync(file, 'utf8').trim();
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(JSON.stringify(await first.stop())).not.toContain(createKey);

  const socket = await connect((await first.restart()).url);
  expect((await socket.ask('room:create', { scenario: SMALL })).ok).toBe(false);
  expect((await socket.ask('room:create', { scenario: SMALL, createKey })).ok).toBe(true);
});

test('an empty key file stops the server, and does not leave it open to everyone', async () => {
  const file = join(scratchFolder(), 'create-key');
  writeFileSync(file, '\n');
  const refused = await runCli(['serve', '--port', '0', '--data', scratchFolder(), '--create-key-file', file]);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('must hold one line') });
});
