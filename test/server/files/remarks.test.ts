import { expect, test } from 'vitest';
import { readRoster } from '../../../server/files/roster/read-roster.ts';

const namesIn = async (text, settings) =>
  (await readRoster(Buffer.from(text), null, settings)).roster.students.map(({ name }) => name);

test('a numbered list keeps “last, first” whole, and leaves out those who are marked as gone', async () => {
  const text = '1. Ada Okafor\n2. Ben Li (dropped)\n3. Smith, Carla\n4. Wei Chen (Wendy)\n5. Eve Stone - Withdrawn\n';
  expect(await namesIn(text)).toEqual(['Ada Okafor', 'Carla Smith', 'Wei Chen (Wendy)']);
});

test('in a numbered list with one address, the lines without a number are the ones in doubt', async () => {
  const text = '1. Ada Okafor\n2. Ben Li\nThursday section\n3. Dev Patel <dev@x.example>\n4. Eve Stone\n';
  await expect(namesIn(text)).rejects.toThrow(/row 3.*Thursday section/);
  expect(await namesIn(text, { rows: '3:out' })).toEqual(['Ada Okafor', 'Ben Li', 'Dev Patel', 'Eve Stone']);
});

test.each([
  ['after a name', 'Ada Okafor\nBen Li (vertrokken)\nCarla Smith\nDev Patel\n', 'vertrokken'],
  [
    'in a column of its own',
    '学号\t姓名\t班级\t备注\n2026001\t王伟\t一班\t\n2026002\t李娜\t一班\t退课\n2026003\t张敏\t二班\t\n',
    '退课',
  ],
])('an unknown remark %s raises a question', async (_place, text, remark) => {
  const question = await namesIn(text).catch((error) => JSON.stringify([error.message, error]));
  expect(question).toContain(remark);
  expect(question).toMatch(/\?/);
});
