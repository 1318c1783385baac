import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../server/paths.ts';
import { scratchFolder, startProcess } from './cli.ts';
import { findProgram, freePort, startService } from './services.ts';

/** nginx with the documented configuration, changed only in its ports. Gives the address of the sub-path. */
export async function startNginx(serverPorts) {
  const port = await freePort();
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const site = readFileSync(packagePath('docs/examples/nginx.conf'), 'utf8')
    .replace('listen 80;', `listen 127.0.0.1:${port};`)
    .replace(/( +server 127\.0\.0\.1:\d+;\n)+/, serverPorts.map((each) => `server 127.0.0.1:${each};\n`).join(''));
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const frame = `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')}`;
  writeFileSync(join(folder, 'nginx.conf'), `${frame}\n${site}}`);
  const launch = () => startProcess(findProgram('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
  await startService({ port, launch });
  return `http://127.0.0.1:${port}/shortlist`;
}
