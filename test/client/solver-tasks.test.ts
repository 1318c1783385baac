import { expect, test } from 'vitest';
import { TASKS } from '../../client/solver/tasks.ts';
import { BOT_IDS } from '../../shared/bots/catalogue.ts';
import { movesOf } from '../../shared/model/play-codec.ts';
import { DEFAULT_BUDGET } from '../../shared/solve/budget.ts';
import { connect, startServer } from '../support/server.ts';

test('a page works out the same bots’ lines and the same rating as the server', async () => {
  const socket = await connect((await startServer()).url);
  const { code } = await socket.must('room:create', { scenario: 'safe-or-long-shot', bots: BOT_IDS });
  const { scenario: spec } = (await socket.must('room:join', { code, name: 'Ana' })).view;
  await socket.must('room:start');
  await socket.must('round:test', { round: 1, move: 0, candidate: 2 });
  await socket.must('round:hire', { round: 1, move: 1, candidate: 2 });
  const { seed, results } = await socket.next('round:revealed');

  const played = BOT_IDS.map((id) => results.find(({ bot }) => bot === id));
  expect(played.map(movesOf)).toEqual(TASKS.botPlays({ spec, seed, bots: BOT_IDS }, DEFAULT_BUDGET));
  const line = results.find(({ you }) => you);
  expect(TASKS.review({ spec, moves: movesOf(line) }, DEFAULT_BUDGET).rating).toBeCloseTo(line.rating, 9);
});
