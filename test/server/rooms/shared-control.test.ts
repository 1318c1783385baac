import { beforeAll, expect, test } from 'vitest';
import { openMatch } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

test('under shared control a friend starts, ends and repeats a match whose host has left', async () => {
  const request = { scenario: 'safe-or-long-shot', rounds: 1, sharedControl: true };
  const {
    seats: [friend],
  } = await openMatch(server.url, request, ['Friend', 'Host']);
  await friend.must('round:begin', { round: 1 });
  await expect(friend.must('round:begin', { round: 2 })).rejects.toThrow('Only a seat that has finished');
  await friend.hire(1, 0, 0);
  await friend.must('round:begin', { round: 2 });
  const { results } = await friend.next('round:revealed');
  expect(results.find(({ name }) => name === 'Host').timedOut).toBe(true);
  await friend.must('round:begin', { round: 2 });
  await friend.must('round:begin', { round: 2 });
  expect(await friend.must('round:test', { round: 2, move: 0, candidate: 0 })).toMatchObject({ testsLeft: 3 });
});

test('without it, only the host starts a round', async () => {
  const { seats } = await openMatch(server.url, { scenario: 'safe-or-long-shot' });
  await expect(seats[0].must('round:begin', { round: 1 })).rejects.toThrow('the host starts each round');
});
