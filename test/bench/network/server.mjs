import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '../../..');

/** Runs `work` against a fresh `shortlist serve`. Its data lies in the checkout, since /tmp may never reach a disk. */
export async function withServer(work, args = []) {
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const data = mkdtempSync(join(cache, 'bench-'));
  const profile = process.env.PROFILE ? ['--cpu-prof', `--cpu-prof-dir=${process.env.PROFILE}`] : [];
  const server = fork(
    join(root, 'dist/server/cli/main.js'),
    ['serve', '--port', '0', '--data', data, '--log-level', 'warn', ...args],
    {
      execArgv: ['--expose-gc', ...profile, '--import', pathToFileURL(join(import.meta.dirname, 'probe.mjs')).href],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    },
  );
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  async function usage(collect = false) {
    server.send(collect);
    return (await once(server, 'message'))[0];
  }
  const exited = once(server, 'exit');
  function stop() {
    server.kill();
    return exited;
  }
  try {
    return await work({ url, usage, data, stop });
  } finally {
    await stop();
    rmSync(data, { recursive: true });
  }
}
