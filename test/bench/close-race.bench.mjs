// The free optimum in a close race, beside the first release's search. Times are CPU time.
import { solve } from '../../dist/shared/bots/expected-values.js';
import { buildScenario } from '../../dist/shared/model/scenario.js';
import { releasedSearch } from './baselines/released-search.mjs';
import { closeRace } from './solver-cases.mjs';

const VALUES_EACH = 6;
const SEEDS = [1, 2, 3, 4, 5];
const optimum = (scenario) => solve(scenario, { only: ['optimal'] }).values.optimal;

function measure(method, size, seed) {
  const scenario = buildScenario(closeRace(size, size, VALUES_EACH, seed));
  const start = process.cpuUsage();
  const value = method(scenario);
  const { user, system } = process.cpuUsage(start);
  return { value, ms: Math.round((user + system) / 1000) };
}

for (const method of [optimum, releasedSearch]) measure(method, 10, 1);
console.log('The goals are 10 times the release at n = k = 12, and n = k = 14 within the default budget.');
console.table(
  SEEDS.map((seed) => {
    const [released, ours] = [measure(releasedSearch, 12, seed), measure(optimum, 12, seed)];
    if (!(Math.abs(ours.value - released.value) <= 1e-9 * released.value)) {
      throw new Error(`Seed ${seed}: ${ours.value} against ${released.value}`);
    }
    const larger = measure(optimum, 14, seed);
    return {
      seed,
      'release, 12 (ms)': released.ms,
      'ours, 12 (ms)': ours.ms,
      ratio: Number((released.ms / ours.ms).toFixed(1)),
      'ours, 14 (ms)': larger.value === null ? 'out of reach' : larger.ms,
    };
  }),
);
