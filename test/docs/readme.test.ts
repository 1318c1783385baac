import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { CLI, runCli } from '../support/cli.ts';
import { startServer } from '../support/server.ts';

const read = (path) => readFileSync(packagePath(path), 'utf8');
const docs = readdirSync(packagePath('docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
const run = (command) => runCli(command.split(' ').slice(1), { cwd: packagePath('.') });
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

test.each(['README.md', ...docs.map((file) => join('docs', file))])('every link in %s leads somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(packagePath(target))) return true;
    return anchor && !(read(target).match(/(?<=^#+ ).*/gm) ?? []).map(anchorOf).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README’s command for teaching starts a server', async () => {
  const [command] = read('README.md').match(/(?<=`npx shortlist serve )[^`]+/);
  // Tests listen on loopback only.
  const server = await startServer({ args: command.replace('0.0.0.0', '127.0.0.1').split(' ') });
  expect((await server.stop()).code).toBe(0);
});

test.each(read('README.md').match(/(?<=`npx )shortlist (?!serve)[^`]+/g))('%s', async (command) => {
  expect(await run(command)).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining('Sequential optimum'),
  });
});

test('a build leaves the command executable, which npx in a clone relies on', () => {
  expect(statSync(CLI).mode & 0o100).toBe(process.platform === 'win32' ? 0 : 0o100);
});

test('the rival’s leads are those that the documented command gives', async () => {
  const page = read('docs/mathematics.md');
  const { stdout } = await run(`${/^shortlist tournament.*/m.exec(page)[0]} --json`);
  const leads = JSON.parse(stdout).pairs.slice(0, 8);
  expect(leads.filter(({ distinct }) => distinct)).toHaveLength(8);
  const [least, most] = leads.toSorted((a, b) => a.mean - b.mean).filter((_, i) => i === 0 || i === 7);
  expect(page).toContain(`by ${least.mean.toFixed(2)} (95% interval ${least.interval[0].toFixed(2)} to`);
  expect(page).toContain(`\`${most.b}\` by ${most.mean.toFixed(2)}`);
});
