// A thread that plays rounds on deals in a room of its own until it is told to stop, and then reports its longest waits.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData as url } from 'node:worker_threads';
import { must, Players } from './players.mjs';

const socket = await new Players().connect(url);
const { code } = await must(socket, 'room:create', { deal: { level: 3 }, rounds: 10_000, bots: ['sequential'] });
await must(socket, 'room:join', { code, name: 'Neighbour' });
const waits = { longestAnswerMs: 0, longestRevealMs: 0 };
let playing = true;
parentPort.once('message', () => {
  playing = false;
});

async function timed(kind, work) {
  const startedAt = performance.now();
  await work();
  waits[kind] = Math.max(waits[kind], performance.now() - startedAt);
}

for (let round = 1; playing; round++) {
  await timed('longestAnswerMs', () => must(socket, 'room:start', {}));
  const revealed = once(socket, 'round:revealed');
  const hire = () => timed('longestAnswerMs', () => must(socket, 'round:hire', { round, move: 0, candidate: 0 }));
  await timed('longestRevealMs', () => hire().then(() => revealed));
  if (round === 1) {
    Object.assign(waits, { longestAnswerMs: 0, longestRevealMs: 0 });
    parentPort.postMessage('playing');
  }
  await sleep(10);
}
parentPort.postMessage(waits);
