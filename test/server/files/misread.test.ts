import { expect, it } from 'vitest';
import { readRoster } from '../../../server/files/roster/read-roster.ts';
import { readScenario } from '../../../server/files/scenario/read-scenario.ts';
import { solve } from '../../../shared/bots/expected-values.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { sample, takingFirstOptions } from './samples.ts';

const files = Object.entries(JSON.parse(sample('misread/expected.json').toString()));

it.each(files)('reads %s', async (file, { names, ids, blind, hindsight, mayAsk, refusedNaming }) => {
  const reader = names || file === 'shifted-cells.csv' ? readRoster : readScenario;
  const read = (answers) => reader(sample(`misread/${file}`), null, answers);
  if (refusedNaming) return expect(read({})).rejects.toThrow(refusedNaming);
  const reading = mayAsk ? await takingFirstOptions(read) : await read({});
  if (names) {
    expect(reading.roster.students.map(({ name }) => name)).toEqual(names);
    if (ids) expect(reading.roster.students.map(({ id }) => id)).toEqual(ids);
  } else {
    const { values } = solve(buildScenario(reading.scenario), { only: ['blind', 'hindsight'] });
    expect(values).toEqual({ blind: expect.closeTo(blind, 9), hindsight: expect.closeTo(hindsight, 9) });
  }
});
