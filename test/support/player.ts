import { expect } from 'vitest';
import { openPage, PHONE, plainHttp } from './browser.ts';
import { connect } from './server.ts';

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' }).first();
export const card = (page, candidate) => page.locator(`[data-candidate="${candidate}"]`);

/** Waits until the text is on show. */
export const sees = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();

/** Opens a room over a socket, which is then its host. */
export async function hostRoom(server, request, name = 'room:create') {
  const host = await connect(server.url);
  const { code } = await host.must(name, request);
  return { host, code, url: `${plainHttp(server.url)}/room/${code}` };
}

export function hostClass(server, request = {}) {
  const round = { scenario: 'safe-or-long-shot' };
  return hostRoom(server, { title: 'Economics 101', plan: [round, round], ...request }, 'class:create');
}

export async function enter(page, text) {
  await page.getByRole('textbox').fill(text);
  await page.getByRole('textbox').press('Enter');
}

/** A new device that has joined. `prepare` may interfere with it before it loads anything. */
export async function joinAs(url, name, device = PHONE, prepare = async (_page) => {}) {
  const page = await openPage(null, device);
  await prepare(page);
  await page.goto(url);
  await enter(page, name);
  await page.locator('.door').waitFor({ state: 'detached' });
  return page;
}

/** Tests a candidate, and waits for the answer on their card. */
export async function testCandidate(page, candidate) {
  const answers = card(page, candidate).locator('.chip:has(svg)');
  await card(page, candidate).locator('.controls').waitFor();
  const before = await answers.count();
  await card(page, candidate).getByRole('button').first().click();
  await expect.poll(() => answers.count()).toBe(before + 1);
}

/** Hires a candidate, and says yes if asked. */
export async function hireCandidate(page, candidate) {
  await card(page, candidate).locator('.hire').click();
  const yes = page.locator('dialog .primary');
  if (await yes.isVisible()) await yes.click();
}

/**
 * Stands between a page and its WebSockets. `wire.up` and `wire.down` see each frame and return it, another or null.
 * `wire.sent` holds every request that the page made, as `[name, message]`.
 */
export async function tapWire(page) {
  const wire = { up: (frame, _socket) => frame, down: (frame, _socket) => frame, sent: [], sockets: [] };
  await page.routeWebSocket(/socket\.io/, (socket) => {
    const server = socket.connectToServer();
    wire.sockets.push(socket);
    socket.onMessage((frame) => {
      if (frame.startsWith('42')) wire.sent.push(JSON.parse(frame.slice(frame.indexOf('['))));
      const passed = wire.up(frame, socket);
      if (passed !== null) server.send(passed);
    });
    server.onMessage((frame) => {
      const passed = wire.down(frame, socket);
      if (passed !== null) socket.send(passed);
    });
  });
  return wire;
}
