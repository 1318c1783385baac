import { vi } from 'vitest';
import { Dice } from '../../server/simulation/dice.ts';

// Puts the server's clock and its randomness under the simulation's control, so that a seed repeats a run exactly.

vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: (ms, value, { signal } = {}) =>
    new Promise((resolve, reject) => {
      const abort = () => reject(signal.reason);
      if (signal?.aborted) return abort();
      signal?.addEventListener('abort', abort, { once: true });
      setTimeout(() => {
        signal?.removeEventListener('abort', abort);
        resolve(value);
      }, ms);
    }),
}));

vi.mock('node:crypto', async (original) => ({
  ...(await original()),
  randomBytes: (size) => Buffer.from(Array.from({ length: size }, () => Math.floor(256 * Math.random()))),
  randomInt: (low, high) =>
    (high === undefined ? 0 : low) + Math.floor(Math.random() * (high === undefined ? low : high - low)),
}));

// Whether a round is scored in place depends on the machine's speed, so here the dice decide.
vi.mock('../../server/rooms/jobs/quick-reveals.ts', async (original) => {
  const real = await original();
  class QuickReveals extends real.QuickReveals {
    revealIn(edit) {
      if (Math.random() < 0.5) super.revealIn(edit);
    }
  }
  return { ...real, QuickReveals };
});

export function takeControl(seed) {
  const { random } = Math;
  Math.random = new Dice(`server ${seed}`).random;
  vi.useFakeTimers({
    now: Date.UTC(2030, 0, 1),
    toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  });
  return () => {
    vi.useRealTimers();
    Math.random = random;
  };
}
