// Serves the pages through Vite, which reloads them on every save, and restarts the game server when its source changes.
// Arguments are passed on to `shortlist serve`.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer as createTcpServer } from 'node:net';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const serverSources = ['server', 'shared'].map((folder) => join(root, folder));

async function freePort() {
  const probe = createTcpServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

const port = await freePort();
let server = null;

async function stopServer() {
  if (server?.kill()) await once(server, 'exit');
  server = null;
}

/** If the source does not compile, the errors are printed and the running server is left alone. */
async function restartServer() {
  const errors = await new Promise((resolve) => {
    exec('npm run --silent build:server', { cwd: root }, (error, output) =>
      resolve(error && (output || error.message)),
    );
  });
  if (errors) return console.error(errors);
  await stopServer();
  const flags = ['--port', String(port), '--log-level', 'warn', ...process.argv.slice(2)];
  server = spawn(process.execPath, [join(root, 'dist/server/cli/main.js'), 'serve', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  server.stdout.once('data', () => console.log('The game server has started.'));
}

let restarting = restartServer();
let queued = false;

/** One save can change many files, so at most one restart waits behind the one that is under way. */
function queueRestart() {
  if (queued) return;
  queued = true;
  restarting = restarting.then(() => {
    queued = false;
    return restartServer();
  });
}

const target = `http://127.0.0.1:${port}`;
const vite = await createServer({
  root: join(root, 'client'),
  base: '/',
  server: { host: '127.0.0.1', proxy: { '/api/': { target }, '/socket.io': { target, ws: true } } },
  plugins: [{ name: 'base-address', transformIndexHtml: () => [{ tag: 'base', attrs: { href: '/' } }] }],
});
vite.watcher.add(serverSources).on('all', (_event, path) => {
  if (serverSources.some((folder) => path.startsWith(folder + sep))) queueRestart();
});
await restarting;
await vite.listen();
vite.printUrls();

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => Promise.all([stopServer(), vite.close()]).then(() => process.exit(0)));
}
