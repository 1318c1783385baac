import { execSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Servers, commands, worker threads and pages run from `dist`, so tests would otherwise run whatever was built last.

const PARTS = [
  {
    script: 'build:server',
    sources: ['server', 'shared'],
    built: 'dist/server/index.js',
    folders: ['dist/server', 'dist/shared'],
  },
  { script: 'build:client', sources: ['client', 'shared'], built: 'dist/client/index.html', folders: ['dist/client'] },
];

const packagePath = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Folders count too, since deleting or renaming a file changes only its folder's time. */
function latestChange(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return Math.max(...[folder, ...paths].map(changedAt));
}

export function buildIfStale() {
  for (const { script, sources, built, folders } of PARTS) {
    const changes = [...sources.map(packagePath).map(latestChange), changedAt(packagePath('package-lock.json'))];
    if (Math.max(...changes) < changedAt(packagePath(built))) continue;
    console.error(`The source has changed. Running npm run ${script} first.`);
    for (const folder of folders) rmSync(packagePath(folder), { recursive: true, force: true });
    try {
      // Vitest sets NODE_ENV to "test", under which Vite would build the pages for development.
      const env = { ...process.env, NODE_ENV: 'production' };
      execSync(`npm run --silent ${script}`, { cwd: packagePath('.'), stdio: 'inherit', env });
    } catch (error) {
      // The compiler writes its output even when it reports errors, and that must not pass for a good build next time.
      rmSync(packagePath(built), { force: true });
      throw error;
    }
  }
}

/** Vitest calls this before it runs tests. */
export default function setup(project) {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
