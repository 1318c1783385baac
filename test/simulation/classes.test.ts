import './controlled.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runClass, STEPS } from './run-class.ts';

// `npm run simulate` sets SIMULATION_MINUTES, and then each batch of classes has a fresh seed. A failure prints its seed,
// and `PROPERTY_SEED=… npx vitest run test/simulation` plays that batch again.
const MINUTES = Number(process.env.SIMULATION_MINUTES ?? 0);
const CLASSES = 40;
/** Every kind of request must succeed at least once. On some seeds a rare one needs more than one batch for that. */
const BATCHES_TO_TRY_ALL = 5;
const REQUESTS = new Set(STEPS.filter((name) => /:|^league/.test(name)));

const number = fc.noShrink(fc.noBias(fc.nat()));
const step = fc.tuple(fc.noShrink(fc.noBias(fc.constantFrom(...STEPS))), number);

function playBatch(accepted, seed) {
  const steps = fc.array(step, { maxLength: 140, size: 'max' });
  const classes = fc.asyncProperty(number, steps, (classSeed, drawn) => runClass(classSeed, drawn, accepted));
  return fc.assert(classes, {
    numRuns: CLASSES,
    unbiased: true,
    includeErrorInReport: true,
    seed,
  });
}

test('a class agrees with itself after every step', { timeout: 600_000 + MINUTES * 60_000 }, async () => {
  const accepted = new Set();
  const untried = () => [...REQUESTS].filter((name) => !accepted.has(name));
  const stopAt = Date.now() + MINUTES * 60_000;
  let batches = 0;
  do {
    await playBatch(accepted, MINUTES > 0 ? Date.now() % 2 ** 31 : fc.readConfigureGlobal().seed + batches);
    batches++;
  } while (Date.now() < stopAt || (untried().length > 0 && batches < BATCHES_TO_TRY_ALL));
  if (MINUTES > 0) console.log(`${batches * CLASSES} classes agreed with themselves.`);
  expect(untried(), 'requests that never succeeded').toEqual([]);
});
