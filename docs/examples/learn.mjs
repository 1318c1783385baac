// Learns a policy by playing (tabular Q-learning), then measures exactly how far it falls short of the optimum.
import { isDeepStrictEqual } from 'node:util';
import { loadScenario, runTournament, startRound } from 'shortlist-game';

const ROUNDS = 30_000;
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

for (let seed = 0; seed < ROUNDS; seed++) {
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
const { skill } = bots[0];
console.log(`${scenario.name}: what each first move earns on average, if perfect play follows.`);
for (const { move, worth } of startRound(scenario, 0).worths()) {
  const learnt = optionsAt(startRound(scenario, 0).view()).find((option) => isDeepStrictEqual(option.move, move));
  console.log(`  ${JSON.stringify(move)}  exactly ${worth.toFixed(4)}, learnt as ${learnt.worth.toFixed(4)}`);
}
console.log(
  `After ${ROUNDS.toLocaleString('en')} rounds of practice, the learner earns ${skill.toFixed(4)} with luck left out.`,
);
console.log(`Perfect play earns ${optimal.toFixed(4)}, so the learner falls short by ${(optimal - skill).toFixed(4)}.`);
