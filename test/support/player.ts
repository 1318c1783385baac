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

export async function enterId(page, id) {
  await enter(page, id);
  await button(page, 'Yes, that is me').click();
}

/** A new device that has joined, by a name or an id of digits. `prepare` may interfere with it before it loads anything. */
export async function joinAs(url, name, device = PHONE, prepare = async (_page) => {}) {
  const page = await openPage(null, device);
  await prepare(page);
  await page.goto(url);
  await (/^\d+$/.test(name) ? enterId : enter)(page, name);
  await page.locator('.door').waitFor({ state: 'detached' });
  return page;
}

/** The address from which a match on the scenario "Safe hands or a long shot" is started. */
export const fixedGame = (base) => `${base.replace(/\/$/, '')}/#scenario=safe-or-long-shot`;

/** Presses one of a card's buttons, and says yes if asked. On a large board it first chooses the candidate's tile. */
async function press(page, candidate, selector) {
  await page.locator('.controls').first().waitFor();
  const tile = page.locator(`.crowd-tile input[value="${candidate}"]`);
  if ((await tile.count()) > 0) await tile.check();
  await card(page, candidate).locator(selector).click();
  const yes = page.locator('dialog .primary');
  if (await yes.isVisible()) await yes.click();
}

/** Tests a candidate, and waits for the answer. */
export async function testCandidate(page, candidate) {
  await page.locator('.controls').first().waitFor();
  const testsLeft = () => page.locator('.tokens + *').textContent();
  const before = await testsLeft();
  await press(page, candidate, '.test');
  await expect.poll(testsLeft).not.toBe(before);
}

export const hireCandidate = (page, candidate) => press(page, candidate, '.hire');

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
