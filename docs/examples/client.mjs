// node client.mjs URL CODE
import { io } from 'socket.io-client';

const [url, code] = process.argv.slice(2);
const socket = io(url);

async function ask(name, message) {
  const answer = await socket.emitWithAck(name, message);
  if (!answer.ok) throw new Error(answer.error.message);
  return answer;
}

// Stay with a candidate while they pass, move on when they fail, and hire the one with the most passes.
socket.on('round:started', async ({ round, view }) => {
  const passes = view.scenario.candidates.flatMap(({ count }) => Array(count).fill(0));
  let move = 0;
  for (let candidate = 0; move < view.testsLeft && candidate < passes.length; move++) {
    const { passed } = await ask('round:test', { round, move, candidate });
    if (passed) passes[candidate]++;
    else candidate++;
  }
  await ask('round:hire', { round, move, candidate: passes.indexOf(Math.max(...passes)) });
});

socket.on('round:revealed', ({ round, results, over }) => {
  console.log(`Round ${round}: my hire was worth ${results.find(({ you }) => you).value}`);
  if (over) socket.close();
});

await ask('room:join', { code, name: 'Stick with winners', bot: true });
