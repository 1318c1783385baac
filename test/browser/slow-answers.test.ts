import { beforeAll, expect, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { createClass, joinStudents } from '../support/classes.ts';
import { button, sees, tapWire } from '../support/player.ts';
import { startServer } from '../support/server.ts';

const PLAN = [600, 600, 600].map((seconds) => ({ scenario: 'safe-or-long-shot', seconds }));

let server;
beforeAll(async () => {
  server = await startServer();
});

/** A class's console. During `whileUnanswered`, the server's answers to its requests wait, and its pushes arrive. */
async function openConsole() {
  const { code, host, hostToken, link } = await createClass(server.url, { plan: PLAN });
  await joinStudents(server.url, code, 1);
  const page = await openPage(null);
  const wire = await tapWire(page);
  await page.goto(link('host'));
  // The projector has the host's buttons only once the console has stored its token on this device.
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain(hostToken);
  async function whileUnanswered(work) {
    const held = [];
    wire.down = (frame, socket) => {
      if (!frame.startsWith('43')) return frame;
      held.push(() => socket.send(frame));
      return null;
    };
    await work();
    wire.down = (frame) => frame;
    for (const deliver of held) deliver();
  }
  const view = async () => (await host.must('room:resume', { token: hostToken })).view;
  const commandsSent = () => wire.sent.map(([name]) => name).filter((name) => name !== 'room:resume');
  return { page, wire, link, view, commandsSent, whileUnanswered };
}

const dialog = (page) => page.getByRole('dialog');

test('commands given before an answer comes are carried out in order, and a repeated one only once', async () => {
  const { page, commandsSent, whileUnanswered } = await openConsole();
  await whileUnanswered(async () => {
    await button(page, 'Start round 1').click();
    await button(page, 'Add 30 s').click();
    await button(page, 'Add 30 s').click();
    await button(page, 'End the round').click();
    await button(dialog(page), 'End the round').click();
  });
  await button(page, 'Start round 2').waitFor();
  expect(commandsSent()).toEqual(['room:start', 'room:extend', 'room:end']);
});

test('every grading rule that is set before an answer comes is stored', async () => {
  const { page, view, whileUnanswered } = await openConsole();
  await page.getByRole('tab', { name: 'Files' }).click();
  await whileUnanswered(async () => {
    for (const label of ['1 round', '2 rounds']) await page.getByLabel('Drop each student’s').selectOption({ label });
    await page.getByLabel('Count no rating below').click();
  });
  await expect.poll(async () => (await view()).grading).toMatchObject({ dropLowest: 2, noneBelowZero: true });
});

test('a refused command is shown, and the command that waits behind it is still carried out', async () => {
  const { page, view, whileUnanswered } = await openConsole();
  await button(page, /^Manage/).click();
  await whileUnanswered(async () => {
    await dialog(page).getByLabel('Name').fill(' ');
    await button(dialog(page), 'Rename').click();
    await dialog(page).getByLabel('Extra seconds').fill('45');
    await button(dialog(page), 'Save').click();
  });
  await dialog(page).getByRole('alert').waitFor();
  expect((await view()).seats[0].allowance).toBe(45);
});

test('a cut gives up the commands that wait, and the teacher is asked to check once the connection is back', async () => {
  const { page, wire, commandsSent } = await openConsole();
  await button(page, 'Start round 1').click();
  await button(page, 'Pause').waitFor();
  wire.down = (frame) => (frame.startsWith('43') && wire.sent.at(-1)[0] === 'room:extend' ? null : frame);
  await button(page, 'Add 30 s').click();
  await expect.poll(commandsSent).toContain('room:extend');
  await button(page, 'Pause').click();
  await wire.sockets.at(-1).close();
  await sees(page, 'The connection is back. Check your last changes');
  expect(commandsSent()).toEqual(['room:start', 'room:extend']);
  await button(page, 'Pause').click();
  await button(page, 'Resume').waitFor();
  expect(await page.getByText('Check your last changes').count()).toBe(0);
});

test('the projector’s buttons all count before an answer comes, and need no new connection', async () => {
  const { page, wire, link, view, whileUnanswered } = await openConsole();
  await page.goto(link('projector'));
  await button(page, 'Start round 1').click();
  await button(page, 'Pause').waitFor();
  const { length: connections } = wire.sockets;
  await whileUnanswered(async () => {
    await button(page, 'Hide names').click();
    await button(page, 'Pause').click();
  });
  await expect.poll(async () => (await view()).room).toMatchObject({ namesHidden: true, paused: true });
  expect(wire.sockets).toHaveLength(connections);
});

test('a league’s level, chosen while the league is being opened, is stored and leaves it open', async () => {
  const { page } = await openConsole();
  await page.getByRole('tab', { name: 'League' }).click();
  let letThrough;
  const released = new Promise((resolve) => {
    letThrough = resolve;
  });
  await page.route('**/league/settings', (route) => released.then(() => route.fallback()));
  await button(page, 'Take entries').click();
  await page.getByLabel('Level').selectOption({ index: 0 });
  const stored = page.waitForResponse((response) => response.request().postData()?.includes('"level":1'));
  letThrough();
  expect((await (await stored).json()).settings).toEqual({ level: 1, open: true });
});
