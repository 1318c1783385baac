import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { runCli, scratchFolder, startProcess } from '../support/cli.ts';
import { ENV_OUTSIDE_NPM } from '../support/npm.ts';
import { openMatch } from '../support/rooms.ts';
import { freePort } from '../support/services.ts';

const linesOf = (file) =>
  readFileSync(packagePath(file), 'utf8')
    .split('\n')
    .filter((line) => /^[^#\s]/.test(line));

/** Carries out a Dockerfile without Docker. Each stage is an empty folder, and this machine's Node stands in for the image's. */
function buildImage() {
  const sent = linesOf('.dockerignore').flatMap((line) => (line.startsWith('!') ? [line.slice(1)] : []));
  const stages = [];
  const inStage = (path) => join(stages.at(-1).root, path.startsWith('/') ? '' : stages.at(-1).workdir, path);
  const steps = {
    FROM() {
      stages.push({ root: scratchFolder(), workdir: '/', env: {} });
      cpSync(process.execPath, join(stages[0].root, 'usr/local/bin/node'), { force: false });
    },
    WORKDIR(path) {
      stages.at(-1).workdir = path;
      mkdirSync(inStage(path));
    },
    COPY(text) {
      const sources = text.split(' ').filter((word) => !word.startsWith('--'));
      const target = inStage(sources.pop());
      for (const source of sources) {
        if (!text.includes('--from=build')) expect(sent).toContain(source);
        const from = text.includes('--from=build') ? join(stages[0].root, source) : packagePath(source);
        const to = target.endsWith('/') && statSync(from).isFile() ? join(target, basename(from)) : target;
        cpSync(from, to, { recursive: true, verbatimSymlinks: true });
      }
    },
    RUN: (text) => execFileSync('sh', ['-c', text], { cwd: inStage('.'), env: ENV_OUTSIDE_NPM, stdio: 'pipe' }),
    ENV: (text) => Object.assign(stages.at(-1).env, Object.fromEntries(text.split(' ').map((pair) => pair.split('=')))),
  };
  for (const line of linesOf('Dockerfile')) {
    const [, word, text] = /^(\w+) (.*)/.exec(line);
    if (steps[word]) steps[word](text);
    else stages.at(-1)[word] = text;
  }
  return { ...stages.at(-1), inStage };
}

test('the Dockerfile’s steps give a server that plays, reports its health and holds no build tools', async () => {
  const image = buildImage();
  expect(image.USER).toBe('nobody');
  for (const tool of ['typescript', 'vite', 'vitest'])
    expect(existsSync(image.inStage(`node_modules/${tool}`))).toBe(false);

  const PORT = String(await freePort());
  const env = {
    ...image.env,
    PORT,
    PATH: [image.inStage(image.env.PATH.split(':')[0]), dirname(image.inStage('/usr/local/bin/node'))].join(':'),
    SHORTLIST_DATA: image.inStage(image.env.SHORTLIST_DATA),
    SHORTLIST_HOST: '127.0.0.1',
  };
  const start = (text) => {
    const [command, ...args] = JSON.parse(text.slice(text.indexOf('[')));
    return startProcess(command, args, { cwd: image.inStage('.'), env });
  };
  expect((await start(image.HEALTHCHECK).exited).code).toBe(1);
  const { output } = start(image.CMD);
  await vi.waitFor(() => expect(output.stdout + output.stderr).toContain('"listening"'), { timeout: 60_000 });
  expect((await start(image.HEALTHCHECK).exited).code).toBe(0);

  const url = `http://127.0.0.1:${PORT}`;
  expect((await runCli(['check', url])).stdout).toContain('Every check passed.');
  const { host, seats } = await openMatch(url, { scenario: undefined, deal: { level: 3 }, bots: ['sequential'] });
  await host.must('room:start');
  await seats[0].hire(1, 0, 0);
  expect((await seats[0].next('round:revealed')).results).toHaveLength(2);
});
