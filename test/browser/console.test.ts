import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import {
  createClass,
  downloadBy,
  HALL,
  joinStudent,
  joinStudents,
  OLD_HALL,
  overflowOf,
  readQr,
} from '../support/classes.ts';
import { button, sees } from '../support/player.ts';
import { connect, startServer } from '../support/server.ts';

const PLAN = [600, 600].map((seconds) => ({ scenario: 'safe-or-long-shot', seconds }));
const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section
    Points Possible,,,,
"Example, Ana",11,00451,aexample,A
"Sample, Zoë",12,00452,zsample,A
"Muster, Max",13,00453,mmuster,B
`;

let server;
beforeAll(async () => {
  server = await startServer();
});

const row = (page, name) => page.getByRole('row', { name });
const secondsLeft = async (student) => (await student.view()).remainingMs / 1000;

async function confirmBy(page, opener, action = opener) {
  await button(page, opener).click();
  await button(page.getByRole('dialog'), action).click();
}

test('the console runs a round and looks after each student, from a phone', async () => {
  const { code, link } = await createClass(server.url, { plan: PLAN });
  const [amara, bjorn, chen] = await joinStudents(server.url, code, 3);
  const page = await openPage(plainHttp(link('host')), PHONE);
  const dialog = page.getByRole('dialog');

  await button(page, 'Manage Amara Okafor').click();
  await dialog.getByLabel('Name').fill('chen  WEI');
  await button(dialog, 'Rename').click();
  await dialog.getByRole('alert').waitFor();
  await dialog.getByLabel('Name').fill('Amara O.');
  await button(dialog, 'Rename').click();
  await sees(dialog, 'Renamed.');
  await dialog.getByLabel('Extra seconds').fill('300');
  await button(dialog, 'Save').click();
  await sees(dialog, 'Saved.');
  await expectAccessible(page, 'host-manage');
  await button(dialog, 'Done').click();

  await button(page, 'Start round 1').click();
  await button(page, 'Pause').click();
  await button(page, 'Resume').waitFor();
  expect((await chen.ask('round:test', { round: 1, move: 0, candidate: 0 })).error.code).toBe('paused');
  const before = await secondsLeft(chen);
  expect(await amara.view()).toMatchObject({ name: 'Amara O.', remainingMs: expect.closeTo((before + 300) * 1000, 0) });
  await button(page, 'Add 30 s').click();
  await expect.poll(() => secondsLeft(chen)).toBeCloseTo(before + 30);
  await button(page, 'Manage Chen Wei').click();
  await button(dialog, 'Add 30 s now').click();
  await sees(dialog, 'Added 30 s.');
  expect([await secondsLeft(chen), await secondsLeft(bjorn)]).toEqual([
    expect.closeTo(before + 60),
    expect.closeTo(before + 30),
  ]);
  await button(dialog, 'Remove from the class').click();
  expect(await chen.next('room:left')).toEqual({ reason: 'removed' });
  await button(dialog, 'Readmit').click();
  await button(dialog, 'Remove from the class').waitFor();
  await button(dialog, 'Done').click();
  await expectAccessible(page, 'host-paused');
  await button(page, 'Resume').click();
  await button(page, 'Pause').waitFor();

  await page.getByLabel('Lock the room').click();
  const stranger = await connect(server.url);
  await expect.poll(async () => (await stranger.must('room:peek', { code })).locked).toBe(true);

  await bjorn.must('round:test', { round: 1, move: 0, candidate: 4 });
  bjorn.close();
  await page.getByLabel('Show', { exact: true }).selectOption('Offline (1)');
  expect(await page.getByRole('rowheader').allInnerTexts()).toEqual([expect.stringContaining('Björn Müller')]);
  await button(page, 'Manage Björn Müller').click();
  await button(dialog, 'Move to a new device').click();
  const moved = await readQr(page);
  expect(moved).toBe(
    `${plainHttp(server.url)}/room/${code}#pass=${(await page.locator('.transfer-pass').innerText()).replace('-', '')}`,
  );
  await expectAccessible(page, 'host-transfer');
  await sees(await openPage(moved, PHONE), '3 tests left');
  await button(dialog, 'Done').click();
  await sees(page, 'No student matches.');

  await page.getByLabel('Show', { exact: true }).selectOption({ index: 0 });
  for (const query of ['MULLER bjo', 'player 2']) {
    await page.getByLabel('Search by name or id').fill(query);
    await expect.poll(() => page.getByRole('rowheader').allInnerTexts()).toEqual([expect.stringContaining('Björn')]);
  }
  await confirmBy(page, 'End the round');
  await sees(row(page, /Björn/), 'Timed out');
  await page.getByRole('tab', { name: 'Standings' }).click();
  await row(page, /^1 Björn/).waitFor();
  await expectAccessible(page, 'host-standings');
});

test('the private link stays out of sight, works elsewhere, and ends with the class', async () => {
  const { code, hostToken, link } = await createClass(server.url, { plan: PLAN });
  const [student] = await joinStudents(server.url, code, 1);
  const page = await openPage(plainHttp(link('host')));
  await button(page, 'Private link').click();
  expect(page.url() + (await page.content())).not.toContain(hostToken);
  await button(page, 'Show it, with a QR code').click();
  await expectAccessible(page, 'host-private-link');
  const phone = await openPage(await readQr(page), PHONE);
  await sees(phone, '1 student is in');
  await phone.reload();
  await phone.getByRole('tab', { name: 'Class' }).click();
  await expectAccessible(phone, 'host-class');
  await confirmBy(phone, 'Forget on this device');
  await sees(phone, 'Pick a lesson');
  await phone.goto(`${plainHttp(server.url)}/host/${code}`);
  await sees(phone, 'This page needs its link');
  await phone.goto(plainHttp(link('projector').replace('projector#', 'host#')));
  await sees(phone, 'This link opens no class');

  // A screen that is given the host's link keeps nothing of it.
  const screen = await openPage(plainHttp(link('host').replace('host#', 'projector#')), OLD_HALL);
  await sees(screen, 'Amara Okafor');
  expect(await screen.evaluate(() => JSON.stringify([location, localStorage, history.state]))).not.toContain(hostToken);
  await button(page, 'Done').click();
  await page.getByLabel('Hide names').click();
  await screen.getByText('Amara Okafor').waitFor({ state: 'detached' });

  await page.getByRole('tab', { name: 'Class' }).click();
  await confirmBy(page, 'Delete the class');
  await sees(page, 'Pick a lesson');
  expect(await page.getByText('Your classes').count()).toBe(0);
  expect(await student.next('room:left')).toEqual({ reason: 'deleted' });
  await sees(screen, 'This link opens no class');
  await expectAccessible(screen, 'projector-gone');
});

test('on loopback both views warn; on the teacher’s own device the projector can run the rounds', async () => {
  const { code, link } = await createClass(server.url, { plan: PLAN });
  await joinStudents(server.url, code, 2);
  const page = await openPage(link('host'), OLD_HALL);
  await sees(page, 'Phones cannot reach this address.');
  const [screen] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: /^Projector/ }).click(),
  ]);
  await sees(screen, '--host 0.0.0.0');
  expect(await screen.getByRole('img', { name: /^QR/ }).count()).toBe(0);
  expect(await overflowOf(screen)).toBe(0);
  await expectAccessible(screen, 'projector-loopback');
  await button(screen, 'Hide names').click();
  await button(screen, 'Show names').waitFor();
  await button(screen, 'Start round 1').click();
  await confirmBy(screen, 'End the round');
  await sees(screen, 'Nobody has made a move yet.');
  await button(screen, 'Start round 2').waitFor();
});

test('on a machine with several networks, the teacher picks the address for the QR code', async () => {
  const { code, link } = await createClass(server.url, { plan: PLAN });
  await joinStudents(server.url, code, 12);
  const screen = await openPage(null, HALL);
  // Servers in tests listen on loopback only, so the machine's addresses are put into its views on the way.
  const addresses = ['http://192.0.2.1:3000/', 'http://198.51.100.7:3000/'];
  await screen.routeWebSocket(/socket\.io/, (socket) => {
    const withAddresses = (text) => text.replace('"networkUrls":[]', `"networkUrls":${JSON.stringify(addresses)}`);
    socket.connectToServer().onMessage((text) => socket.send(withAddresses(text)));
  });
  await screen.goto(link('projector'));
  expect(await readQr(screen)).toBe(`${addresses[0]}room/${code}`);
  await screen.getByLabel('Network address').selectOption(addresses[1]);
  await screen.reload();
  expect(await readQr(screen)).toBe(`${addresses[1]}room/${code}`);
  expect(await overflowOf(screen)).toBe(0);
  await expectAccessible(screen, 'projector-networks');
});

test('the projector gives the public address, whatever its own is', async () => {
  const proxied = await startServer({ args: ['--public-url', 'https://games.example.edu/shortlist'] });
  const { code, link } = await createClass(proxied.url, { plan: PLAN });
  const screen = await openPage(link('projector'), PHONE);
  expect(await readQr(screen)).toBe(`https://games.example.edu/shortlist/room/${code}`);
  await expectAccessible(screen, 'projector-public');
});

test('graded homework goes from a roster to personal links, a closing and a grade file', async () => {
  const page = await openPage(`${plainHttp(server.url)}/teach/new/hiring-market`);
  await page.getByLabel('Homework').check();
  await sees(page, 'A market needs its firms together');
  await page.locator('summary', { hasText: 'Rounds' }).click();
  for (const round of [4, 3]) await button(page, `Remove: Round ${round}`).click();
  await page.getByLabel('Graded', { exact: true }).check();
  await page.getByLabel('Hold reviews back').check();
  await page.getByLabel('Closes', { exact: true }).fill('2090-03-01T18:00');
  await sees(page, 'Graded homework needs a roster.');
  await expectAccessible(page, 'set-up-homework');
  await button(page, 'Add a roster').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'grades.csv', mimeType: 'text/csv', buffer: Buffer.from(CANVAS) });
  await button(page, 'Use this roster').click();
  await page.getByLabel('Id or personal link').check();
  await button(page, 'Create the class').click();
  await sees(page, 'Closes 1 Mar 2090, 18:00');
  await button(page, 'Add 1 day').click();
  await sees(page, 'Closes 2 Mar 2090, 18:00');
  const code = await page.locator('.class-code').innerText();

  await page
    .getByRole('button', { name: /^Manage/ })
    .first()
    .click();
  const personal = await readQr(page);
  await expectAccessible(page, 'host-absentee');
  await button(page, 'Done').click();
  await page.getByRole('tab', { name: 'Files' }).click();
  const links = parse((await downloadBy(button(page, 'Download the personal links'))).text, { columns: true });
  expect(links[0].link).toBe(personal);
  expect(links.map(({ name, student_id }) => `${name} ${student_id}`)).toEqual([
    'Ana Example 00451',
    'Zoë Sample 00452',
    'Max Muster 00453',
  ]);

  for (const [i, rounds] of [2, 1].entries()) {
    const student = await joinStudent(server.url, code, i, { pass: links[i].link.split('=')[1] });
    for (let round = 1; round <= rounds; round++) {
      await student.must('round:begin', { round });
      await student.play();
      expect((await student.next('round:revealed')).link).toBeNull();
    }
  }
  await sees(page, '1 finished, of 2 who joined');
  await page.getByRole('tab', { name: 'Students' }).click();
  await sees(row(page, links[1].name), 'round 1');
  expect(await page.locator('main').innerText()).not.toContain(links[2].student_id);
  await expectAccessible(page, 'host-homework');
  const screen = await openPage(
    await page.getByRole('link', { name: /^Projector/ }).evaluate((link) => link.href),
    OLD_HALL,
  );
  await sees(screen, 'Have your student id ready.');
  await expectAccessible(screen, 'projector-homework');
  await confirmBy(page, 'Close now');
  await sees(screen, 'Final standings');
  expect(await screen.locator('main').innerText()).not.toContain(links[0].name);

  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByLabel('Full marks').fill('10');
  await page.getByLabel('Column name').fill('Week 3');
  const grades = parse((await downloadBy(button(page, 'Download the grade file'))).text, { columns: true });
  expect(grades.map((line) => Number(line['Week 3']))).toEqual([10, 10, 5, 0]);
  const gradebook = page.getByRole('combobox', { name: 'Gradebook' });
  await gradebook.selectOption('Moodle');
  await sees(page, 'Moodle makes every new column out of 100');
  await expectAccessible(page, 'host-grades-moodle');
  const moodleGrades = async () =>
    parse((await downloadBy(button(page, 'Download the grade file'))).text, { columns: true }).map(
      (line) => line['Week 3'],
    );
  expect(await moodleGrades()).toEqual(['100', '50', '0']);
  await page.getByLabel('This column exists already').check();
  expect(await moodleGrades()).toEqual(['10', '5', '0']);
  await gradebook.selectOption('Brightspace');
  await page.getByLabel('Rating', { exact: true }).check();
  await sees(page, 'A solver can play for a student.');
  expect((await downloadBy(button(page, 'Download the grade file'))).text).toContain('End-of-Line Indicator');
  const workbook = await downloadBy(button(page, 'Everything, for Excel'));
  expect(workbook.name).toMatch(/\.xlsx$/);
  expect(Object.keys(unzipSync(workbook.bytes))).toContain('xl/worksheets/sheet3.xml');
  await expectAccessible(page, 'host-downloads');
  await page.setViewportSize(PHONE.viewport);
  await expectAccessible(page, 'host-downloads');

  await confirmBy(page, 'Reopen for 1 hour');
  await sees(screen, 'Have your student id ready.');
});

test('Done keeps what was typed for a student, or says why it cannot', async () => {
  const { host, code, hostToken, link } = await createClass(server.url, { plan: PLAN });
  await joinStudents(server.url, code, 2);
  const page = await openPage(link('host'));
  const dialog = page.getByRole('dialog');
  await button(page, 'Manage Amara Okafor').click();
  await dialog.getByLabel('Extra seconds').fill('60');
  await dialog.getByLabel('Name').fill('Björn Müller');
  await button(dialog, 'Done').click();
  await dialog.getByRole('alert').waitFor();
  await dialog.getByLabel('Name').fill('Amara');
  await button(dialog, 'Done').click();
  await dialog.waitFor({ state: 'detached' });
  const { view } = await host.must('room:resume', { token: hostToken });
  expect(view.seats[0]).toMatchObject({ name: 'Amara', allowance: 60 });

  // A field that was left alone does not undo a change made on another device.
  await button(page, 'Manage Amara').click();
  await host.must('seat:rename', { seat: 1, name: 'Elsewhere' });
  await dialog.getByRole('heading', { name: 'Elsewhere' }).waitFor();
  expect(await dialog.getByLabel('Name').inputValue()).toBe('Elsewhere');
});
