// A Python bot's rounds a second in a tournament, beside a bare Python loop that builds the same views for it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { loadScenario, runTournament } from '../../dist/server/index.js';
import { findPython } from '../../dist/server/tournament/bots/find-python.js';

const ROUNDS = 30_000;
const GOAL = 0.25;
const bot = join(import.meta.dirname, '../../docs/examples/bot.py');
const loop = join(import.meta.dirname, 'baselines/python-loop.py');

const bare = Number(execFileSync(findPython(), [loop, bot, String(ROUNDS)], { encoding: 'utf8' }));
const scenario = await loadScenario('eight-alike');
const start = performance.now();
await runTournament(scenario, { bots: [bot], rounds: ROUNDS, seed: 1, workers: 1 });
const speed = (1000 * ROUNDS) / (performance.now() - start);
const verdict = `goal ${GOAL}${speed / bare < GOAL ? ', MISSED' : ''}`;
console.log(`bare Python loop: ${Math.round(bare)} rounds/s`);
console.log(
  `tournament, start-up and skill included: ${Math.round(speed)} rounds/s, ${(speed / bare).toFixed(2)} × (${verdict})`,
);
