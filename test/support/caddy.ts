import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../server/paths.ts';
import { scratchFolder, startProcess } from './cli.ts';
import { findProgram, freePort, startService } from './services.ts';

/**
 * Caddy with the project's own Caddyfile, unchanged, for localhost and for the name that the tests' browser resolves to
 * loopback. Its internal authority signs the certificates, and `authority` is the file with which a client can trust that.
 */
export async function startCaddy(serverPort) {
  const [port, httpPort] = [await freePort(), await freePort()];
  const folder = scratchFolder();
  const onLoopback = ['admin off', 'skip_install_trust', 'default_bind 127.0.0.1', 'auto_https disable_redirects'];
  const options = [...onLoopback, 'local_certs', `http_port ${httpPort}`].join('\n');
  writeFileSync(join(folder, 'Caddyfile'), `{\n${options}\n}\nimport ${packagePath('deploy/Caddyfile')}\n`);
  const env = {
    SHORTLIST_DOMAIN: `localhost:${port}, shortlist.test:${port}`,
    SHORTLIST_UPSTREAM: `127.0.0.1:${serverPort}`,
    XDG_DATA_HOME: folder,
    XDG_CONFIG_HOME: folder,
  };
  const authority = join(folder, 'caddy/pki/authorities/local/root.crt');
  await startService({
    port,
    launch: () => startProcess(findProgram('caddy'), ['run', '--config', 'Caddyfile'], { cwd: folder, env }),
    ready({ stderr }) {
      if (stderr.match(/certificate obtained successfully/g)?.length !== 2 || !existsSync(authority))
        throw new Error('Caddy has no certificate yet');
    },
  });
  return { url: `https://localhost:${port}`, authority };
}
