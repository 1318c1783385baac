import { beforeAll, expect, test } from 'vitest';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { button, enter, enterId, hireCandidate, hostClass, joinAs, sees, testCandidate } from '../support/player.ts';
import { connect, startServer } from '../support/server.ts';

const ROSTER = {
  source: 'list',
  columns: [],
  students: [
    { name: 'Ana', id: '0071', cells: [] },
    { name: 'Ben', id: '0072', cells: [] },
  ],
};

let server;
beforeAll(async () => {
  server = await startServer();
});

test('a taken name gets a suggestion, names stay text, and the code leads back to the same seat', async () => {
  const { host, code, url } = await hostClass(server);
  await (await connect(server.url)).must('room:join', { code, name: '<b>Zoë</b>' });
  const page = await openPage(url, PHONE);
  await enter(page, ' <B>ZOË</B> ');
  await button(page, /^Join as/).waitFor();
  await expectAccessible(page, 'name-taken');
  await button(page, /^Join as/).click();
  await sees(page, 'You are in, <B>ZOË</B>');
  await expectAccessible(page, 'class-lobby');
  await host.must('room:start');
  await testCandidate(page, 2);

  await page.goto(plainHttp(server.url));
  await sees(page, `Economics 101 (${code})`);
  await enter(page, code.toLowerCase());
  await sees(page, '3 tests left');
});

test('a mistyped code and a locked room each say so', async () => {
  const { host, code } = await hostClass(server);
  await host.must('room:lock', { locked: true });
  const page = await openPage(`${plainHttp(server.url)}/room/0000`, PHONE);
  await sees(page, 'There is no such room');
  await expectAccessible(page, 'missing');
  await enter(page, code);
  await sees(page, 'This room is locked');
  await enter(page, 'Ana');
  await sees(page.getByRole('alert'), 'locked');
  await host.must('room:lock', { locked: false });
  await enter(page, 'Ana');
  await sees(page, 'You are in, Ana');
});

test('a student is paused, removed, readmitted and moved, and the class is deleted', async () => {
  const { host, code, url } = await hostClass(server, {
    roster: ROSTER,
    plan: [{ scenario: 'eight-alike', seconds: 600 }],
  });
  const page = await openPage(url, PHONE);
  await enter(page, '9999');
  await sees(page, 'not on the class list');
  await enterId(page, '0071');
  await sees(page, 'You are in, Ana');
  const { passes } = await host.must('class:passes');
  const ben = await openPage(`${url}#pass=${passes[1].pass}`, PHONE);
  await sees(ben, 'You are in, Ben');
  expect(ben.url()).toBe(url);
  await host.must('room:start');
  await testCandidate(page, 0);

  await host.must('room:pause', { paused: true });
  await sees(page, 'The host has paused the game');
  expect(await button(page, 'Test: Applicant 2').getAttribute('aria-disabled')).toBe('true');
  const stopped = await page.getByRole('timer').textContent();
  await expectAccessible(page, 'paused');
  await page.waitForTimeout(1100);
  expect(await page.getByRole('timer').textContent()).toBe(stopped);
  await host.must('room:pause', { paused: false });

  await host.must('seat:remove', { seat: 1 });
  await sees(page, 'You were removed');
  await expectAccessible(page, 'removed');
  await host.must('seat:readmit', { seat: 1 });
  await sees(page, '7 tests left');

  const other = await openPage(url, PHONE);
  await enterId(other, '0071');
  await sees(other, 'joined on another device');
  await button(other, 'I have a pass').click();
  await enter(other, 'AAAA-AAAA');
  await sees(other, 'not known here');
  await enter(other, (await host.must('seat:transfer', { seat: 1 })).pass.toLowerCase());
  await sees(other, '7 tests left');
  await sees(page, 'Your seat is on another device now');

  await host.must('room:delete');
  await sees(other, 'This room was deleted');
  await other.reload();
  await sees(other, 'There is no such room');
  expect(await other.getByRole('textbox').inputValue()).toBe(code);
});

test('a late joiner’s countdown is right on a wrong clock, and the round’s end hires their best average', async () => {
  const { host, code, url } = await hostClass(server, { plan: [{ scenario: 'safe-or-long-shot', seconds: 600 }] });
  await (await connect(server.url)).must('room:join', { code, name: 'Ben' });
  await host.must('room:start');
  const page = await joinAs(url, 'Ana', PHONE, (fresh) => fresh.clock.setSystemTime(Date.now() + 5 * 3_600_000));
  await sees(page.getByRole('timer'), /9:\d\d|10:00/);
  await page.clock.setSystemTime(Date.now() - 86_400_000);
  await host.must('room:extend', { seconds: 600, seat: 2 });
  await sees(page.getByRole('timer'), /19:\d\d/);
  const first = await page.getByRole('timer').textContent();
  await expect.poll(() => page.getByRole('timer').textContent()).not.toBe(first);
  await sees(page.getByRole('timer'), /19:\d\d/);
  await host.must('room:end');
  await sees(page.getByRole('heading', { level: 1 }), 'The veteran');
  await sees(page, 'Out of time');
});

test('someone too late for a market waits for the next round; a large class pages its standings', async () => {
  const plan = [{ scenario: 'safe-or-long-shot', mode: 'market', seconds: 600 }, { scenario: 'two-candidates' }];
  const { host, code, url } = await hostClass(server, { plan, bots: ['blind'] });
  const others = await Promise.all(Array.from({ length: 29 }, () => connect(server.url)));
  for (const [i, socket] of others.entries()) await socket.must('room:join', { code, name: `Student ${i}` });
  await host.must('room:start');
  const page = await joinAs(url, 'Ana');
  await sees(page, 'You will be dealt into the next one');
  await host.must('room:end');
  await host.next('host:view', ({ phase }) => phase === 'revealed');
  await host.must('room:start');
  await Promise.all(others.map((socket) => socket.must('round:hire', { round: 2, move: 0, candidate: 0 })));
  await hireCandidate(page, 0);
  await page.getByRole('tab', { name: 'Standings' }).click();
  for (const ranking of await page.locator('.ranking').all()) {
    expect(await ranking.locator('tbody tr').count()).toBeLessThanOrEqual(12);
    await button(ranking, 'Show everyone').click();
    await expect.poll(() => ranking.locator('tbody tr').count()).toBe(25);
    await button(ranking, 'Next').click();
    await sees(ranking, '26–30 of 30');
    await expect.poll(() => ranking.locator('tbody tr').count()).toBe(5);
  }
  await expectAccessible(page, 'paged');
});

test('homework goes at the student’s pace, and holds reviews back until it closes', async () => {
  const homework = { closesAt: Date.now() + 86_400_000, graded: true, holdReviews: true };
  const { host, url } = await hostClass(server, { roster: ROSTER, homework });
  const page = await joinAs(url, '0072');
  await sees(page, '2 rounds at your own pace');
  await expectAccessible(page, 'homework');
  for (const round of [1, 2]) {
    await button(page, `Begin round ${round}`).click();
    await testCandidate(page, 4);
    await hireCandidate(page, 4);
  }
  await sees(page, 'You have finished this homework');
  expect(await button(page, 'What would each bot have done?').count()).toBe(0);
  await page.getByRole('tab', { name: 'Review' }).click();
  await sees(page, 'holding scores and reviews back');
  await expectAccessible(page, 'held');

  await host.must('room:end');
  await sees(page, 'Decisions are rated exactly');
  await page.getByRole('tab', { name: 'Standings' }).click();
  await page.getByRole('link', { name: 'Round 1' }).click();
  await sees(page, 'Ben · round 1');
  await sees(page, 'The draw matches its commitment');
});

test('two students share one device', async () => {
  const page = await joinAs((await hostClass(server, { roster: ROSTER })).url, '0071');
  for (const [leaving, id, arriving] of [
    ['Ana', '0072', 'Ben'],
    ['Ben', '0071', 'Ana'],
  ]) {
    await button(page, `Not ${leaving}? Enter your own id`).click();
    await enterId(page, id);
    await page.getByRole('heading', { name: arriving }).waitFor();
  }
});
