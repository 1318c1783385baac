import { beforeAll, expect, it } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE } from '../support/browser.ts';
import { startServer } from '../support/server.ts';

let url = '';
beforeAll(async () => {
  ({ url } = await startServer());
});

const button = (page, name) => page.getByRole('button', { name, exact: true });
const row = (page, number) => page.getByLabel(`Take row ${number} in`, { exact: true });
const upload = (page, text) =>
  page.locator('input[type=file]').setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

it.each([
  ['phone', { ...PHONE, viewport: { width: 360, height: 640 } }],
  ['desktop', DESKTOP],
])('corrects a refused list of 2,000 students on a %s', async (device, options) => {
  const students = Array.from({ length: 2000 }, (_, i) => `Ana Example,${700000 + i},s${i}@example.edu,7`);
  students[1500] = 'Ben Sample,700003,ben@example.edu,9';
  const page = await openPage(`${url}/teach/new/where-to-look`, options);
  await button(page, 'Add a roster').click();
  await upload(page, ['Name,Student ID,Email,Quiz', 'Out of,,,10', ...students].join('\n'));
  await page.getByRole('alert').getByText('two students have the id').waitFor();
  await page.getByLabel('What column 3 holds').selectOption('Id');
  await page.getByText('2,000 students from a list').waitFor();
  await expectAccessible(page, `grid-${device}`);

  await page.getByLabel('Find a row').fill('ben sample');
  await page.context().setOffline(true);
  await row(page, 1503).uncheck();
  await page.getByText('The server cannot be reached').waitFor();
  expect(await button(page, 'Use this roster').isDisabled()).toBe(true);
  await button(page, 'Try again').waitFor();
  // The page tries again by itself once the connection is back.
  await page.context().setOffline(false);
  await page.getByText('1,999 students from a list').waitFor();
  await button(page, 'Undo the last change').click();
  await page.getByText('2,000 students from a list').waitFor();

  await page.getByLabel('Find a row').fill('');
  await page.getByLabel('Left out (1)').check();
  await row(page, 2).check();
  await page.getByText('2,001 students from a list').waitFor();
  await button(page, 'Use this roster').click();
  await page.getByText('1 student has no id').waitFor();
});

it('turns a refused table into candidates', async () => {
  const page = await openPage(`${url}/editor`, PHONE);
  await button(page, 'Import').click();
  await upload(page, 'Barge,Yacht,Crew\n40,0,3\nill,ill,4\n60,200,9');
  await page.getByRole('alert').getByText('"ill" is not a number').waitFor();
  await expectAccessible(page, 'grid-refused');
  await row(page, 3).uncheck();
  await page.getByRole('cell', { name: '3 to 9' }).waitFor();
  await page.getByLabel('What column 3 holds').selectOption('Not used');
  await page.getByRole('cell', { name: '3 to 9' }).waitFor({ state: 'detached' });
  await page.getByRole('cell', { name: '0 to 200' }).waitFor();
});
