import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { connect, startServer } from '../../support/server.ts';
import { sample } from '../files/samples.ts';

let url = '';
beforeAll(async () => {
  ({ url } = await startServer());
});

async function post(path, body, type = 'application/octet-stream') {
  const response = await fetch(`${url}/api/read/${path}`, { method: 'POST', body, headers: { 'Content-Type': type } });
  return { status: response.status, ...(await response.json()) };
}

it('reads a roster that a class accepts, and grades that class', async () => {
  const { roster } = await post('roster', sample('roster-brightspace.csv'));
  const [host, student] = [await connect(url), await connect(url)];
  const { code, hostToken } = await host.must('class:create', {
    title: 'Week 4',
    plan: [{ scenario: 'two-candidates' }],
    roster,
  });
  await student.must('room:join', { code, studentId: '00452' });
  await host.must('room:start');
  await student.must('round:hire', { round: 1, move: 0, candidate: 0 });
  await student.next('round:revealed');
  const response = await fetch(`${url}/api/room/export/grades.csv?points=5`, {
    headers: { Authorization: `Bearer ${hostToken}` },
  });
  expect((await response.text()).split('\r\n').slice(1)).toEqual(['#00451,#aexample,0,#', '#00452,#zsample,5,#', '']);
});

it('asks a question, and takes its answer in the query', async () => {
  const { question } = await post('scenario', 'A;B\n1,250;5');
  const answer = `${question.setting}=${question.options[1].value}`;
  const reply = await post(`scenario?filename=Week%204.csv&${answer}`, 'A;B\n1,250;5');
  expect(reply).toMatchObject({
    question: null,
    from: 'table',
    scenario: { name: 'Week 4', candidates: [{ values: [1.25] }, {}] },
  });
});

it('takes the body as it is, whatever type it claims', async () => {
  expect((await post('scenario', '{\n"tests": 1,}', 'application/json')).error.message).toMatch(/line 2: no comma/);
});

it.each([
  ['an empty body', 'roster', undefined, 400, /is empty/],
  ['a repeated setting', 'roster?id=1&id=2', 'Ana', 400, /Query: id/],
  ['a file past the limit', 'roster', Buffer.alloc(SERVER_LIMITS.fileBytes + 1, 'a'), 413, /limit of 5 MB/],
])('refuses %s, and goes on reading', async (_, path, body, status, cause) => {
  expect(await post(path, body)).toMatchObject({ status, ok: false, error: { message: expect.stringMatching(cause) } });
  expect((await post('roster', 'Ana Example')).roster.students).toHaveLength(1);
});

it('serves the published JSON Schema', async () => {
  const response = await fetch(`${url}/api/scenario.schema.json`);
  expect(await response.json()).toEqual(JSON.parse(readFileSync('docs/scenario.schema.json', 'utf8')));
});
