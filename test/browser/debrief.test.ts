import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { LESSONS } from '../../shared/classroom/lessons.ts';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { createClass, HALL, joinStudents, OLD_HALL, overflowOf, playRound } from '../support/classes.ts';
import { button, sees } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

const heading = (page) => page.getByRole('heading', { level: 1 }).innerText();
const percent = (share) => `${Math.round(100 * share)}%`;

/** A lesson without its time limits, which a slow machine could run into. */
async function seatClass(id, size) {
  const { title, settings } = LESSONS[id];
  const made = await createClass(server.url, {
    title,
    ...settings,
    plan: settings.plan.map((round) => ({ ...round, seconds: 600 })),
  });
  const students = await joinStudents(server.url, made.code, size);
  const headers = { Authorization: `Bearer ${made.hostToken}` };
  const figures = async () => (await fetch(`${server.url}/api/room/debrief`, { headers })).json();
  return { ...made, students, figures, play: () => playRound(made.host, students) };
}

/** Holds the page to both kinds of projector, where it must not scroll, and to a phone. */
async function expectFits(page, name) {
  for (const { viewport } of [PHONE, OLD_HALL, HALL]) {
    await page.setViewportSize(viewport);
    // A chart is drawn again a frame after its place has changed.
    const drawn = () =>
      [...document.querySelectorAll('.chart > [role=img]')].every(
        (place) => Math.abs(place.firstChild?.getAttribute('width') - place.clientWidth) <= 1,
      );
    await page.waitForFunction(drawn);
    if (viewport === HALL.viewport || process.env.SCREENSHOTS) await expectAccessible(page, name);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(viewport.width);
    if (viewport !== PHONE.viewport) expect.soft(await overflowOf(page), `${name} at ${viewport.width}`).toBe(0);
  }
}

async function turnTo(page, title) {
  const before = await page.getByLabel('Go to a slide').inputValue();
  await page.keyboard.press('PageDown');
  await expect.poll(() => page.getByLabel('Go to a slide').inputValue()).not.toBe(before);
  expect(await heading(page)).toMatch(title);
}

test('a class of 300 fits the projector and the console', async () => {
  const { host: socket, link, play } = await seatClass('where-to-look', 300);
  const screen = await openPage(plainHttp(link('projector')), HALL);
  await sees(screen, '300 students are in');
  await expectFits(screen, 'projector-lobby');
  await play();
  await sees(screen, 'Standings after round 1');
  await expectFits(screen, 'projector-standings');
  await socket.must('room:start', {});
  await socket.must('room:pause', { paused: true });
  await socket.must('room:lock', { locked: true });
  await sees(screen, 'Paused');
  await sees(screen, 'The room is locked');
  await expectFits(screen, 'projector-paused');

  const host = await openPage(plainHttp(link('host')));
  await sees(host, 'Showing 50 of 300');
  await host.getByRole('tab', { name: 'Standings' }).click();
  await button(host, 'Show more').click();
  await expect.poll(() => host.getByRole('rowheader').count()).toBe(100);
});

test('the debrief fills in as rounds are revealed, and turns with a clicker', async () => {
  const { link, play, figures } = await seatClass('where-to-look', 60);
  const page = await openPage(null, HALL);
  await page.route('**/api/room/debrief', (route) => route.abort(), { times: 1 });
  await page.goto(plainHttp(link('debrief')));
  await button(page, 'Try again').click();
  await sees(page, 'Nothing to show yet');
  await expectAccessible(page, 'debrief-empty');
  for (let round = 1; round <= 4; round++) await play();

  const { overall, skillAndLuck, rounds } = await figures();
  await sees(page, `The class got ${percent(overall.rating.mean)} of`);
  await page.getByRole('option', { name: /First moves.*Five finalists/ }).waitFor({ state: 'attached' });
  await expectFits(page, 'debrief-bots');
  await turnTo(page, 'Skill against luck');
  await sees(page, `Luck made ${percent(skillAndLuck.luckShare)}`);
  await expectFits(page, 'debrief-luck');
  expect(await page.locator('.chart circle').count()).toBe(60);
  await turnTo(page, 'Learning over the rounds');
  await expectFits(page, 'debrief-learning');
  await turnTo(page, 'Round by round');
  await expectFits(page, 'debrief-rounds');
  await turnTo(page, 'First moves');
  const best = rounds[0].firstMoves.reduce((sum, move) => sum + (move.best ? move.students : 0), 0);
  await sees(page, `${percent(best / 60)} began round 1 with a best move.`);
  await expectFits(page, 'debrief-first-moves');
  await button(page, 'Show on the board').click();
  await sees(page.locator('[data-candidate="2"]'), 'best');
  await expectAccessible(page, 'debrief-first-board');
  await page.keyboard.press('Escape');
  await turnTo(page, 'First moves');
  await turnTo(page, 'The costliest mistakes');
  await page.keyboard.press('Home');
  await expect.poll(() => heading(page)).toBe('The class against the bots');
});

test('a common mistake opens on the board, with the better move and the reason', async () => {
  const { link, play, figures } = await seatClass('where-to-look', 100);
  await play();
  const { mistakes, scenarios } = await figures();
  const page = await openPage(plainHttp(link('debrief')), HALL);
  await page.getByLabel('Go to a slide').selectOption('mistakes');
  await expectFits(page, 'debrief-mistakes');

  await page.getByRole('button', { name: /^2\. / }).click();
  const { move, better, answers, scenario } = mistakes[1];
  await sees(page.locator(`[data-candidate="${move.candidate}"]`), 'Played');
  await sees(page.locator(`[data-candidate="${better.candidate}"]`), 'Better');
  await sees(page, `${scenarios[scenario].tests - answers.length} test`);
  await page.locator('.deck-why', { hasText: /\w/ }).waitFor();
  await expectFits(page, 'debrief-mistake');
  await page.reload();
  await sees(page.getByRole('heading'), 'Mistake 2');
});

test('treatments are compared with intervals', async () => {
  const { link, students, play, figures } = await seatClass('worth-of-a-test', 45);
  // Of six who hire at once, two share a group, and so a mistake.
  for (const student of students.slice(0, 6))
    student.play = () => student.must('round:hire', { round: 1, move: 0, candidate: 0 });
  await play();
  const page = await openPage(plainHttp(link('debrief')), HALL);
  await page.getByLabel('Go to a slide').selectOption('groups-value');
  const { mean, low, high, pValue } = (await figures()).treatments.differences.find(({ second }) => second === 2).value;
  const shown = await page.getByRole('row', { name: /^6 tests − 1 test/ }).innerText();
  const numbers = shown.match(/[+−]?\d+\.\d/g).map((text) => Number(text.replace('−', '-')));
  expect(numbers).toEqual([-mean, -high, -low].map((value) => expect.closeTo(value, 0.99)));
  expect(shown).toContain(pValue < 0.05 ? 'more than chance' : 'could be chance');
  await expectFits(page, 'debrief-groups');
  await turnTo(page, 'The groups: rating');
  await page.getByLabel('Go to a slide').selectOption('mistake-1');
  await expectFits(page, 'debrief-mistake-of-five');
});

test('markets are shown while they run, and compared with solo play', async () => {
  const { host, link, play, figures } = await seatClass('hiring-market', 22);
  for (let round = 1; round <= 3; round++) await play();
  await host.must('room:start', {});
  const page = await openPage(plainHttp(link('projector')), HALL);
  await sees(page, 'Take turns at your table.');
  await expectFits(page, 'projector-market');
  await page.goto(plainHttp(link('debrief')));
  await page.getByLabel('Go to a slide').selectOption('market-0');
  const [{ market, solo }] = (await figures()).markets;
  await page.getByText('Figures as a table').first().click();
  for (const [name, { value }] of [
    ['In the market', market],
    ['Alone', solo],
  ]) {
    const cell = page
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
      .getByRole('cell');
    expect(Number(await cell.first().innerText())).toBeCloseTo(value.mean, 0.99);
  }
  await page.getByText('Figures as a table').first().click();
  await expectFits(page, 'debrief-markets');
});

test('the algorithms’ lesson sets the class beside them, steps by clicker, and is saved as one file', async () => {
  const { link, play, hostToken } = await seatClass('three-algorithms', 6);
  for (let round = 0; round < 3; round++) await play();
  const page = await openPage(plainHttp(link('debrief')), HALL);
  await sees(page, 'The class against the bots');
  await turnTo(page, 'The class beside the algorithms');
  for (const text of [/ALG_iid:\s+130\s+·\s+48% of the bound/, /Reveal bound:\s+268/, 'The class, round 3'])
    await sees(page, text);
  await expectFits(page, 'beside-algorithms');
  await turnTo(page, 'The class beside the algorithms');
  await turnTo(page, 'Step by step');
  await sees(page, 'ALG_iid has n = 16');
  await page.keyboard.press('PageDown');
  await sees(page, 'r = 4 passes in a row');
  await page.keyboard.press('End');
  await sees(page, 'The true value is');
  await turnTo(page, 'Step by step');
  await sees(page, 'ALG_gen has n = 90');
  await page.keyboard.press('End');
  await expectFits(page, 'debrief-steps');

  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, /Download the debrief/).click()]);
  const html = readFileSync(await saved.path(), 'utf8');
  expect(html).not.toMatch(/<script|<button|<link|https?:\/\/(?!www\.w3\.org)/);
  for (const token of [hostToken, link('debrief').split('#')[1]]) expect(html).not.toContain(token);
  const file = await openPage(null, { ...DESKTOP, offline: true });
  await file.setContent(html);
  const slides = await page.getByLabel('Go to a slide').locator('option').count();
  expect(await file.locator('h2').count()).toBe(slides - 2);
  await sees(file, /ALG_gen:\s+114/);
  await expectAccessible(file, 'saved-debrief');
});
