import './controlled.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runClass, STEPS } from './run-class.ts';

// `npm run simulate` sets SIMULATION_MINUTES, and then each batch of classes has a fresh seed. A failure prints its seed,
// and `PROPERTY_SEED=… npx vitest run test/simulation` plays that batch again.
const MINUTES = Number(process.env.SIMULATION_MINUTES ?? 0);
const CLASSES = 40;

const number = fc.noShrink(fc.noBias(fc.nat()));
const step = fc.tuple(fc.noShrink(fc.noBias(fc.constantFrom(...STEPS))), number);

function playBatch(accepted, options) {
  const steps = fc.array(step, { maxLength: 140, size: 'max' });
  const classes = fc.asyncProperty(number, steps, (seed, drawn) => runClass(seed, drawn, accepted));
  return fc.assert(classes, {
    numRuns: CLASSES,
    unbiased: true,
    includeErrorInReport: true,

    ...options,
  });
}

test('a class agrees with itself after every step', { timeout: 600_000 + MINUTES * 60_000 }, async () => {
  const accepted = new Set();
  const stopAt = Date.now() + MINUTES * 60_000;
  let batches = 0;
  do {
    await playBatch(accepted, MINUTES > 0 ? { seed: Date.now() % 2 ** 31 } : {});
    batches++;
  } while (Date.now() < stopAt);
  if (MINUTES > 0) console.log(`${batches * CLASSES} classes agreed with themselves.`);
  const requests = new Set(STEPS.filter((name) => /:|^league/.test(name)));
  expect(
    [...requests].filter((name) => !accepted.has(name)),
    'requests that never succeeded',
  ).toEqual([]);
});
