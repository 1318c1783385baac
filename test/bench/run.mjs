// Runs every benchmark in this folder, or those named: `npm run bench -- solvers`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';

const SUFFIX = '.bench.mjs';
const folder = import.meta.dirname;
const known = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;

function run(command, args, options) {
  const { status } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

for (const name of chosen.filter((name) => !known.includes(name))) {
  console.error(`There is no benchmark "${name}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

// boardgame.io is large and serves only as a baseline, so it is installed on first use.
const baselines = join(folder, 'baselines');
if (!existsSync(join(baselines, 'node_modules'))) {
  run('npm', ['install', '--no-package-lock', '--ignore-scripts'], {
    cwd: baselines,
    shell: process.platform === 'win32',
  });
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n== ${name}`);
  run(process.execPath, [join(folder, name + SUFFIX)]);
}
