import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { scratchFolder, startProcess } from '../support/cli.ts';
import { ENV_OUTSIDE_NPM } from '../support/npm.ts';
import { openMatch } from '../support/rooms.ts';

const root = packagePath('.');
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: ENV_OUTSIDE_NPM, encoding: 'utf8', stdio: 'pipe' });

const USER_PROGRAM = `
import { type BotScript, type ClientEvents, loadScenario, runTournament, type ServerEvents, solve } from 'shortlist-game';
import type { Socket } from 'socket.io-client';

export const bot: BotScript = { move: (view) => (view.testsLeft > 0 ? { test: 0 } : { hire: 0 }) };
export async function play(socket: Socket<ServerEvents, ClientEvents>): Promise<boolean> {
  const answer = await socket.emitWithAck('round:test', { round: 1, move: 0, candidate: 0 });
  // @ts-expect-error A move needs its number.
  await socket.emitWithAck('round:hire', { round: 1, candidate: 0 });
  return answer.ok && answer.passed;
}
const scenario = await loadScenario('two-candidates');
const { rounds } = await runTournament(scenario, { bots: ['blind', 'optimal'], rounds: 500, seed: 1 });
console.log(JSON.stringify([solve(scenario).values.optimal, rounds]));
`;

const SOURCES = {
  'an npm pack tarball': () => {
    const folder = scratchFolder();
    run(root, 'npm', 'pack', '--pack-destination', folder);
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL': () =>
    `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`,
};

test.each(Object.keys(SOURCES))(
  'installed from %s, it serves a round, runs a tournament and imports with types',
  async (source) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
    // A git checkout has to be built. The tarball must work without any package's install script.
    const scripts = source === 'a git URL' ? [] : ['--ignore-scripts'];
    run(folder, 'npm', 'install', '--prefer-offline', ...scripts, SOURCES[source]());

    const files = readdirSync(join(folder, 'node_modules/shortlist-game'));
    expect(files.filter((file) => file !== 'node_modules').sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'docs',
      'package.json',
      'server',
    ]);

    // npx does not pass a signal on, so the server is ended by the id that it logs.
    const { output, exited } = startProcess('npx', ['--no', 'shortlist', 'serve', '--port', '0'], { cwd: folder });
    const { url, pid } = await vi.waitFor(() => JSON.parse(/.*"listening".*/.exec(output.stderr)[0]), {
      timeout: 60_000,
    });
    try {
      const script = /src="\.\/(assets\/[^"]+)"/.exec(await (await fetch(url)).text())[1];
      expect((await fetch(`${url}/${script}`)).status).toBe(200);
      const {
        host,
        seats: [seat],
      } = await openMatch(url, { bots: ['sequential'] });
      await host.must('room:start');
      await seat.test(1, 0, 0);
      await seat.hire(1, 1, 0);
      expect((await seat.next('round:revealed')).results).toMatchObject([{ basis: 'exact' }, { basis: 'exact' }]);
    } finally {
      process.kill(pid);
      await exited;
    }

    const tournament = [
      'tournament',
      'eight-alike',
      '--bots',
      'alg-iid,sequential',
      '--rounds',
      '5000',
      '--seed',
      '1',
      '--workers',
      '2',
      '--json',
    ];
    expect(JSON.parse(run(folder, 'npx', '--no', 'shortlist', ...tournament)).rounds).toBe(5000);

    // The starter and the Python runner are the only files of the package that lie outside `dist`.
    run(folder, 'npx', '--no', 'shortlist', 'bot', '--new', 'mine.py');
    const withPython = ['tournament', 'dark-horse', '--bots', 'mine.py', '--rounds', '50', '--json'];
    expect(JSON.parse(run(folder, 'npx', '--no', 'shortlist', ...withPython)).bots).toMatchObject([{ forfeits: 0 }]);

    writeFileSync(join(folder, 'program.ts'), USER_PROGRAM);
    run(
      folder,
      packagePath('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'program.ts',
    );
    expect(JSON.parse(run(folder, process.execPath, 'program.js'))).toEqual([expect.closeTo(17 / 24, 9), 500]);
  },
);
