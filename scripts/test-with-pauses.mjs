// Runs Vitest with the given arguments, and pauses its processes at random, as a busy machine would.
// That takes in the servers, databases and browsers that the tests start, and no other process.
import { execFileSync, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const LONGEST_PAUSE_MS = 1_000;
const TICK_MS = 100;
/** The chance that a running process is paused in one tick. It keeps each one paused for about a sixth of the time. */
const CHANCE = 0.06;

if (process.platform === 'win32') {
  console.error('Windows cannot pause a process by a signal. Run this on Linux or macOS.');
  process.exit(2);
}

/** The processes below `root`, without those that are stopped already. A test may have stopped one on purpose. */
function runningBelow(root) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'stat='], { encoding: 'utf8' });
  const all = [...table.matchAll(/(\d+) +(\d+) +(\S)/g)].map(([, pid, parent, state]) => ({ pid, parent, state }));
  const below = (pid) => all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid)]);
  return below(String(root)).flatMap(({ pid, state }) => (state === 'T' ? [] : Number(pid)));
}

function signal(pid, name) {
  try {
    process.kill(pid, name);
  } catch (error) {
    // The process may have ended since it was listed.
    if (error.code !== 'ESRCH') throw error;
  }
}

const program = fileURLToPath(new URL('vitest.mjs', import.meta.resolve('vitest/package.json')));
const vitest = spawn(process.execPath, [program, 'run', ...process.argv.slice(2)], { stdio: 'inherit' });

const pausing = setInterval(() => {
  for (const pid of runningBelow(vitest.pid)) {
    if (Math.random() >= CHANCE) continue;
    signal(pid, 'SIGSTOP');
    setTimeout(() => signal(pid, 'SIGCONT'), LONGEST_PAUSE_MS * Math.random() ** 2);
  }
}, TICK_MS);

// This script outlives Vitest and the last pause, so that no process is left stopped.
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(name, () => {
    clearInterval(pausing);
    vitest.kill(name);
  });
}
vitest.on('exit', (code) => {
  clearInterval(pausing);
  process.exitCode = code ?? 1;
});
