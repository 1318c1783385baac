// A class from the first join to the last reveal, with a host, a projector and the three default bots.
import { must, Players, rounded, SCENARIO } from './network/players.mjs';
import { withServer } from './network/server.mjs';

async function runClass(
  { url, usage },
  seats,
  { rounds = 3, thinkMs = 0, meanwhile = null, planned = { scenario: SCENARIO } } = {},
) {
  const players = new Players({ thinkMs });
  const before = await usage();
  const host = await players.connect(url);
  const { code, view } = await must(host, 'class:create', {
    title: 'Hall',
    plan: Array(rounds).fill(planned),
  });
  await must(await players.connect(url), 'room:resume', { token: view.projectorToken });
  // Everyone comes from one address, and one in five mistypes the code first.
  for (let seated = 0; seated < seats; seated += 100) {
    await Promise.all(
      Array.from({ length: 100 }, async (_, i) => {
        if (i % 5 === 0) {
          const socket = await players.connect(url);
          await socket.emitWithAck('room:join', { code: 'CCCCCC', name: 'Typo' });
          socket.close();
        }
        await players.seat(url, code, false);
      }),
    );
  }
  const stop = await meanwhile?.(url);
  for (let round = 1; round <= rounds; round++) {
    await must(host, 'room:start', {});
    await players.until(round * seats);
  }
  const after = await usage();
  await stop?.();
  await players.close();
  return {
    cpuUsPerSeat: (after.cpuUs - before.cpuUs) / seats,
    bytesPerSeat: players.bytes / seats,
    peakMb: after.peakMb,
    ...players.percentiles(),
  };
}

/** The first class warms the server up, so that compiling is not charged to the small room. */
const hall = (seats, options) =>
  withServer(async (server) => {
    await runClass(server, 200, { rounds: 10 });
    return runClass(server, seats, options);
  });

/** Starts a tournament that outlasts the round, and one costly room after another. Gives the way to stop. */
async function burden(url) {
  const body = JSON.stringify({
    scenario: 'big-search',
    bots: ['sequential', 'lookahead', 'random'],
    rounds: 1_000_000,
  });
  const response = await fetch(`${url}/api/tournaments`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body,
  });
  if (!response.ok) throw new Error(await response.text());
  const extras = new Players({ tests: 0 });
  const candidates = Array.from({ length: 300 }, (_, i) => ({
    family: 'normal',
    mean: 500 + i / 10,
    sd: 50 + (i % 97),
  }));
  let busy = true;
  const solving = (async () => {
    for (let room = 1; busy; room++) {
      const scenario = { name: `Costly ${room}`, tests: 60, candidates };
      await extras.startRooms([url], 1, 1, { scenario, rounds: 1, bots: ['sequential', 'lookahead'] });
      await extras.until(room);
    }
  })();
  return async () => {
    busy = false;
    await solving;
    await extras.close();
  };
}

// The small class is over in a second, so its figure is the median of three.
const smalls = [await hall(200), await hall(200), await hall(200)];
const small = smalls.sort((a, b) => a.cpuUsPerSeat - b.cpuUsPerSeat)[1];
const [large, largest] = [await hall(2000), await hall(10_000)];
const paced = { rounds: 1, thinkMs: 1000 };
console.table({
  '200 seats, flat out': rounded(small),
  '2,000 seats, flat out': rounded(large),
  '10,000 seats, flat out': rounded(largest),
  '2,000 seats, flat out, each on their own deals': rounded(await hall(2000, { planned: { deal: { level: 4 } } })),
  '2,000 seats, a move a second': rounded(await hall(2000, paced)),
  'the same, with a tournament and a solve': rounded(await hall(2000, { ...paced, meanwhile: burden })),
});
const growth = ({ cpuUsPerSeat, bytesPerSeat }) =>
  rounded({ cpu: cpuUsPerSeat / small.cpuUsPerSeat, bytes: bytesPerSeat / small.bytesPerSeat });
console.log('From 200 to 2,000 seats (goal: at most 1.5):', growth(large));
console.log('From 200 to 10,000 seats (goal: at most 1.2 for CPU, within 1,000 MB):', growth(largest));
