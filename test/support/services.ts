import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { vi } from 'vitest';
import { scratchFolder, startProcess } from './cli.ts';

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const accepts = (port) =>
  new Promise((resolve, reject) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy())).on('error', reject);
  });

/** Finds a program on the PATH or where Debian puts it. */
export function findProgram(name) {
  const debian = '/usr/lib/postgresql';
  const postgres = existsSync(debian) ? readdirSync(debian).map((version) => join(debian, version, 'bin')) : [];
  const folders = [...postgres, ...process.env.PATH.split(delimiter), '/usr/sbin'];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`${name} is missing. On Debian: apt-get install postgresql redis-server nginx`);
  return found;
}

/** A server process that a test can stop and start again on the same port and data. */
export async function startService({ port, launch, ready = () => accepts(port), stopSignal = 'SIGKILL' }) {
  let running;
  const service = {
    port,
    async start() {
      running = launch();
      await vi
        .waitFor(() => ready(running.output), { timeout: 30_000 })
        .catch((error) => {
          throw new Error(`${error.message}\n${running.output.stdout}${running.output.stderr}`);
        });
    },
    async stop() {
      running.child.kill(stopSignal);
      await running.exited;
    },
    pid: () => running.child.pid,
  };
  await service.start();
  return service;
}

export async function startRedis() {
  const port = await freePort();
  const args = ['--port', port, '--bind', '127.0.0.1', '--dir', scratchFolder(), '--save', '', '--appendonly', 'yes'];
  const launch = () => startProcess(findProgram('redis-server'), args.map(String));
  return { ...(await startService({ port, launch })), url: `redis://127.0.0.1:${port}` };
}

/** `stop()` is an immediate shutdown, so the next start recovers as from a crash. */
export async function startPostgres() {
  const port = await freePort();
  const folder = scratchFolder();
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  chmodSync(folder, 0o700);
  const options = { ...user, cwd: folder };
  execFileSync(findProgram('initdb'), ['-D', folder, '-U', 'shortlist', '-A', 'trust', '-E', 'UTF8', '-N'], options);
  const args = ['-D', folder, '-p', String(port), '-h', '127.0.0.1', '-k', folder];
  const client = ['-h', '127.0.0.1', '-p', String(port), '-U', 'shortlist'];
  const service = await startService({
    port,
    launch: () => startProcess(findProgram('postgres'), args, options),
    ready: () => execFileSync(findProgram('pg_isready'), [...client, '-d', 'postgres']),
    stopSignal: 'SIGQUIT',
  });
  let databases = 0;
  const newDatabase = () => {
    execFileSync(findProgram('createdb'), [...client, `test${++databases}`]);
    return `postgres://shortlist@127.0.0.1:${port}/test${databases}`;
  };
  return { ...service, newDatabase };
}
