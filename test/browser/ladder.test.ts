import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { movesOf } from '../../shared/model/play-codec.ts';
import { Position } from '../../shared/model/position.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { createReviewer } from '../../shared/solve/review/review.ts';
import { DESKTOP, expectAccessible, openPage, PHONE } from '../support/browser.ts';
import { button, card, hireCandidate, hostRoom, joinAs, sees, tapWire, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

const SMALL_PHONE = {
  ...PHONE,
  viewport: { width: 360, height: 640 },
  permissions: ['clipboard-read', 'clipboard-write'],
};

let server;
beforeAll(async () => {
  server = await startServer();
});

/** A new device. `page.deals` collects the scenario of each round, as the server sends it. */
async function openDevice(path = '', device = SMALL_PHONE) {
  const page = await openPage(null, device);
  const deals = new Map();
  (await tapWire(page)).down = (frame) => {
    const [first, second] = frame.includes('"commitment":"') ? JSON.parse(frame.slice(frame.indexOf('['))) : [];
    const view = (second ?? first)?.view;
    if (view?.commitment) deals.set(view.commitment, view.scenario);
    return frame;
  };
  await page.goto(path.startsWith('http') ? path : `${server.url}/${path}`);
  return Object.assign(page, { deals: () => [...deals.values()] });
}

/** Plays the round on show with the solver's best moves. With `badStart`, its first move is the worst test instead. */
async function playRound(page, { badStart = false } = {}) {
  await page.locator('.controls').first().waitFor();
  const scenario = buildScenario(page.deals().at(-1));
  const reviewer = createReviewer(scenario);
  const answers = [];
  for (;;) {
    const { test: worths, best } = reviewer.worths(movesOf({ answers }));
    const worst = { kind: 'test', candidate: worths.indexOf(Math.min(...worths)) };
    const { kind, candidate } =
      badStart && answers.length === 0 ? worst : (best.find((move) => move.kind === 'hire') ?? best[0]);
    if (kind === 'hire') {
      await card(page, candidate).locator('.hire').click();
      await page.locator('.outcome, .build-up').waitFor();
      return { scenario, best: reviewer.worths([]).best[0], position: new Position(scenario, answers) };
    }
    await testCandidate(page, candidate);
    answers.push({ candidate, passed: (await card(page, candidate).locator('.card-face.passed').count()) === 1 });
  }
}

async function playMatch(page, rounds, options) {
  for (let round = 1; round <= rounds; round++) {
    await playRound(page, options);
    await button(page, round < rounds ? 'Next round' : 'See the final result').click();
  }
  await page.locator('.match-end').waitFor();
}

async function copied(page, name) {
  await button(page, name).click();
  await sees(page, 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a newcomer is guided, learns from a mistake, tries it again, and climbs by rating', async () => {
  const page = await openDevice();
  // Some mistakes miss no idea that the review could name. On the first deal of this seed, the worst test misses one.
  await page.evaluate(() => localStorage.setItem('shortlist:progress-1', JSON.stringify({ seed: 'newcomer' })));
  await page.reload();
  await sees(page, 'Level 1 against Dash');
  await expectAccessible(page, 'home');
  await button(page, 'Play').click();
  await sees(page, 'You will hire one of these people');
  await expectAccessible(page, 'guided');
  const { scenario, best } = await playRound(page, { badStart: true });
  const better = `Test: ${scenario.candidates[best.candidate].name}`;
  await button(page, 'See the better move').waitFor();
  await expectAccessible(page, 'result');
  await button(page, 'See the better move').click();
  await sees(page.locator('.comment'), /earns [\d.]+ more points? on average/);
  expect(await page.locator('.comment .strategy').first().locator('.strategy-answer .chip').allInnerTexts()).toEqual([
    'Pass',
    'Fail',
  ]);
  const idea = await page.locator('.idea strong').textContent();
  await expectAccessible(page, 'review');

  await button(page, 'Try this move again').click();
  await card(page, 0).locator('.hire').click();
  await sees(page, /Not quite: .* gives up [\d.]+ point/);
  await expectAccessible(page, 'retry');
  await button(page, better).click();
  await sees(page, `Yes! “${better}” is the best move.`);
  await page.locator('.next-step .button').click();

  // Leaving and pressing Play again goes on with the same match.
  await page.getByRole('link', { name: 'Shortlist' }).click();
  await button(page, 'Play').click();
  await button(page, 'Next round').click();
  await sees(page, 'Use your tests, then pick one candidate');
  for (const next of ['Next round', 'See the final result']) {
    await hireCandidate(page, new Position(buildScenario(page.deals().at(-1))).leader());
    await sees(page, 'No better than not testing');
    await button(page, next).click();
    if (next === 'Next round') await sees(page.locator('.play'), 'Round 3 of 3');
  }
  await sees(page, 'To clear level 1, your decisions need 70%');
  await button(page, 'Play level 1 again').click();
  await playMatch(page, 3);
  await sees(page, 'You win the match!');
  await page.getByRole('img', { name: '3 of 3 stars' }).waitFor();
  await expectAccessible(page, 'match-end');
  await button(page, 'Play level 2').click();
  await button(page, 'Skip to the match').click();
  await sees(page.locator('.play'), 'against Dizzy');
  const bars = page.deals().map(({ candidates }) =>
    candidates
      .map(({ values }) => `${values}`)
      .sort()
      .join(' '),
  );
  expect(new Set(bars).size).toBe(7);

  await page.goto(`${server.url}/progress`);
  await sees(page, idea.replace(/\.$/, ''));
  await page.locator('.chart svg').waitFor();
  await expectAccessible(page, 'progress');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save to a file').click()]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject({ version: 1, rounds: { length: 6 } });
  const other = await openDevice('progress', DESKTOP);
  await other
    .locator('input[type=file]')
    .setInputFiles({ name: 'x.json', mimeType: 'text/plain', buffer: Buffer.from('{') });
  await sees(other, 'not a Shortlist progress file');
  await other.locator('input[type=file]').setInputFiles(await download.path());
  await sees(other, 'The file was added');
  await other.getByRole('link', { name: 'Shortlist' }).click();
  await sees(other, 'Level 2 against Dizzy');
});

test('the daily ends in a chart, a streak and a text for a chat that names no candidate', async () => {
  const page = await openDevice('daily');
  await button(page, 'Play').click();
  await playMatch(page, 5);
  await sees(page, '1-day streak');
  await page.locator('.day-chart .own').waitFor();
  await expectAccessible(page, 'daily');
  expect(await copied(page, 'Copy the result for a chat')).toMatch(
    /^Shortlist \d{4}-\d\d-\d\d\n⭐{5} 100%\nhttp:\S+\/daily$/,
  );
  await page.goto(`${server.url}/daily`);
  await sees(page, 'There is a new daily tomorrow');
});

test('a friend plays the deals of a challenge link, and then sees both results', async () => {
  const ana = await openDevice('custom');
  await ana.getByRole('group', { name: 'Rounds' }).getByRole('radio', { name: '1', exact: true }).check();
  await button(ana, 'Play').click();
  await playMatch(ana, 1, { badStart: true });
  const link = await copied(ana, 'Copy a challenge for a friend');
  await sees(await openDevice(link.slice(0, -6)), 'This challenge link is not complete');
  const ben = await openDevice(link);
  await sees(ben, 'Your friend challenges you');
  await expectAccessible(ben, 'challenge');
  await button(ben, 'Accept').click();
  await playMatch(ben, 1);
  expect(ben.deals()).toEqual(ana.deals());
  await sees(ben, 'You win the match!');
  expect(await ben.locator('.scoreboard strong').allInnerTexts()).toEqual([
    '100%',
    await ana.locator('.scoreboard .you strong').innerText(),
  ]);
  await expectAccessible(ben, 'challenge-end');
});

test('a wrong try at a puzzle is explained and lowers the strength once, and a solved one raises it', async () => {
  const page = await openDevice('puzzles');
  const shown = async () => {
    await sees(page, 'Find the best move');
    return (await fetch(page.url().replace('/puzzles/', '/api/puzzles/'))).json();
  };
  const strength = async () => Number(/strength: (\d+)/.exec(await page.locator('.board-title').innerText())[1]);
  const first = await shown();
  await card(page, 0).locator('.hire').click();
  await sees(page, 'Another move earns');
  const lowered = await strength();
  expect(lowered).toBeLessThan(800);
  await expectAccessible(page, 'puzzle');
  await button(page, 'Show the answer').click();
  await sees(page, `The best move is “Test: ${first.scenario.candidates[first.best.candidate].name}”`);
  await page.goto(`${server.url}/daily`);
  await page.goto(`${server.url}/puzzles/${first.id}`);
  await card(page, first.best.candidate).locator('.test').click();
  await sees(page, 'Yes!');
  expect(await strength()).toBe(lowered);
  await button(page, 'Next puzzle').click();
  const second = await shown();
  expect(second.id).not.toBe(first.id);
  await card(page, second.best.candidate).locator('.test').click();
  await expect.poll(strength).toBeGreaterThan(lowered);
});

test.each(['en-GB', 'de-DE', 'es-ES'])(
  'at 360 × 640 in %s, five candidates and their buttons fit, and no button moves',
  async (locale) => {
    const { host, url } = await hostRoom(server, { scenario: 'safe-or-long-shot' });
    const page = await joinAs(url, 'Ana', { ...PHONE, viewport: SMALL_PHONE.viewport, locale });
    await host.must('room:start');
    await page.locator('.controls').first().waitFor();
    const bottoms = () =>
      page.locator('.card').evaluateAll((all) => all.map((one) => one.getBoundingClientRect().bottom + scrollY));
    const before = await bottoms();
    expect(before.map((bottom) => bottom <= 640)).toEqual(Array(5).fill(true));
    for (const candidate of [2, 2, 3, 4]) {
      await testCandidate(page, candidate);
      expect(await bottoms()).toEqual(before);
    }
  },
);

test('the reveal turns the other cards over first, and shows the result last', async () => {
  const page = await openDevice('', { ...SMALL_PHONE, reducedMotion: 'no-preference' });
  await button(page, 'Play').click();
  await page.locator('.controls').first().waitFor();
  await page.evaluate(() => {
    window.seen = new Set();
    const note = () => {
      for (const { dataset } of document.querySelectorAll('.build-up .card.revealed'))
        window.seen.add(dataset.candidate);
      if (document.querySelector('.outcome')) window.seen.add('result');
    };
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
  });
  await hireCandidate(page, 1);
  await page.locator('.outcome').waitFor();
  expect(await page.evaluate(() => [...window.seen])).toEqual(['0', '2', '1', 'result']);
});

test('sound is off until it is switched on, and the language can be switched in the middle of a round', async () => {
  const page = await openDevice();
  await page.evaluate(() => {
    window.notes = 0;
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (time) {
      window.notes++;
      start.call(this, time);
    };
  });
  const notes = () => page.evaluate(() => window.notes);
  await button(page, 'Play').click();
  await testCandidate(page, 0);
  await page.getByLabel('Language').selectOption('de');
  await sees(page, '1 Test übrig');
  expect(await notes()).toBe(0);
  await button(page, 'Ton').click();
  const afterSwitching = await notes();
  await testCandidate(page, 1);
  await expect.poll(notes).toBeGreaterThan(afterSwitching);
  await page.reload();
  await hireCandidate(page, 0);
  await sees(page, 'Nächste Runde');
  await sees(page, /Entscheidungen wie deine|Ohne jeden Test/);
});

test.each([
  [6, 'Each test takes 3 off your score'],
  [7, 'Pick 2 candidates'],
  [8, 'You set the bar'],
  [9, 'No way back'],
])('the ladder goes on to level %i, whose first board explains its rule', async (level, explanation) => {
  const page = await openDevice();
  const levels = Object.fromEntries(Array.from({ length: level - 1 }, (_, i) => [i + 1, { dealt: 3, best: 1 }]));
  const puzzles = { strength: 800, tried: 0, solved: 0, recent: [] };
  const progress = {
    format: 'shortlist-progress',
    version: 1,
    seed: 'climber',
    levels,
    rounds: [],
    dailies: {},
    puzzles,
  };
  await page.evaluate((text) => localStorage.setItem('shortlist:progress-1', text), JSON.stringify(progress));
  await page.goto(server.url);
  await page.getByRole('list', { name: 'Levels' }).waitFor();
  if (level === 9) await expectAccessible(page, 'home-level-9');
  await page
    .getByRole('list', { name: 'Levels' })
    .getByRole('button')
    .nth(level - 1)
    .click();
  await button(page, 'Skip to the match').click();
  await page.locator('.caption.guide').getByText(explanation).waitFor();
  if (process.env.SCREENSHOTS) await expectAccessible(page, `level-${level}`);
});
