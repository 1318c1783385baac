import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { roundProblems } from '../../../shared/protocol/verify-round.ts';
import { runCli, scratchFolder } from '../../support/cli.ts';
import { fetchAs, openMatch } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';

const files = {};

beforeAll(async () => {
  const { url } = await startServer();
  for (const mode of ['solo', 'market']) {
    const {
      host,
      seats: [ana, zoe],
    } = await openMatch(url, { mode, bots: mode === 'solo' ? ['random'] : [] }, ['Ana', 'Zoë']);
    await host.must('room:start');
    await ana.test(1, 0, 0);
    await zoe.hire(1, 0, 1);
    await ana.hire(1, 1, 0);
    files[mode] = await (await fetchAs(url, `api/rounds/${(await ana.next('round:revealed')).link}`)).json();
  }
});

async function verify(content) {
  const path = join(scratchFolder(), 'round.json');
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return runCli(['verify', path, '--json']);
}

/** Copies of a file, each with one answer, value or secret changed. */
function* alterations(file) {
  const altered = (change) => {
    const copy = structuredClone(file);
    change(copy);
    return copy;
  };
  for (const key of ['seed', 'commitment']) yield { ...file, [key]: '0'.repeat(64) };
  yield { ...file, values: file.values.slice(0, -1) };
  for (const i of file.values.keys()) yield altered((copy) => copy.values[i]++);
  for (const [p, { answers }] of file.plays.entries()) {
    yield altered((copy) => copy.plays[p].value++);
    yield altered((copy) => Object.assign(copy.plays[p], { hired: 7 }));
    for (const [a, { passed }] of answers.entries())
      yield altered((copy) => Object.assign(copy.plays[p].answers[a], { passed: !passed }));
  }
}

test.each(['solo', 'market'])('a %s round is valid as downloaded, and not after any alteration', async (mode) => {
  const { code, stdout } = await verify(files[mode]);
  expect([code, JSON.parse(stdout).valid]).toEqual([0, true]);
  const copies = [...alterations(files[mode])];
  for (const copy of copies) expect(roundProblems(copy, parseScenario(copy.scenario))).not.toEqual([]);
  const failed = await verify(copies.at(-1));
  expect([failed.code, JSON.parse(failed.stdout).valid]).toEqual([1, false]);
});

test('two firms cannot have hired one candidate', () => {
  const { plays, scenario } = files.market;
  const twice = { ...files.market, plays: [plays[0], { ...plays[1], hired: plays[0].hired, value: plays[0].value }] };
  expect(roundProblems(twice, parseScenario(scenario))).toEqual([expect.stringContaining('has been hired')]);
});

test('a file that is no round, or a newer one, is bad input', async () => {
  expect(await verify('{\n"seed": ')).toMatchObject({ code: 2, stderr: expect.stringContaining('line 2') });
  expect(await verify({ ...files.solo, version: 3 })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('versions 1 and 2'),
  });
});
