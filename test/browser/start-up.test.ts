import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { runCli } from '../support/cli.ts';
import { button, hireCandidate, sees, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let server;
let underPath;
beforeAll(async () => {
  [server, underPath] = await Promise.all([startServer(), startServer({ args: ['--base-path', '/games'] })]);
});

async function listen(handler) {
  const site = createServer(handler).listen(0, '127.0.0.1');
  await once(site, 'listening');
  onTestFinished(() => site.close().closeAllConnections());
  return `http://127.0.0.1:${site.address().port}`;
}

test('without the array methods that iOS 15 lacks, a round is played, revealed and reviewed', async () => {
  const removal = "for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with']) delete Array.prototype[name];";
  const page = await openPage(null, PHONE);
  await page.addInitScript(removal);
  await page.route(/solver-worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ contentType: 'text/javascript', body: removal + (await response.text()) });
  });
  await page.goto(server.url);
  await button(page, 'Play').click();
  await testCandidate(page, 0);
  await hireCandidate(page, 0);
  await sees(page, 'Fair draw');
  await page.getByRole('tab', { name: 'Review' }).click();
  await sees(page, 'Decisions are rated exactly');
});

test.each([
  ['en-GB', 'This browser is too old for Shortlist'],
  ['de-DE', 'Dieser Browser ist zu alt'],
])('an older browser in %s is told what it needs', async (locale, title) => {
  const page = await openPage(null, { ...PHONE, locale });
  await page.addInitScript('delete window.HTMLDialogElement');
  await page.goto(server.url);
  await sees(page, title);
  await sees(page, 'Safari (iOS) 15.4');
  await expectAccessible(page, 'too-old');
  expect(await page.getByRole('button').count()).toBe(0);
});

test.each([
  ['without', '/games/'],
  ['without', '/games/room/ABCDEF'],
  ['with', '/games/'],
  ['with', '/games/room/ABCDEF'],
])('behind a proxy that strips the path, a server %s --base-path explains that at %s', async (flag, path) => {
  const { port } = flag === 'with' ? underPath : server;
  const proxy = await listen(({ url, headers }, response) => {
    if (!url.startsWith('/games/')) return response.writeHead(404).end();
    const passOn = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    forward({ host: '127.0.0.1', port, path: url.slice('/games'.length), headers }, passOn).end();
  });
  const page = await openPage(`${proxy}${path}`, PHONE);
  await sees(page, 'start Shortlist with --base-path /games and have the proxy pass the whole path on');
  await expectAccessible(page, 'stripped-path');
});

test('without a proxy, the root leads a browser and a program to the base path', async () => {
  const root = `http://127.0.0.1:${underPath.port}/`;
  await button(await openPage(root), 'Play').waitFor();
  expect((await fetch(root, { redirect: 'manual' })).headers.get('Location')).toBe('/games/');
  await sees(await openPage(`${root}room/ABCDEF`), `Shortlist is at ${root}games/`);
});

test('a site named by --frame-ancestors can frame a game', async () => {
  let framed;
  const platform = await listen((_request, response) => {
    response.setHeader('Content-Type', 'text/html').end(`<iframe src="${framed}" width="900" height="700"></iframe>`);
  });
  const { url } = await startServer({ args: ['--frame-ancestors', `https://*.example.edu, ${platform}/`] });
  framed = plainHttp(url);
  const frame = (await openPage(platform)).frameLocator('iframe');
  await button(frame, 'Play').click();
  await testCandidate(frame, 0);
  const policyOf = async (address) => (await fetch(address)).headers.get('Content-Security-Policy');
  expect(await policyOf(url)).toMatch(new RegExp(`frame-ancestors 'self' https://\\*.example.edu ${platform}$`));
  expect(await policyOf(server.url)).toMatch(/frame-ancestors 'self'$/);
});

test.each(['moodle.example.edu', 'https://example.edu/course', 'https://a;script-src'])(
  '--frame-ancestors refuses %s',
  async (value) => {
    const { code, stderr } = await runCli(['serve', '--frame-ancestors', value]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('such as https://moodle.example.edu')]);
  },
);
