import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { expectAccessible, openPage, PHONE } from '../support/browser.ts';
import { createClass, downloadBy, HALL, joinStudent, joinStudents } from '../support/classes.ts';
import { button, hireCandidate, sees, tapWire, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

const HOUR = 3_600_000;
const rosterOf = (...students) => ({
  source: 'list',
  columns: ['Name', 'ID'],
  students: students.map(([name, id]) => ({ name, id, cells: [name, id] })),
});
const ROSTER = rosterOf(['Ana Example', '00451'], ['Zoë Sample', '00452'], ['Max Muster', '00453']);

let url;
beforeAll(async () => ({ url } = await startServer()));

const openHomework = (settings = {}) =>
  createClass(url, {
    plan: Array(2).fill({ deal: { level: 1 } }),
    roster: ROSTER,
    homework: { closesAt: Date.now() + HOUR, graded: true },
    ...settings,
  });

async function typeId(page, id) {
  await page.getByLabel('Your student id').fill(id);
  await button(page, 'Join').click();
}

test('a mistyped id is questioned, and a seat taken by mistake is given back', async () => {
  const { code, link } = await openHomework();
  const ana = await openPage(`${url}/room/${code}`, PHONE);
  await typeId(ana, '00452');
  await sees(ana, 'Are your initials Z. S.?');
  await expectAccessible(ana, 'repairs-initials');
  await button(ana, 'Cancel').click();
  await typeId(ana, '00452');
  await button(ana, 'Yes, that is me').click();
  await button(ana, 'Not Zoë Sample? Enter your own id').click();
  await typeId(ana, '00451');
  await button(ana, 'Yes, that is me').click();
  await sees(ana, /Ana Example/);
  const zoe = await openPage(`${url}/room/${code}`, PHONE);
  await typeId(zoe, '00452');
  await button(zoe, 'Yes, that is me').click();
  await button(zoe, 'Go on from another device').click();
  await expectAccessible(zoe, 'repairs-own-pass');
  const laptop = await openPage(`${url}/room/${code}`);
  await button(laptop, 'I have a pass').click();
  await laptop.getByLabel('Your pass').fill(await zoe.getByRole('dialog').locator('.room-code').innerText());
  await button(laptop, 'Join').click();
  await button(laptop, 'Begin round 1').click();
  await testCandidate(laptop, 0);
  const page = await openPage(link('host'));
  await button(page, 'Manage Zoë Sample').click();
  await button(page, 'The wrong student has this seat').click();
  await button(page, 'Free the seat').click();
  await sees(page.getByRole('row', { name: /Zoë/ }), 'Not joined');
});

test('graded homework starts out with deals and links, and a student changes device in the middle of a round', async () => {
  const page = await openPage(`${url}/teach/new`);
  await page.getByLabel('Homework').check();
  await page.getByLabel('Graded', { exact: true }).check();
  await button(page, 'Add a roster').click();
  const buffer = Buffer.from('Name,Student ID\nAna Example,00451\nZoë Sample,00452\n');
  await page.locator('input[type=file]').setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
  await button(page, 'Use this roster').click();
  await page.getByLabel('Candidates').first().selectOption('One scenario for everyone');
  await sees(page, 'Practice mode shows the best moves');
  await expectAccessible(page, 'repairs-form');
  await page.getByLabel('Candidates').first().selectOption('A new deal for each student, level 3');
  await button(page, 'Create the class').click();
  const links = parse((await downloadBy(button(page, 'Download the personal links'))).text, { columns: true });
  await expectAccessible(page, 'repairs-console');

  await sees(await openPage(links[0].link.split('#')[0], PHONE), 'This class is joined by personal link.');
  const phone = await openPage(links[0].link, PHONE);
  await button(phone, 'Begin round 1').click();
  await sees(phone, 'Level 3');
  await testCandidate(phone, 0);
  const laptop = await openPage(links[0].link);
  await sees(laptop, '2 tests left');
  await button(phone, 'Go on here').click();
  await sees(phone, '2 tests left');
  // A device that was closed while the seat moved gets it back by the link too.
  await phone.goto('about:blank');
  await button(laptop, 'Go on here').click();
  await sees(laptop, '2 tests left');
  await phone.goto(links[0].link);
  await sees(phone, '2 tests left');
});

test('a teacher resets, excuses, extends, adds, drops and removes, and the grade file follows', async () => {
  const { host, code, link } = await openHomework();
  const { passes } = await host.must('class:passes', {});
  const ana = await openPage(`${url}/room/${code}#pass=${passes[0].pass}`, PHONE);
  await button(ana, 'Begin round 1').click();
  await hireCandidate(ana, 0);
  await button(ana, 'Begin round 2').waitFor();
  await host.must('room:end', {});

  const page = await openPage(link('host'), PHONE);
  const dialog = page.getByRole('dialog');
  await button(page, 'Manage Ana Example').click();
  await button(dialog, 'Reset: round 1').click();
  await button(page.getByRole('dialog', { name: 'Reset round 1?' }), 'Reset').click();
  await dialog.getByRole('link', { name: 'Voided attempt 1' }).waitFor();
  await sees(dialog, 'needs a deadline of their own');
  await button(dialog, 'Excuse: round 2').click();
  await button(dialog, 'Count again: round 2').waitFor();
  await sees(dialog, /the class’s deadline holds: \d+ \w+ \d{4}/);
  await button(dialog, 'Extend').click();
  await sees(dialog, 'Their homework closes');
  await expectAccessible(page, 'repairs-manage');
  await button(dialog, 'Done').click();
  await button(ana, 'Begin round 1').click();
  await hireCandidate(ana, 1);
  await sees(ana, 'You are excused from round 2.');

  await button(page, 'Manage Max Muster').click();
  await button(dialog, 'Remove from the class').click();
  await button(page, 'Add a student').click();
  await dialog.getByLabel('Name').fill('Аna Example');
  await dialog.getByLabel('Student id').fill('00452');
  await button(dialog, 'Add').click();
  await sees(dialog, 'Two students on the roster have the id');
  await dialog.getByLabel('Student id').fill('00999');
  await button(dialog, 'Add').click();
  await sees(page, 'id ends in 999 · Latin and Cyrillic letters');
  await sees(page, 'id ends in 451 · Latin letters');
  await button(page, 'Upload the roster again').click();
  const buffer = Buffer.from(
    'Name,Student ID\nAna Example,00451\nZoë Sample,00452\nMax Muster,00453\nIda Holm,00454\n',
  );
  await page.locator('input[type=file]').setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
  await button(page, 'Update the roster').click();
  await sees(page, /Added 1 student.*Not on the new list/);
  await expectAccessible(page, 'repairs-students');

  await page.getByRole('tab', { name: 'Files' }).click();
  await page.getByLabel('Are left out').click();
  await expect.poll(() => page.getByLabel('Are left out').isChecked()).toBe(true);
  await page.getByLabel('Drop each student’s lowest rounds').selectOption('1 round');
  await page.getByRole('combobox', { name: 'Gradebook' }).selectOption('Canvas');
  await expectAccessible(page, 'repairs-files');
  const grades = parse((await downloadBy(button(page, 'Download the grade file'))).text, { from: 3 });
  expect(grades.map((line) => `${line[2]} ${line.at(-1)}`)).toEqual(['00451 100', '00452 0', '00999 0', '00454 0']);
  const changes = parse((await downloadBy(button(page, 'What was put right, as csv'))).text, { columns: true });
  expect(new Set(changes.map(({ change }) => change)).size).toBe(7);
});

test('later rounds are edited, the class is copied, and the projector adds time', async () => {
  const plan = Array(2).fill({ scenario: 'dark-horse', seconds: 600 });
  const { host, code, link } = await createClass(url, { plan });
  const [student] = await joinStudents(url, code, 1);
  await host.must('room:start', {});
  const page = await openPage(link('host'));
  await page.getByRole('tab', { name: 'Class' }).click();
  await button(page, 'Edit the rounds').click();
  const dialog = page.getByRole('dialog');
  await sees(dialog, 'Round 1 has been begun');
  await dialog.getByLabel('Tests', { exact: true }).fill('5');
  await button(dialog, 'Add a round').click();
  await expectAccessible(page, 'repairs-edit');
  await button(dialog, 'Save the rounds').click();
  await sees(page, 'Round 1 of 3');

  const screen = await page.context().newPage();
  await screen.goto(link('projector'));
  await button(screen, 'Add 30 s').click();
  await expect.poll(async () => (await student.view()).remainingMs).toBeGreaterThan(600_000);

  await page.getByRole('link', { name: 'Copy this class' }).click();
  await page.getByLabel('Title').fill('Section B');
  await button(page, 'Create the class').click();
  await page.getByRole('tab', { name: 'Class' }).click();
  await sees(page, '0 students are in');
  expect(await page.getByRole('row', { name: /5 tests/ }).count()).toBe(2);
});

test('a table sees who is offline, and goes on without them', async () => {
  const { host, code } = await createClass(url, {
    plan: [{ scenario: 'dark-horse', mode: 'market', seconds: 180 }],
    tableSize: 2,
  });
  const gone = await joinStudent(url, code, 0);
  const page = await openPage(`${url}/room/${code}`, PHONE);
  await page.getByLabel('Your name').fill('Waiting');
  await button(page, 'Join').click();
  await sees(page, '2 players');
  await host.must('room:start', {});
  gone.close();
  await sees(page, 'offline');
  await expectAccessible(page, 'repairs-offline');
  await page.locator('.firm.done').waitFor({ timeout: 45_000 });
}, 90_000);

test('a teacher rehearses alone, through to a debrief that says it is simulated', async () => {
  const page = await openPage(`${url}/teach/new`, HALL);
  for (const round of [3, 2]) await button(page, `Remove: Round ${round}`).click();
  await page.getByLabel('Candidates').selectOption('A new deal for each student, level 4');
  await button(page, 'Rehearse with simulated students').click();
  await sees(page, 'This is a rehearsal.');
  await button(page, 'Start round 1').click();
  await page.goto(await page.getByRole('link', { name: /^Open the debrief/ }).evaluate((anchor) => anchor.href));
  await sees(page, 'Rehearsal: Hiring with tests · 24 students');
  const slides = await page.getByLabel('Go to a slide').locator('option').count();
  expect(slides).toBeGreaterThan(4);
  for (let slide = 0; slide < 5; slide++) {
    await expectAccessible(page, `repairs-debrief-${slide}`);
    await page.keyboard.press('ArrowRight');
  }
});

test('the console keeps its tab over a reload, and a copy of the class has its grading choices', async () => {
  const plan = Array(3).fill({ scenario: 'dark-horse' });
  const { host, code, link } = await createClass(url, { plan });
  const grading = { dropLowest: 2, removed: 'omit', noneBelowZero: true };
  await host.must('class:grading', grading);
  const page = await openPage(null);
  const wire = await tapWire(page);
  await page.goto(link('host'));
  await page.getByRole('tab', { name: 'Class' }).click();
  await page.reload();
  expect(await page.getByRole('tab', { selected: true }).innerText()).toBe('Class');

  await page.getByRole('link', { name: 'Copy this class' }).click();
  await sees(page, 'The grading choices are copied too');
  wire.up = (frame, socket) => {
    if (!frame.includes('class:grading')) return frame;
    wire.up = (later) => later;
    void socket.close();
    return null;
  };
  await button(page, 'Create the class').click();
  await sees(page.getByRole('dialog'), 'The grading choices were not copied');
  await button(page, 'Try again').click();
  expect(await page.getByRole('tab', { selected: true }).innerText()).toBe('Students');
  const [copy, original] = await page.evaluate(() => JSON.parse(localStorage.getItem('shortlist:classes')));
  expect(original.code).toBe(code);
  expect((await host.must('room:resume', { token: copy.hostToken })).view.grading).toEqual(grading);
});

test('a list that is too large to send is refused with its size, and the console goes on working', async () => {
  const { link } = await openHomework();
  const page = await openPage(link('host'));
  const upload = async (rows) => {
    const buffer = Buffer.from(['Name,Student ID', ...rows].join('\n'));
    await button(page, 'Upload the roster again').click();
    await page.locator('input[type=file]').setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
    await button(page, 'Update the roster').click();
  };
  await upload(Array.from({ length: 8_000 }, (_, i) => `Ida ${'é'.repeat(150)},${10_000 + i}`));
  await sees(page, /too much to send: it has 5\.\d MB, and the limit is 4 MB/);
  await page.keyboard.press('Escape');
  await upload(['Ida Holm,00454']);
  await sees(page, /Added 1 student/);
});
