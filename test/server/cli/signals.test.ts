import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { packagePath } from '../../../server/paths.ts';
import { scratchFolder, startCli, startProcess } from '../../support/cli.ts';
import { startServer } from '../../support/server.ts';

/** A terminal sends Ctrl-C to npm and to its child, and npm then passes its own copy on. */
async function pressCtrlCUnderNpm(child) {
  for (let copies = 0; copies < 2; copies++) {
    child.kill('SIGINT');
    await sleep(2);
  }
}

test('a tournament prints its partial report when one Ctrl-C arrives twice', async () => {
  const cwd = scratchFolder();
  const bot =
    "let moves = 0; export default { move() { if (++moves === 50000) console.log('under way'); return { hire: 0 }; } };";
  writeFileSync(join(cwd, 'bot.mjs'), bot);
  const args = 'tournament eight-alike --bots bot.mjs --workers 1 --rounds 1e11 --json'.split(' ');
  const { child, output, exited } = startCli(args, { cwd });
  await expect.poll(() => output.stderr).toContain('under way');
  await pressCtrlCUnderNpm(child);
  const { code, stdout } = await exited;
  expect(code).toBe(130);
  expect(JSON.parse(stdout).plannedRounds).toBe(1e11);
});

test('the server drains when one Ctrl-C arrives twice', async () => {
  const { child, output } = await startServer();
  await expect.poll(() => output.stderr).toContain('listening');
  await pressCtrlCUnderNpm(child);
  await expect.poll(() => child.exitCode ?? child.signalCode).toBe(0);
});

test('pressing Ctrl-C again later ends a command that does not stop', async () => {
  const program = `(await import(process.argv[1])).stopSignal(); setInterval(() => console.log('running'), 20);`;
  const module = packagePath('dist/server/cli/stop-signal.js');
  const { child, output } = startProcess(process.execPath, ['--input-type=module', '-e', program, module]);
  await expect.poll(() => output.stdout).toContain('running');
  await expect.poll(() => (child.kill('SIGINT') ? null : child.signalCode)).toBe('SIGINT');
});
