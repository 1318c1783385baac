// The benchmark game, once as plain functions and once as a boardgame.io game.
export const N = 10;
export const K = 10;

/** Public state: item i's quantile lies in [low[i], low[i] + width[i]). */
export const newView = () => ({ low: Array(N).fill(0), width: Array(N).fill(1), testsLeft: K });

export function deal(random) {
  const quantiles = [];
  for (let i = 0; i < N; i++) quantiles.push(random());
  return quantiles;
}

/** Reveals the next binary digit of an item's quantile. */
export function reveal(view, quantiles, item) {
  view.width[item] /= 2;
  if (quantiles[item] >= view.low[item] + view.width[item]) view.low[item] += view.width[item];
  view.testsLeft--;
}

function argmax({ low, width }, weight) {
  let best = 0;
  for (let i = 1; i < N; i++) {
    if (low[i] + weight * width[i] > low[best] + weight * width[best]) best = i;
  }
  return best;
}

// Policy: test the item with the highest upper bound, pick the highest midpoint.
export const chooseTest = (view) => argmax(view, 1);
export const choosePick = (view) => argmax(view, 0.5);
export const nextMove = (view) => (view.testsLeft > 0 ? ['test', chooseTest(view)] : ['pick', choosePick(view)]);

const INVALID_MOVE = 'INVALID_MOVE'; // the value boardgame.io/core exports
const isItem = (item) => Number.isInteger(item) && item >= 0 && item < N;
const serverMove = (move) => ({ move, client: false });

export const bgioGame = {
  name: 'pick',
  disableUndo: true,
  setup: ({ random }) => ({ ...newView(), secret: deal(() => random.Number()) }),
  playerView: ({ G: { secret, ...view } }) => view,
  moves: {
    test: serverMove(({ G }, item) => {
      if (!isItem(item) || G.testsLeft === 0) return INVALID_MOVE;
      reveal(G, G.secret, item);
    }),
    pick: serverMove(({ G }, item) => {
      if (!isItem(item)) return INVALID_MOVE;
      G.score = G.secret[item];
    }),
  },
  endIf: ({ G }) => (G.score === undefined ? undefined : { score: G.score }),
};

export const bgioAction = (type, item) => ({
  type: 'MAKE_MOVE',
  payload: { type, args: [item], playerID: '0' },
});
