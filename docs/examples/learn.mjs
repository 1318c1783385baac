// Learns a policy by playing (tabular Q-learning), then measures exactly how far it falls short of the optimum.
import { loadScenario, runTournament, startRound } from 'shortlist-game';

const scenario = await loadScenario('two-candidates');
const table = new Map();

/** What has been learnt of each move in a position. An untried move looks best, so each is tried. */
function optionsAt(view, legalMoves = []) {
  const key = JSON.stringify(view.candidates.map(({ lo, hi }) => [lo, hi]));
  if (!table.has(key))
    table.set(
      key,
      legalMoves.map((move) => ({ move, tries: 0, worth: 1 })),
    );
  return table.get(key);
}

const best = (options) => options.reduce((a, b) => (b.worth > a.worth ? b : a));

for (let seed = 0; seed < 30_000; seed++) {
  const round = startRound(scenario, seed);
  while (!round.finished) {
    const view = round.view();
    const options = optionsAt(view, round.legalMoves());
    const option = view.random() < 0.5 ? options[Math.floor(view.random() * options.length)] : best(options);
    round.apply(option.move);
    const outcome = round.finished ? round.payoff() : best(optionsAt(round.view(), round.legalMoves())).worth;
    option.worth += (outcome - option.worth) / (++option.tries) ** 0.8;
  }
}

const learner = { name: 'Learner', move: (view) => best(optionsAt(view)).move };
const { optimal, bots } = await runTournament(scenario, { bots: [learner], rounds: 2_000, seed: 1 });
console.log('Exact worth of each first move:', startRound(scenario, 0).worths());
console.log(`Gap to the optimum of ${optimal.toFixed(4)}: ${(optimal - bots[0].skill).toFixed(4)}`);
