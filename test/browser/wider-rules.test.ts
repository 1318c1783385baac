import { beforeAll, expect, test } from 'vitest';
import { candidateCount } from '../../shared/model/scenario.ts';
import { SCENARIO_FILES } from '../../shared/scenarios/index.ts';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { createClass } from '../support/classes.ts';
import { button, card, hireCandidate, hostRoom, joinAs, sees, testCandidate } from '../support/player.ts';
import { joinRoom, resume } from '../support/rooms.ts';
import { startServer, startServerWithBudget } from '../support/server.ts';

const SMALL_PHONE = { ...PHONE, viewport: { width: 360, height: 640 } };

let server;
let smallServer;
beforeAll(async () => {
  [server, smallServer] = await Promise.all([startServer(), startServerWithBudget(1_000)]);
});

async function play(request, device = SMALL_PHONE, on = server) {
  const { host, url } = await hostRoom(on, { rounds: 2, bots: ['optimal'], rank: 'rating', ...request });
  const page = await joinAs(url, 'Ana', device);
  await host.must('room:start', {});
  await page.locator('.controls').first().waitFor();
  return page;
}

const openReview = (page) => page.getByRole('tab', { name: 'Review' }).click();

test('a price is explained, counted and taken off the score, and the review says when it was too high', async () => {
  const page = await play({ scenario: 'paid-tests' });
  await sees(page, 'Each test takes 3 off your score');
  await testCandidate(page, 2);
  await sees(page, 'Spent: 3');
  await expectAccessible(page, 'price');
  await hireCandidate(page, 0);
  await sees(page, 'You paid 3 for answers');
  await openReview(page);
  await page.getByRole('radio', { name: /^Move 1 of/ }).check();
  await sees(page, 'A test must earn its price');
  await sees(page, /costs 3, and the answer adds [\d.]+ on average/);
  await expectAccessible(page, 'price-review');
});

test('a team is hired one by one, with a test in between and across a reload', async () => {
  const page = await play({ scenario: 'team-of-two', practice: true });
  await sees(page, '2 places open');
  await hireCandidate(page, 2);
  await sees(page, 'Hired: The expert. 1 place open');
  await testCandidate(page, 0);
  await page.reload();
  await sees(page, '1 place open');
  expect(await card(page, 2).locator('.hire').getAttribute('aria-disabled')).toBe('true');
  await card(page, 1).getByText(/worth/i).first().waitFor();
  await expectAccessible(page, 'team');
  await hireCandidate(page, 3);
  await sees(page, 'The expert and The returner were worth');
  await sees(page, /^ ?(Fair draw|The draw matches)/);
  await expectAccessible(page, 'team-result');
  await openReview(page);
  await page.getByRole('radio', { name: /^Move 3 of/ }).check();
  await button(page, /try/i).click();
  await sees(page, '1 place open');
  await card(page, 1).locator('.test').click();
  await page.locator('.strategy').first().waitFor();
});

test.each([SMALL_PHONE, DESKTOP])(
  'a bar is stepped, dragged and moved by keyboard, and the test asks it',
  async (device) => {
    const page = await play({ scenario: 'set-the-bar' }, device);
    const slider = page.getByRole('slider', { name: 'Bar for The favourite' });
    const barIs = (value) => expect.poll(() => slider.getAttribute('aria-valuenow')).toBe(String(value));
    await barIs(80);
    await button(page, 'Raise the bar for The favourite').click();
    await barIs(100);
    await slider.press('ArrowRight');
    await slider.press('ArrowLeft');
    await barIs(80);
    const { x, y, width, height } = await slider.boundingBox();
    const at = (share) => ({ x: x + share * width, y: y + height / 2 });
    if (device.hasTouch) {
      const finger = await page.context().newCDPSession(page);
      const touch = (type, ...shares) => finger.send('Input.dispatchTouchEvent', { type, touchPoints: shares.map(at) });
      await touch('touchStart', 0.75);
      for (const share of [0.6, 0.5, 0.4]) await touch('touchMove', share);
      await barIs(70);
      await touch('touchEnd');
    } else {
      await page.mouse.move(at(0.75).x, at(0.75).y);
      await page.mouse.down();
      await page.mouse.move(at(0.4).x, at(0.4).y, { steps: 4 });
      await barIs(70);
      await page.mouse.up();
    }
    await sees(page, '70 or more? Chance: 78%');
    await expectAccessible(page, 'bar');
    await testCandidate(page, 1);
    await hireCandidate(page, 1);
    await sees(page, 'The favourite ≥ 70');
  },
);

test('under no return, skipping someone asks first, and they are then gone', async () => {
  const page = await play({ scenario: 'on-the-spot' });
  await sees(page, 'No way back');
  await card(page, 2).locator('.test').click();
  await sees(page, 'You will lose The early bird and The designer for good.');
  await button(page, 'Not yet').click();
  await testCandidate(page, 1);
  await card(page, 0).getByText('Gone').waitFor();
  expect(await card(page, 0).locator('.hire').getAttribute('aria-disabled')).toBe('true');
  await expectAccessible(page, 'no-return');
  await hireCandidate(page, 4);
  await sees(page, 'The latecomer was worth');
});

test('all four rules work together on a large board', async () => {
  const rules = { hires: 2, testCost: 1, bar: 'chosen', order: 'no-return' };
  const page = await play({
    scenario: { ...SCENARIO_FILES['eight-alike'], candidates: [{ count: 20, family: 'uniform', min: 1, max: 100 }] },
    ...rules,
  });
  await testCandidate(page, 1);
  await hireCandidate(page, 1);
  await sees(page, '1 place open');
  await testCandidate(page, 19);
  await expectAccessible(page, 'all-rules');
  await hireCandidate(page, 19);
  await sees(page, 'You paid 2 for answers');
});

test('the editor solves a scenario under the rules that are set in it', async () => {
  const page = await openPage(`${plainHttp(server.url)}/editor#scenario=team-of-two`);
  const optimum = () => page.getByRole('row', { name: /^Optimum/ }).innerText();
  await expect.poll(optimum, { timeout: 30_000 }).toContain('142.2');
  await page.getByLabel('Price of a test').fill('50');
  await expect.poll(optimum, { timeout: 30_000 }).toContain('133.8');
  await expectAccessible(page, 'editor-rules');
});

test('a teacher sets the rules of a round', async () => {
  const page = await openPage(`${plainHttp(server.url)}/teach/new`);
  await page.getByText('More rules').first().click();
  await page.getByLabel('Hires').first().fill('2');
  await page.getByLabel('Price of a test').first().fill('1.5');
  await expectAccessible(page, 'teach-rules');
  await button(page, 'Create the class').click();
  await page.getByRole('tab', { name: 'Students' }).waitFor();
  const token = await page.evaluate(() => JSON.parse(localStorage['shortlist:classes'])[0].hostToken);
  expect((await resume(server.url, token)).view.plan[0]).toMatchObject({ hires: 2, testCost: 1.5 });
});

test('the debrief shows reservation values and the comparison with hindsight', async () => {
  const plan = [{ scenario: 'paid-tests' }, { scenario: 'on-the-spot' }];
  const { host, code, link } = await createClass(server.url, { title: 'Search', plan, bots: [] });
  const ana = await joinRoom(server.url, { code, name: 'Ana' });
  for (const round of [1, 2]) {
    await host.must('room:start', {});
    await ana.test(round, 0, 3);
    await ana.hire(round, 1, 3);
    await ana.next('round:revealed');
  }
  const page = await openPage(plainHttp(link('debrief')));
  const slide = async (title, text, name) => {
    await page
      .getByLabel('Go to a slide')
      .selectOption(await page.locator('option', { hasText: title }).getAttribute('value'));
    await sees(page, text);
    await expectAccessible(page, name);
  };
  await slide('When to stop', 'The inventor has the highest reservation value, and 100% of rounds', 'reservation');
  await slide('On the spot, against', 'Perfect play expects 86%.', 'hindsight');
});

test.each([
  ['a team with a price', 'de-DE', { scenario: 'safe-or-long-shot', hires: 2, testCost: 3 }, 5],
  ['level 6', 'es-ES', { deal: { level: 6 } }, 4],
  ['level 7', 'en-GB', { deal: { level: 7 } }, 5],
  ['level 8', 'de-DE', { deal: { level: 8 } }, 4],
  ['level 9', 'es-ES', { deal: { level: 9 } }, 5],
])('at 360 × 640, the largest board of %s fits in %s, with whole names', async (_, locale, request, cards) => {
  // A level's deals differ in size, so rooms are opened until one starts with the largest.
  let room;
  let seat;
  do {
    room = await hostRoom(server, request);
    seat = await joinRoom(server.url, { code: room.code, name: 'Bo' });
    await room.host.must('room:start', {});
  } while (candidateCount((await seat.look()).scenario) < cards);
  const page = await joinAs(room.url, 'Ana', { ...SMALL_PHONE, locale });
  await page.locator('.controls').first().waitFor();
  const bottom = () => card(page, cards - 1).evaluate((last) => last.getBoundingClientRect().bottom + scrollY);
  expect(await bottom()).toBeLessThanOrEqual(640);
  await testCandidate(page, 0);
  expect(await bottom()).toBeLessThanOrEqual(640);
  const cut = await page
    .locator('.card-name')
    .evaluateAll((names) => names.map((name) => name.scrollWidth > name.clientWidth));
  expect(cut).toEqual(Array(cards).fill(false));
  await expectAccessible(page, 'dense-board');
});

const CROWD = [
  { name: 'Weak', values: [0, 10] },
  ...Array.from({ length: 59 }, (_, i) => ({ name: `No. ${i + 1}`, values: [20 + i / 8, 40 + i / 4, 90 - i / 8] })),
];

const playOutOfReach = () =>
  play({ scenario: { tests: 12, candidates: CROWD }, bots: [], rounds: 1 }, SMALL_PHONE, smallServer);

test('a round that is too large to solve lists each proven mistake, with the means that show it', async () => {
  const page = await playOutOfReach();
  for (let i = 0; i < 11; i++) await testCandidate(page, i + 1);
  await testCandidate(page, 0);
  await hireCandidate(page, 0);
  await openReview(page);
  await sees(
    page,
    /^Move 13 “Hire: Weak” gave up [\d.]+ points on average. No. \d+ averaged [\d.]+, and Weak only 1?0\./,
  );
  await sees(page, 'too large to solve');
});

test('a proven mistake names the higher mean that was passed over, also when tests were left', async () => {
  const page = await playOutOfReach();
  await hireCandidate(page, 0);
  await openReview(page);
  await sees(page, /^Move 1 “Hire: Weak” gave up .* No. 59 averaged [\d.]+, and Weak only 5\. “Test: .*” does better/);
});
