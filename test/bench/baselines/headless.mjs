// Rounds per second with no network. One round = deal, K tests, one pick.
import { createRequire } from 'node:module';
import seedrandom from 'seedrandom';
import { bgioAction, bgioGame, choosePick, chooseTest, deal, K, newView, nextMove, reveal } from './game.mjs';

process.env.NODE_ENV ??= 'production'; // development mode adds a serializability check per move
const require = createRequire(import.meta.url); // boardgame.io 0.50.2 has no exports map
const { Client } = require('boardgame.io/client');
const { CreateGameReducer, InitializeGame } = require('boardgame.io/internal');

function run(round, ms) {
  const start = performance.now();
  let count = 0;
  let sum = 0;
  while (performance.now() - start < ms) {
    for (let i = 0; i < 50; i++) sum += round(count++);
  }
  return { us: ((performance.now() - start) * 1000) / count, mean: sum / count };
}

function measure(round, ms = 700) {
  run(round, ms / 3); // warm-up
  const { us, mean } = run(round, ms);
  return { perSec: Math.round(1e6 / us), us: +us.toFixed(2), mean: +mean.toFixed(3) };
}

function bareRound(random) {
  const quantiles = deal(random);
  const view = newView();
  for (let t = 0; t < K; t++) reveal(view, quantiles, chooseTest(view));
  return quantiles[choosePick(view)];
}

const reducer = CreateGameReducer({ game: bgioGame });
function reducerRound(seed) {
  let state = InitializeGame({ game: { ...bgioGame, seed: `round-${seed}` }, numPlayers: 1 });
  while (!state.ctx.gameover) state = reducer(state, bgioAction(...nextMove(state.G)));
  return state.ctx.gameover.score;
}

function clientRound(seed) {
  const game = { ...bgioGame, seed: `round-${seed}` };
  const client = Client({ game, numPlayers: 1, debug: false });
  let state = client.getState();
  for (; !state.ctx.gameover; state = client.getState()) {
    const [type, item] = nextMove(state.G);
    client.moves[type](item);
  }
  return state.ctx.gameover.score;
}

function bare(createRandom) {
  const shared = createRandom('shared');
  return {
    oneGenerator: measure(() => bareRound(shared)),
    seedPerRound: measure((i) => bareRound(createRandom(`round-${i}`))),
    seedOnly: measure((i) => createRandom(`round-${i}`)()),
  };
}

console.log(
  JSON.stringify({
    nodeEnv: process.env.NODE_ENV,
    alea: bare((seed) => seedrandom.alea(seed)),
    arc4: bare((seed) => seedrandom(seed)),
    bgioReducer: measure(reducerRound, 2000),
    bgioClient: measure(clientRound, 2000),
  }),
);
