import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE } from '../support/browser.ts';
import { createClass, downloadBy, joinStudents, playRound } from '../support/classes.ts';
import { button, enter, hireCandidate, joinAs, sees, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const ROUND = { scenario: 'safe-or-long-shot' };
const BLACKBOARD =
  'Last Name,First Name,Username,Student ID,Last Access,Availability\nExample,Ana,ana1,00451,,Yes\nSample,Zoë,zoe2,00452,,Yes\n';
const tab = (page, name) => page.getByRole('tab', { name }).click();
const dialog = (page) => page.getByRole('dialog').last();
const rowsOf = async (control) => parse((await downloadBy(control)).text, { columns: true });

test('graded homework goes from the roster to the grade file, with something put right at every stage', async () => {
  const teacher = await openPage(`${url}/teach/new`, { ...DESKTOP, timezoneId: 'Europe/Berlin' });
  await teacher.getByLabel('Homework').check();
  await teacher.getByLabel('Closes', { exact: true }).fill('2099-03-28T18:00');
  await teacher.getByLabel('Graded', { exact: true }).check();
  await teacher.getByLabel('Hold reviews back').check();
  await button(teacher, 'Add a roster').click();
  await teacher
    .locator('input[type=file]')
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(BLACKBOARD) });
  await button(teacher, 'Use this roster').click();
  await button(teacher, 'Create the class').click();
  await sees(teacher, /Closes 28 Mar 2099, 18:00 CET/);
  await button(teacher, 'Add 1 day').click();
  await sees(teacher, /Closes 29 Mar 2099, 18:00 CEST/);

  await button(teacher, 'Add a student').click();
  await dialog(teacher).getByLabel('Name', { exact: true }).fill('Max Muster');
  await expectAccessible(teacher, 'agreement-add');
  await button(dialog(teacher), 'Add').click();
  await button(teacher, 'Manage Zoë Sample').click();
  await button(teacher, 'Remove from the class').click();
  await tab(teacher, 'Files');
  const links = await rowsOf(button(teacher, 'Download the personal links'));
  expect(links).toMatchObject([{ name: 'Ana Example', email: '' }, { name: 'Max Muster' }]);

  const wrong = await openPage(links[0].link, PHONE);
  await sees(wrong, 'You are in, Ana Example');
  await tab(teacher, 'Students');
  await button(teacher, 'Manage Ana Example').click();
  await expectAccessible(teacher, 'agreement-manage');
  await button(teacher, 'Replace the personal link').click();
  await button(teacher.getByRole('dialog', { name: /^Replace/ }), 'Replace the personal link').click();
  await sees(teacher, 'The old link no longer works');
  await expectAccessible(teacher, 'agreement-new-link');
  await button(teacher, 'Done').click();
  await button(wrong, 'Go on here').click();
  await sees(wrong, 'This device cannot take the seat back');
  await expectAccessible(wrong, 'agreement-shut-out');

  await tab(teacher, 'Files');
  const ana = await openPage((await rowsOf(button(teacher, 'Download the personal links')))[0].link, PHONE);
  const play = async (round) => {
    await button(ana, `Begin round ${round}`).click();
    await hireCandidate(ana, 0);
    await sees(ana, 'Your teacher is holding scores');
  };
  await play(1);
  await tab(ana, 'Standings');
  await sees(ana, 'Your rounds');
  expect(await ana.getByText('Points').count()).toBe(0);
  await expectAccessible(ana, 'agreement-held');
  const reset = async (round) => {
    await button(teacher, 'Manage Ana Example').click();
    await button(teacher, `Reset: round ${round}`).click();
    await button(teacher.getByRole('dialog', { name: /^Reset/ }), 'Reset').click();
    await sees(teacher, 'can be played again');
    await button(teacher, 'Done').click();
  };
  await tab(teacher, 'Students');
  await reset(1);
  await play(1);
  expect(await ana.getByText('Do not trust').count()).toBe(0);
  await play(2);
  await reset(2);
  await button(teacher, 'Pause').click();
  await button(teacher, 'Close now').click();
  await button(dialog(teacher), 'Close now').click();
  await ana.getByRole('link', { name: 'Round 1' }).waitFor();
  await expectAccessible(ana, 'agreement-reviews');

  await tab(teacher, 'Class');
  await button(teacher, 'Edit the rounds').click();
  await button(teacher, 'Add a round').click();
  await teacher.getByLabel('Candidates').last().selectOption('One scenario for everyone');
  await sees(teacher, 'Practice mode shows the best moves');
  await button(teacher, 'Save the rounds').click();
  await sees(teacher, 'lower every grade');
  await expectAccessible(teacher, 'agreement-add-to-closed');
  await button(teacher, 'Save, and reopen for 1 week').click();
  await button(ana, 'Begin round 2').waitFor();

  await tab(teacher, 'Files');
  await sees(teacher, 'The homework is still open');
  await button(teacher, 'Download the grade file').click();
  await sees(teacher, /none for "Max Muster"/);
  await expectAccessible(teacher, 'agreement-unmatched');
  expect((await rowsOf(button(teacher, 'Download without them'))).map((row) => row.Username)).toEqual(['ana1', 'zoe2']);
  await tab(teacher, 'Students');
  await button(teacher, 'Manage Max Muster').click();
  await button(teacher, 'Correct the name or id').click();
  await teacher.getByLabel('Username').fill('max3');
  await button(teacher, 'Save').click();
  await button(teacher, 'Done').click();
  await tab(teacher, 'Files');
  expect((await rowsOf(button(teacher, 'Download the grade file'))).map((row) => row.Username)).toEqual([
    'ana1',
    'zoe2',
    'max3',
  ]);
});

test('in a live class a seat moves during a round and comes back, and an open debrief follows an excuse', async () => {
  const { code, host, hostToken, link } = await createClass(url, { plan: [ROUND, ROUND] });
  const headers = { Authorization: `Bearer ${hostToken}`, 'Content-Type': 'application/json' };
  await fetch(`${url}/api/room/league/settings`, { method: 'POST', headers, body: '{"level":1,"open":true}' });
  const laptop = await joinAs(`${url}/room/${code}`, 'Ana', DESKTOP);
  await host.must('room:start');
  await testCandidate(laptop, 0);
  await button(laptop, 'Go on from another device').click();
  const pass = await dialog(laptop).locator('.room-code').innerText();
  const phone = await openPage(`${url}/room/${code}`, PHONE);
  await enter(phone, 'Ana');
  await sees(phone, 'If that is you on another device');
  await button(phone, 'I have a pass').click();
  await enter(phone, pass);
  await testCandidate(phone, 0);
  await expectAccessible(phone, 'agreement-playing');
  await button(laptop, 'Go on here').click();
  await hireCandidate(laptop, 0);
  await laptop.getByRole('link', { name: 'Bot league' }).waitFor();

  const debrief = await openPage(link('debrief'));
  await button(debrief, 'Next').waitFor();
  await host.must('seat:excuse', { seat: 1, round: 1 });
  await sees(debrief, 'It leaves out excused rounds');
});

test('the console refuses a negative allowance in words, warns of a running round, and recovers from an outage', async () => {
  const server = await startServer();
  const { code, host, link } = await createClass(server.url, { plan: [ROUND, ROUND] });
  await playRound(host, await joinStudents(server.url, code, 2));
  const teacher = await openPage(link('host'));
  await button(teacher, /^Manage/).click();
  const allowance = teacher.getByLabel('Extra seconds in every round');
  await allowance.fill('-5');
  await button(teacher, 'Done').click();
  await expect
    .poll(() => allowance.evaluate((input) => input === document.activeElement && input.validity.rangeUnderflow))
    .toBe(true);
  expect(await dialog(teacher).getByRole('alert').count()).toBe(0);
  await allowance.fill('5');
  await button(teacher, 'Done').click();
  await sees(teacher, '+5 s a round');

  await server.stop();
  await button(teacher, 'Start round 2').click();
  const unreachable = teacher.locator('.console-top').getByText(/cannot be reached/i);
  await unreachable.waitFor();
  await server.restart();
  await unreachable.waitFor({ state: 'detached' });
  await button(teacher, 'Start round 2').click();
  await tab(teacher, 'Files');
  await sees(teacher, 'Round 2 is still running');
});
