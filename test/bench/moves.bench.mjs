// Server CPU per move at 200 players, every move synced before its answer, beside a bare echo and boardgame.io.
// The figure takes in all threads, and so each round's deal, scoring and reveal.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Players, rounded } from './network/players.mjs';
import { withServer } from './network/server.mjs';

const RUNS = Number(process.env.RUNS ?? 3);

function baseline(script) {
  const { levels } = JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'baselines', script)]));
  const { serverCpuUsPerMove, movesPerSec, p50Ms, p99Ms } = levels.find(({ matches }) => matches === 200);
  return { cpuUs: serverCpuUsPerMove, movesPerSec, p50Ms, p99Ms };
}

const shortlist = (rooms, seatsEach, settings) =>
  withServer(async ({ url, usage }) => {
    const players = new Players();
    await players.startRooms([url], rooms, seatsEach, settings);
    const { perMove, ...rest } = await players.measure(async () => [(await usage()).cpuUs]);
    await players.close();
    return { cpuUs: perMove[0], ...rest };
  });

const contenders = {
  'socket.io echo': () => baseline('net-echo.mjs'),
  'boardgame.io': () => baseline('net-bgio.mjs'),
  'one room of 200': () => shortlist(1, 200),
  '200 rooms of one': () => shortlist(200, 1),
  '200 rooms of one, on deals': () =>
    shortlist(200, 1, { scenario: undefined, deal: { level: 4 }, bots: ['sequential'] }),
};

const runs = Object.keys(contenders).map(() => []);
for (let run = 0; run < RUNS; run++) {
  for (const [i, measure] of Object.values(contenders).entries()) runs[i].push(await measure());
}
const medians = runs.map((each) => each.sort((a, b) => a.cpuUs - b.cpuUs)[Math.floor(RUNS / 2)]);
const row = (median) =>
  rounded({ ...median, ofEcho: median.cpuUs / medians[0].cpuUs, ofBoardgameIo: median.cpuUs / medians[1].cpuUs });
console.log(`Median of ${RUNS} runs. Goals: at most 1.6 of the echo in one room, 2 in rooms of one, and 3.5 on deals.`);
console.table(Object.fromEntries(Object.keys(contenders).map((name, i) => [name, row(medians[i])])));
