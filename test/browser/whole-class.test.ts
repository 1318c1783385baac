import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { downloadBy, OLD_HALL, overflowOf, readQr } from '../support/classes.ts';
import { button, hireCandidate, sees, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

async function joinByPhone(link, name) {
  const phone = await openPage(link, PHONE);
  await phone.getByLabel('Your name').fill(name);
  await button(phone, 'Join').click();
  return phone;
}

async function testAndHire(phone, testsLeft) {
  for (let left = testsLeft; left > 0; left--) {
    await sees(phone, new RegExp(`^${left} tests? left$`));
    await testCandidate(phone, left);
  }
  await sees(phone, /make your pick|hire the highest average/);
  await hireCandidate(phone, 0);
}

test('a teacher runs a lesson from the QR code to the export, under a sub-path on plain http', async () => {
  const server = await startServer({ args: ['--base-path', '/econ/hiring'] });
  const base = plainHttp(server.url);
  const host = await openPage(`${base}/teach`);
  await expectAccessible(host, 'teach');
  await host.getByRole('link', { name: 'Use this lesson: Where to look' }).click();
  await button(host, 'Create the class').click();
  await sees(host, 'Nobody has joined yet');
  const code = await host.locator('.class-code').innerText();
  expect(host.url()).toBe(`${base}/host/${code}`);
  await expectAccessible(host, 'host-empty');

  // The hall's computer is another device, and its clock is an hour out.
  const screenLink = await host.getByRole('link', { name: /^Open the projector/ }).evaluate((link) => link.href);
  const screen = await openPage(null, OLD_HALL);
  await screen.clock.setSystemTime(Date.now() + 3_600_000);
  await screen.goto(screenLink);
  const joinLink = await readQr(screen);
  expect(joinLink).toBe(`${base}/room/${code}`);
  expect(screen.url()).toBe(`${base}/projector/${code}`);
  expect(await screen.locator('main').innerText()).not.toContain('cannot reach');
  expect(await button(screen, 'Start round 1').count()).toBe(0);
  await expectAccessible(screen, 'projector-empty');

  const ada = await joinByPhone(joinLink, 'Ada');
  const ben = await joinByPhone(joinLink, '<b>Bén</b>');
  await sees(screen, '2 students are in');
  expect((await screen.getByRole('listitem').allInnerTexts()).sort()).toEqual(['<b>Bén</b>', 'Ada']);
  await button(host, 'Start round 1').click();
  await sees(screen, '0 of 2 have hired');
  expect(await screen.getByRole('timer').innerText()).toMatch(/(2:00|1:[3-5]\d)$/);

  await button(ben, 'Test: The intern').click();
  await sees(ben, '2 tests left');
  await ben.context().setOffline(true);
  await sees(ben, 'No connection');
  const late = await joinByPhone(await readQr(screen), '陈');
  await testAndHire(ada, 3);
  await sees(screen, '1 of 3 have hired');
  await sees(host.getByRole('row', { name: /Bén/ }), '1 move');
  await expectAccessible(screen, 'projector-playing');
  await expectAccessible(host, 'host-playing');

  // The round needs no host.
  await host.context().setOffline(true);
  await sees(host, 'No connection');
  await ben.context().setOffline(false);
  await testAndHire(ben, 2);
  await testAndHire(late, 3);
  await sees(screen, 'Standings after round 1');
  expect(await screen.getByRole('row').count()).toBe(4);
  await expectAccessible(host, 'host-offline');
  await host.context().setOffline(false);

  for (const round of [2, 3, 4]) {
    await button(host, `Start round ${round}`).click();
    await testAndHire(ada, 3);
    await button(host, 'End the round').click();
    await button(host.getByRole('dialog'), 'End the round').click();
  }
  await sees(screen, 'Final standings');
  await sees(screen.getByRole('row', { name: /Bén/ }), '1 of 4 rounds');
  expect(await overflowOf(screen)).toBe(0);
  await expectAccessible(screen, 'projector-final');

  const hostSecret = await host.evaluate(
    () => JSON.parse(localStorage['shortlist:classes'])[0].hostToken.split('.')[1],
  );
  expect(await host.content()).not.toContain(hostSecret);
  expect(
    await screen.evaluate(() => JSON.stringify([document.body.outerHTML, localStorage, history.state])),
  ).not.toContain(hostSecret);

  await screen.getByRole('link', { name: 'Debrief' }).click();
  await sees(screen, 'Where to look · 3 students');
  await host.getByRole('tab', { name: 'Files' }).click();
  const { text } = await downloadBy(button(host, 'One row per student, as csv'));
  expect(
    parse(text, { columns: true })
      .map((line) => [line.name, Number(line.participation_grade)])
      .sort(),
  ).toEqual([
    ['<b>Bén</b>', 0.25],
    ['Ada', 1],
    ['陈', 0.25],
  ]);
  await expectAccessible(host, 'host-over');
});
