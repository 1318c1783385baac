import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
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
  if (!found) throw new Error(`${name} is missing. The file .ci/run lists the Debian packages that the tests need.`);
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

/** A folder, and the options to run a program in it. PostgreSQL and PgBouncer refuse to run as root. */
function unprivilegedFolder() {
  const folder = scratchFolder();
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  chmodSync(folder, 0o700);
  return { folder, options: { ...user, cwd: folder } };
}

/** PgBouncer with its default settings, in front of `postgres`. It offers TLS with a self-signed `certificate`. */
export async function startPgBouncer(postgres, poolMode) {
  const port = await freePort();
  const { folder, options } = unprivilegedFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
  execFileSync(findProgram('openssl'), request.split(' '), { ...options, stdio: 'pipe' });
  const settings = `[databases]
* = host=127.0.0.1 port=${postgres.port} user=shortlist
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = ${poolMode}
client_tls_sslmode = allow
client_tls_key_file = key.pem
client_tls_cert_file = cert.pem
`;
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);
  await startService({ port, launch: () => startProcess(findProgram('pgbouncer'), ['pgbouncer.ini'], options) });
  return { certificate: join(folder, 'cert.pem'), urlFor: (url) => url.replace(`:${postgres.port}/`, `:${port}/`) };
}

/** `stop()` is an immediate shutdown, so the next start recovers as from a crash. `folder` holds its Unix socket. */
export async function startPostgres() {
  const port = await freePort();
  const { folder, options } = unprivilegedFolder();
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
  return { ...service, folder, newDatabase };
}
