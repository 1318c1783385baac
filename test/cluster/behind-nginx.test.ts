import { expect, test } from 'vitest';
import { DESKTOP, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { createClass, readQr } from '../support/classes.ts';
import { runCli } from '../support/cli.ts';
import { startNginx } from '../support/nginx.ts';
import { hireCandidate, joinAs, sees, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

test('behind nginx under a sub-path, the QR code, pages, both kinds of socket and round links work', async () => {
  const server = await startServer({ args: ['--base-path', '/shortlist', '--trust-proxy'] });
  const proxy = await startNginx([server.port]);
  expect((await runCli(['check', proxy])).stdout).toContain('Every check passed.');
  const { host, code, link } = await createClass(proxy, { plan: [{ scenario: 'safe-or-long-shot' }] });
  const joinLink = await readQr(await openPage(plainHttp(link('projector'))));
  expect(joinLink).toBe(`${plainHttp(proxy)}/room/${code}`);

  const frames = [];
  const phone = await joinAs(joinLink, 'Ana', PHONE, async (page) => {
    page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => frames.push(payload)));
  });
  const polling = await joinAs(joinLink, 'Zoë', DESKTOP, (page) =>
    page.routeWebSocket(/socket\.io/, (socket) => socket.close()),
  );
  await host.must('room:start');
  for (const page of [phone, polling]) {
    await testCandidate(page, 4);
    await hireCandidate(page, 4);
  }
  expect(frames.join()).toContain('round:hire');

  await polling.getByRole('link', { name: 'Open this round’s page' }).click();
  await polling.reload();
  await sees(polling, 'Play this scenario');
  expect(polling.url()).toContain(`${plainHttp(proxy)}/round/${code}-1-`);
});
