import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { LESSONS } from '../../shared/classroom/lessons.ts';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { joinStudent, joinStudents } from '../support/classes.ts';
import { button, sees } from '../support/player.ts';
import { connect, startServer } from '../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

const open = (path, device) => openPage(`${plainHttp(server.url)}/${path}`, device);
const input = (name) => packagePath(`test/fixtures/inputs/${name}`);
const group = (page, name) => page.getByRole('group', { name, exact: true });

/** Submits the form, and takes up the host's role on a socket too. */
async function create(page) {
  await button(page, 'Create the class').click();
  await page.getByRole('tab', { name: 'Students' }).waitFor();
  const token = await page.evaluate(() => JSON.parse(localStorage['shortlist:classes'])[0].hostToken);
  const host = await connect(server.url);
  const { view } = await host.must('room:resume', { token });
  return { host, view, code: view.room.code };
}

test('each lesson has a teacher’s page, makes its class, and is listed afterwards', async () => {
  const page = await open('teach', PHONE);
  for (const [id, { title, settings, questions, expect: points }] of Object.entries(LESSONS)) {
    await page.getByRole('link', { name: `Teacher’s page: ${title}` }).click();
    for (const text of [...questions.flat(), ...points]) await sees(page, text);
    if (settings.treatments) await expectAccessible(page, `lesson-${id}`);
    await page.getByRole('link', { name: /^Use this lesson/ }).click();
    await sees(page, 'Set up your class');
    if (settings.treatments) await expectAccessible(page, 'set-up-lesson');
    const { view } = await create(page);
    expect(view.room).toMatchObject({
      title,
      kind: 'class',
      draws: 'own',
      rank: settings.rank ?? 'rating',
      bots: settings.bots,
    });
    expect(view.plan).toMatchObject(settings.plan.map(({ scenario, ...rules }) => rules));
    expect(view.groups).toEqual(settings.treatments?.map(({ name }) => name) ?? ['']);
    await page.getByRole('link', { name: 'Teach', exact: true }).click();
  }
  const again = await page.context().newPage();
  await page.close();
  await again.goto(`${plainHttp(server.url)}/teach`);
  await sees(again, 'Your classes');
  await expectAccessible(again, 'teach-classes');
  await again.getByRole('link', { name: 'Where to look', exact: true }).click();
  await sees(again, 'Waiting to start');
  await again.goto(`${plainHttp(server.url)}/teach/no-such-lesson`);
  await sees(again, 'There is no such lesson');
});

test('a teacher plans rounds, an uploaded scenario, a market and treatments', async () => {
  const page = await open('teach#scenario=rare-star');
  await page.getByLabel('Title').fill('Seminar 4');
  await group(page, 'Round 1').getByLabel('Tests').fill('5');
  await group(page, 'Round 1').getByLabel('Order').selectOption('In order');
  await group(page, 'Round 1').getByLabel('Seconds').fill('');
  await button(group(page, 'Round 2'), 'Upload a scenario').click();
  await page.locator('input[type=file]').setInputFiles(input('scenario-probabilities-short.csv'));
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await page.locator('input[type=file]').setInputFiles(input('scenario-long.csv'));
  await button(page, 'Use this scenario').waitFor();
  await expectAccessible(page, 'set-up-scenario');
  await button(page, 'Use this scenario').click();
  await group(page, 'Round 3').getByLabel('Play').selectOption('Market');
  await button(page, 'Add a round').click();
  await button(page, 'Move up: Round 3').click();
  await button(page, 'Remove: Round 4').click();
  await group(page, 'Firms at each market table').getByLabel('2').check();

  await page.locator('summary', { hasText: 'Treatments' }).click();
  await page.getByLabel('Split the class into groups').check();
  await group(page, 'Group B').getByLabel('Name').fill('Strict');
  await group(page, 'Group B').getByLabel('Pass share').fill('2');
  await page.locator('summary', { hasText: 'Treatments' }).click();
  await button(page, 'Create the class').click();
  expect(await group(page, 'Group B').getByLabel('Pass share').isVisible()).toBe(true);
  await group(page, 'Group B').getByLabel('Pass share').fill('25');
  await page.locator('summary', { hasText: 'Scoring and bots' }).click();
  await page.getByLabel('Hired value').check();
  await page.getByLabel('The same for all').check();
  await page.getByLabel('Blind', { exact: true }).check();
  await expectAccessible(page, 'set-up-own');
  await page.setViewportSize(PHONE.viewport);
  await expectAccessible(page, 'set-up-own');

  const { view, code } = await create(page);
  expect(view.room).toMatchObject({
    title: 'Seminar 4',
    rank: 'value',
    draws: 'same',
    bots: expect.arrayContaining(['blind']),
  });
  expect(view.groups).toEqual(['Group A', 'Strict']);
  expect(view.plan).toMatchObject([
    { name: 'A rare star', mode: 'solo', tests: 5, order: 'sequential', seconds: null },
    { name: 'A rare star', mode: 'market', tests: 10, order: 'free', seconds: 20 },
    { name: expect.stringMatching(/long/i), mode: 'solo', seconds: 90 },
  ]);
  const views = await Promise.all((await joinStudents(server.url, code, 2)).map((student) => student.view()));
  expect(views.map(({ scenario }) => scenario.passShare).sort()).toEqual([0.25, 0.5]);
});

test('a roster is shown before it is used, and an unclear one is asked about', async () => {
  const page = await open('teach/new/where-to-look');
  const dialog = page.getByRole('dialog');
  await button(page, 'Add a roster').click();
  await page.locator('input[type=file]').setInputFiles(input('roster-canvas.csv'));
  await sees(dialog, /students from Canvas/);
  await expectAccessible(page, 'roster-read');

  await page
    .getByLabel('Or paste a list')
    .fill('Ana Silva;Leo Brandt;0042\nTom Berg;Leo Brandt;0043\nIda Holm;Eva Lind;0044');
  await button(page, 'Read the pasted text').click();
  await sees(dialog, 'Which columns hold the students’ names?');
  expect(await button(page, 'Use this roster').count()).toBe(0);
  await expectAccessible(page, 'roster-question');
  await dialog.locator('.file-option').first().click();
  await sees(dialog.getByRole('row', { name: /Tom Berg/ }), '0043');
  await button(page, 'Use this roster').click();
  await sees(page, '3 students from a list');

  const { code } = await create(page);
  expect((await (await joinStudent(server.url, code, 0, { studentId: '0043' })).view()).name).toBe('Tom Berg');
  await sees(page.getByRole('row', { name: /Tom Berg/ }), 'Waiting');
  await sees(page.getByRole('row', { name: /Ida Holm/ }), 'Not joined');
});

test('a damaged scenario link and a refusal leave the form as it was, and the key is asked for', async () => {
  const guarded = await startServer({ args: ['--create-key', 'staff only'] });
  const page = await openPage(`${plainHttp(guarded.url)}/teach#scenario=1.cut`);
  await sees(page, 'This link does not hold a whole scenario');
  await page.getByLabel('Title').fill('Keyed');
  await group(page, 'Round 1').getByLabel('Scenario').selectOption('Two finalists');
  await group(page, 'Round 1').getByLabel('Play').selectOption('Market');
  await button(page, 'Create the class').click();
  await page.getByLabel('Key', { exact: true }).fill('staff only');
  await button(page, 'Continue').click();
  await sees(page.locator('.set-up-submit').getByRole('alert'), /firms/);
  await group(page, 'Firms at each market table').getByLabel('2').check();
  await button(page, 'Create the class').click();
  await page.getByLabel('Key', { exact: true }).fill('staff only');
  await button(page, 'Continue').click();
  await page.getByRole('heading', { name: 'Keyed' }).waitFor();
});

test('homework starts without time limits, and going back to a live class keeps the lesson’s', async () => {
  const page = await openPage(`${server.url}/teach`);
  await page
    .getByRole('link', { name: /^Use this lesson/ })
    .first()
    .click();
  const seconds = () => page.getByLabel('Seconds', { exact: true }).evaluateAll((all) => all.map(({ value }) => value));
  await page.getByText('Homework', { exact: true }).click();
  await expect.poll(seconds).toEqual(['', '', '', '']);
  await page.getByText('Live, together', { exact: true }).click();
  await expect.poll(seconds).toEqual(['120', '90', '90', '90']);
});

test('the form outlasts a reload and a look at another page, and a new visit starts afresh', async () => {
  const page = await open('teach/new');
  await page.getByLabel('Title').fill('Seminar 5');
  await group(page, 'Round 2').getByLabel('Tests').fill('7');
  await button(page, 'Add a roster').click();
  await page.getByLabel('Or paste a list').fill('Name;Student ID\nAna Silva;0042\nTom Berg;0043');
  await button(page, 'Read the pasted text').click();
  await button(page, 'Use this roster').click();
  await expect.poll(() => page.evaluate(() => JSON.stringify(history.state))).toContain('Tom Berg');

  await page.reload();
  await sees(page, '2 students from a list');
  await page.getByRole('link', { name: 'Learn', exact: true }).click();
  await page.getByLabel('Title').waitFor({ state: 'detached' });
  await page.goBack();
  await button(page, 'Add a round').click();
  await group(page, 'Round 4').getByLabel('Tests').fill('2');
  const { view } = await create(page);
  expect(view.room.title).toBe('Seminar 5');
  expect(view.plan.map(({ tests }) => tests)).toEqual([4, 7, 4, 2]);
  await sees(page.getByRole('row', { name: /Tom Berg/ }), 'Not joined');
  expect(await page.evaluate(() => history.state)).toBeNull();

  await page.goto(`${plainHttp(server.url)}/teach/new`);
  await button(page, 'Add a roster').waitFor();
});
