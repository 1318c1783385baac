import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { scratchFolder } from '../support/cli.ts';
import { joinRoom, openClass } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';
import { botFile, tournamentJson } from '../support/tournament.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

async function league(token, path = '', json = undefined) {
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const response = await fetch(`${server.url}/api/room/league${path}`, {
    headers,
    ...(json && { method: 'POST', body: JSON.stringify(json) }),
  });
  return response.json();
}
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('each role can do and see only its own part, within the limits, until the class is deleted', async () => {
  const { host, code } = await openClass(server.url);
  const [ana, bo] = await Promise.all(
    ['Ana', 'Bo'].map(async (name) => (await joinRoom(server.url, { code, name })).token),
  );
  const { projectorToken } = await host.look();
  const refusal = async (...request) => (await league(...request)).error?.code;
  expect(await refusal(ana, '/entry', { source: 'x' })).toBe('closed');
  for (const token of [ana, projectorToken]) {
    for (const path of ['/settings', '/results'])
      expect(await refusal(token, path, { level: 2, open: true })).toBe('forbidden');
  }
  await league(host.token, '/settings', { level: 2, open: true });
  expect(await refusal(projectorToken, '/entry', { source: 'x' })).toBe('forbidden');
  expect(await refusal(ana, '/entry', { source: 'x'.repeat(20_001) })).toBe('invalid');
  await league(ana, '/entry', { source: 'secret' });
  const seen = await Promise.all([host.token, ana, bo, projectorToken].map((token) => league(token)));
  expect(seen.map(({ entries }) => entries.length)).toEqual([1, 1, 0, 0]);
  const shapes = async (token) =>
    (await league(token, '/deals')).map(({ candidates }) =>
      JSON.stringify(candidates.map(({ values, weights }) => [values, weights]).sort()),
    );
  expect(new Set([...(await shapes(ana)), ...(await shapes(host.token))]).size).toBe(40);
  await host.must('room:delete');
  expect(await refusal(ana)).toBe('not_found');
});

test('a student tries and hands in a bot, the console plays the league, and the projector shows it', async () => {
  const { host, code } = await openClass(server.url);
  const base = plainHttp(server.url);
  const teacher = await openPage(`${base}/host#${host.token}`, DESKTOP);
  await teacher.getByRole('tab', { name: 'League' }).click();
  await button(teacher, 'Take entries').click();
  await button(teacher, 'Stop taking entries').waitFor();

  const student = await openPage(`${base}/room/${code}`, PHONE);
  await student.getByRole('textbox').fill('Ana');
  await student.keyboard.press('Enter');
  await student.getByRole('link', { name: 'Bot league' }).click();
  await student.getByLabel('Your bot').fill(botFile('console.log("hello"); return view.nobody.mean;'));
  await button(student, 'Try it').click();
  await student.getByText(/1,000 rounds forfeited. It threw TypeError.*\(line 2\)/).waitFor();
  const faulty = student.getByText('The version that you handed in forfeits rounds');
  expect(await faulty.count()).toBe(0);
  await button(student, 'Hand it in').click();
  await faulty.waitFor();
  await button(student, 'Start again').click();
  await button(student.getByRole('dialog'), 'Start again').click();
  await student.getByLabel('Your bot').getByText('Front-runner').waitFor();
  await button(student, 'Hand it in').dblclick();
  await faulty.waitFor({ state: 'detached' });
  await student.getByText(/^Handed in/).waitFor();
  await expectAccessible(student, 'league-editor');

  const { token } = await joinRoom(server.url, { code, name: 'Bo' });
  await league(token, '/entry', { source: botFile('for (;;);', '<b>Stuck</b>') });
  await teacher.getByText('2 bots handed in').waitFor();
  await button(teacher, 'Play the league').click();
  await teacher.getByRole('tab', { name: 'Students' }).click();
  await teacher.getByRole('tab', { name: 'League' }).click();
  await teacher.getByText('3,000 rounds forfeited. It took more than 10,000,000 steps').waitFor({ timeout: 90_000 });
  const outdated = teacher.getByText('The entries have changed since these standings');
  expect(await outdated.count()).toBe(0);
  await league(token, '/entry', { source: botFile('for (;;) {}', '<b>Stuck</b>') });
  await outdated.waitFor();
  await expectAccessible(teacher, 'league-console');

  const projector = await openPage(`${base}/league#${(await host.look()).projectorToken}`, DESKTOP);
  await expect
    .poll(() => projector.locator('.league-name').allTextContents())
    .toEqual(['1 Front-runner Ana', '2 <b>Stuck</b> Bo']);
  await expectAccessible(projector, 'league-projector');

  const [download] = await Promise.all([
    teacher.waitForEvent('download'),
    button(teacher, 'Download the entries').click(),
  ]);
  const zip = join(scratchFolder(), 'entries.zip');
  await download.saveAs(zip);
  const { bots } = await tournamentJson(`two-candidates --submissions ${zip} --sandbox --rounds 10`);
  expect(bots.map(({ forfeits }) => forfeits)).toEqual([0, 10]);
}, 180_000);
