import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { createClass, OLD_HALL, overflowOf, readQr } from '../support/classes.ts';
import { button, joinAs, sees } from '../support/player.ts';
import { ROSTER } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

test.each([
  ['a desktop', DESKTOP],
  ['a phone', PHONE],
])('on %s, a copy keeps the roster and opens later, and the teacher can change that', async (_name, device) => {
  const homework = { closesAt: Date.now() + 3_600_000, graded: true };
  const { link } = await createClass(url, {
    title: 'Homework 1',
    plan: [{ deal: { level: 1 } }],
    roster: ROSTER,
    homework,
  });
  const page = await openPage(plainHttp(link('host')), device);
  await page.getByRole('tab', { name: 'Class' }).click();
  await page.getByRole('link', { name: 'Copy this class' }).click();
  expect(await page.getByLabel('Title').inputValue()).toBe('Homework 2');
  await button(page, 'Keep the original’s roster').click();
  await page.getByLabel('Opens').fill('2090-03-02T09:00');
  await page.getByLabel('Closes', { exact: true }).fill('2090-03-01T18:00');
  await sees(page, 'The opening time must be before the closing time.');
  await page.getByLabel('Opens').fill('2090-02-20T09:00');
  await expectAccessible(page, 'copied-homework');
  await button(page, 'Create the class').click();
  await sees(page, /^Opens .*20 Feb/);

  const student = await joinAs(`${plainHttp(url)}/room/${page.url().match(/host\/(\w+)/)[1]}`, '00451');
  await sees(student, /This homework opens on .*20 Feb/);
  await expectAccessible(student, 'homework-not-open');
  await button(page, 'Change the opening time').click();
  await page.getByLabel('Opens').fill('2090-04-01T09:00');
  await button(page, 'Save the opening time').click();
  await sees(page, 'The opening time must be before the closing time.');
  await expectAccessible(page, 'opening-refused');
  await page.getByLabel('Opens').fill('2090-02-21T09:00');
  await button(page, 'Save the opening time').click();
  await sees(student, /opens on .*21 Feb/);
  await expectAccessible(page, 'console-not-open');
  await button(page, 'Open now').click();
  await button(student, 'Begin round 1').click();
  await button(page, 'Set an opening time').waitFor({ state: 'detached' });
});

test('a tunnel’s address reaches the QR code of an open projector, and can be corrected and dropped', async () => {
  const { code, link } = await createClass(url, { plan: [{ scenario: 'dark-horse' }] });
  const page = await openPage(`${url}/teach`, OLD_HALL);
  await sees(page, 'Phones cannot reach this address.');
  await expectAccessible(page, 'teach-loopback');
  const screen = await page.context().newPage();
  await screen.goto(link('projector'));
  await sees(screen, 'Phones cannot reach this address.');

  await button(page, 'Use a tunnel').click();
  await page.getByLabel('The tunnel’s address').fill('localhost:3000');
  await button(page, 'Use this address').click();
  await sees(page, 'That is no address of a tunnel.');
  await expectAccessible(page, 'tunnel-refused');
  await page.getByLabel('The tunnel’s address').fill('quiet-fox-reads-the-paper.tunnel.example');
  await button(page, 'Use this address').click();
  expect(await readQr(screen)).toBe(`https://quiet-fox-reads-the-paper.tunnel.example/room/${code}`);
  expect(await overflowOf(screen)).toBe(0);
  await expectAccessible(screen, 'projector-tunnel');

  await page.goto(link('host'));
  await button(page, 'Change the address').waitFor();
  await expectAccessible(page, 'console-tunnel');
  await button(page, 'Change the address').click();
  await sees(page, 'A phone remembers its seat only at the address where it joined.');
  await button(page, 'Cancel').click();
  await button(page, 'Stop using it').click();
  await sees(screen, 'Phones cannot reach this address.');
});

test('the console names who can play after the close, and a student who is added gets an email address', async () => {
  const cells = ['Ana', '451', 'ana@example.edu'];
  const roster = { source: 'list', columns: ['Name', 'Id', 'Email'], students: [{ name: 'Ana', id: '451', cells }] };
  const homework = { closesAt: Date.now() + 3_600_000 };
  const { host, code, link } = await createClass(url, { plan: [{ deal: { level: 1 } }], roster, homework });
  await joinAs(`${url}/room/${code}`, '451');
  const page = await openPage(link('host'), PHONE);
  await button(page, 'Add a student').click();
  await page.getByLabel('Name', { exact: true }).fill('Max');
  await page.getByLabel('Email address').fill('max@example.edu');
  await expectAccessible(page, 'add-with-email');
  await button(page, 'Add').click();
  await sees(page, 'Added 1 student');
  const { passes } = await host.must('class:passes', {});
  expect(passes.map(({ email }) => email)).toEqual(['ana@example.edu', 'max@example.edu']);
  expect((await host.must('seat:record', { student: 1 })).email).toBe('max@example.edu');

  await host.must('seat:deadline', { student: 0, closesAt: homework.closesAt + 86_400_000 });
  await host.must('seat:excuse', { student: 0, round: 1 });
  await sees(page, /until .* · excused from round 1/);
  await button(page, 'Close now').click();
  await sees(page.getByRole('dialog'), 'Ana has a later closing time');
  await button(page.getByRole('dialog'), 'Close now').click();
  await page.getByRole('heading', { name: 'Closed' }).waitFor();
  await expectAccessible(page, 'closed-but-for-one');
  await page.getByRole('tab', { name: 'Files' }).click();
  await sees(page, /Ana has a later closing time.*counts as missed/);
});

test('a phone that was reloaded while its student was removed returns by itself after a readmission', async () => {
  const { host, code } = await createClass(url, { plan: [{ deal: { level: 1 } }] });
  const phone = await joinAs(`${url}/room/${code}`, 'Ana');
  await host.must('seat:remove', { seat: 1 });
  await phone.reload();
  await sees(phone, 'You were removed');
  await host.must('seat:readmit', { seat: 1 });
  await sees(phone, 'You are in, Ana');
});
