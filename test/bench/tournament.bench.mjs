// Tournament rounds a second, statistics included, beside the bare loop and boardgame.io of baselines/headless.mjs.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Threads } from '../../dist/server/tournament/threads.js';
import { BOTS } from '../../dist/shared/bots/index.js';
import { DEFAULT_BUDGET } from '../../dist/shared/solve/budget.js';
import { BlockPlayer } from '../../dist/shared/tournament/block-player.js';
import { setupOf } from '../../dist/shared/tournament/request.js';
import { NO_YARDSTICKS } from '../../dist/shared/tournament/result.js';
import { playTournament } from '../../dist/shared/tournament/run-tournament.js';
import { K, N } from './baselines/game.mjs';

const CLI = join(import.meta.dirname, '../../dist/server/cli/main.js');
const scenario = { tests: K, candidates: [{ count: N, family: 'uniform', min: 1, max: 100 }] };
const setup = (bot, rounds) => ({ ...setupOf({ scenario, bots: [bot], rounds: 1, seed: 1 }), rounds });
const yardsticks = async () => NO_YARDSTICKS;

/** The best of three runs, after one that warms the batch player up. */
async function roundsPerSecond(played, player) {
  await playTournament(played, player);
  let best = 0;
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    const { rounds } = await playTournament(played, player);
    best = Math.max(best, (1000 * rounds) / (performance.now() - start));
  }
  return best;
}

function onOneCore(bot) {
  const played = setup(bot, 2_000_000);
  const blockPlayer = new BlockPlayer(played, [BOTS[bot]], DEFAULT_BUDGET);
  return roundsPerSecond(played, { width: 1, play: async (batch) => blockPlayer.play(batch), yardsticks });
}

async function inThreads(count) {
  const threads = new Threads(count);
  try {
    const player = { width: threads.width, play: (batch) => threads.play(batch), yardsticks };
    return await roundsPerSecond(setup('sequential', 10_000_000), player);
  } finally {
    await threads.close();
  }
}

/** The baseline has the best of three runs too. */
function baselines() {
  const script = join(import.meta.dirname, 'baselines', 'headless.mjs');
  const runs = [1, 2, 3].map(() => JSON.parse(execFileSync(process.execPath, [script], { encoding: 'utf8' })));
  return {
    bare: Math.max(...runs.map((run) => run.alea.oneGenerator.perSec)),
    boardgame: Math.max(...runs.flatMap((run) => [run.bgioReducer.perSec, run.bgioClient.perSec])),
  };
}

/** The command's peak memory, in MB. */
function memoryAfter(rounds) {
  const args = ['tournament', 'two-candidates', '--bots', 'blind', '--workers', '2', '--rounds', String(rounds)];
  const atExit = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const printed = execFileSync(process.execPath, ['--import', atExit, CLI, ...args], { encoding: 'utf8' });
  return Number(printed.trim().split('\n').at(-1)) / 1024;
}

const rate = (label, perSecond, ...ratios) =>
  console.log(
    `${label.padEnd(24)}${Math.round(perSecond).toLocaleString('en').padStart(11)} rounds/s  ${ratios.join('; ')}`,
  );
const ratio = (value, of, goal) =>
  `${value.toFixed(value < 10 ? 2 : 0)} × ${of} (goal ${goal}${value < goal ? ', MISSED' : ''})`;

console.log(`${N} candidates, ${K} tests`);
const { bare, boardgame } = baselines();
rate('bare loop', bare);
rate('boardgame.io', boardgame);
for (const [bot, goal] of Object.entries({ 'alg-iid': 0.7, sequential: 0.4 })) {
  const speed = await onOneCore(bot);
  rate(
    `${bot}, one core`,
    speed,
    ratio(speed / bare, 'bare loop', goal),
    ratio(speed / boardgame, 'boardgame.io', 300),
  );
}
const one = await inThreads(1);
const two = await inThreads(2);
rate('sequential, one worker', one);
rate('sequential, two workers', two, ratio(two / one, 'one worker', 1.7));
const [short, long] = [100_000_000, 300_000_000].map(memoryAfter);
console.log(`Peak memory: ${short.toFixed(0)} MB for 100 million rounds, ${long.toFixed(0)} MB for 300 million`);
