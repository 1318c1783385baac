// Checks a claim from what the cards show: their bars, and the answers so far. It uses no belief and no solver.
import { bruteValueUnderAnyRules } from './wider-rules-brute-force.ts';

const near = (a, b) => Math.abs(a - b) < 1e-7;
const above = (a, b) => a - b > 1e-9;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const meanOf = (bars) => sum(bars.map(({ value, chance }) => value * chance));

/** The bars that are left after an answer, and that answer's chance. */
function answer(bars, passed, atLeast, passShare) {
  const share = atLeast === undefined ? passShare : sum(bars.map((bar) => (bar.value >= atLeast ? bar.chance : 0)));
  const chance = passed ? share : 1 - share;
  let left = chance;
  const kept = (passed ? bars.toReversed() : bars).map((bar) => {
    const taken = Math.min(left, bar.chance);
    left -= taken;
    return { value: bar.value, chance: taken / chance };
  });
  return { chance, bars: kept.filter((bar) => bar.chance > 1e-9).sort((a, b) => a.value - b.value) };
}

/** Gives a function that says whether a claim about two moves holds in the position after `moves`. */
export function claimChecker(scenario, moves) {
  const { passShare, order, testCost } = scenario;
  const cards = scenario.candidates.map(({ distribution }) =>
    distribution.values.map((value, i) => ({ value, chance: distribution.probability(i) })),
  );
  for (const { kind, candidate, passed, atLeast } of moves)
    if (kind === 'test') cards[candidate] = answer(cards[candidate], passed, atLeast, passShare).bars;
  const hired = moves.filter(({ kind }) => kind === 'hire').map(({ candidate }) => candidate);
  const testsLeft = scenario.tests - (moves.length - hired.length);
  const places = scenario.hires - hired.length;
  const first = order === 'no-return' ? (moves.at(-1)?.candidate ?? 0) : 0;
  const open = [...cards.keys()].filter((i) => i >= first && !hired.includes(i));
  const means = cards.map(meanOf);
  const descending = open.map((i) => means[i]).sort((a, b) => b - a);
  const shows = ({ candidate, mean }, rank) =>
    open.includes(candidate) && near(means[candidate], mean) && near(mean, descending[rank]);
  const after = ({ candidate, atLeast }, passed) => answer(cards[candidate], passed, atLeast, passShare);
  const team = (all) =>
    sum(
      open
        .map((i) => all[i])
        .sort((a, b) => b - a)
        .slice(0, places),
    );
  const gain = (move) =>
    sum(
      [true, false]
        .map((passed) => after(move, passed))
        .map(({ chance, bars }) => chance * team(means.with(move.candidate, meanOf(bars)))),
    ) - team(means);
  const known = new Map();
  const remembered = (key, work) => (known.has(key) ? known : known.set(key, work())).get(key);
  const valueAfter = (move) => bruteValueUnderAnyRules(scenario, [...moves, move]);
  const worth = (move) =>
    remembered(JSON.stringify(move), () =>
      move.kind === 'hire'
        ? means[move.candidate] + valueAfter(move)
        : sum([true, false].map((passed) => after(move, passed).chance * valueAfter({ ...move, passed }))) - testCost,
    );
  const withoutAnswer = () =>
    remembered('without', () => bruteValueUnderAnyRules({ ...scenario, tests: scenario.tests - 1 }, moves));
  /** Every mean that `count` like answers can give, when the first test is `move` and any later bar may be chosen. */
  const meansAfter = (move, passed, count) => {
    let runs = [after(move, passed).bars];
    for (let made = 1; made < count; made++) {
      const barsFor = (bars) => (scenario.bar === 'chosen' ? bars.slice(1).map(({ value }) => value) : [undefined]);
      runs = runs.flatMap((bars) => barsFor(bars).map((atLeast) => answer(bars, passed, atLeast, passShare).bars));
    }
    return count <= testsLeft ? runs.map(meanOf) : [];
  };
  const width = (i) => cards[i].at(-1).value - cards[i][0].value;

  return (c, played, better) => {
    const tests = (move) => move.kind === 'test' && move.candidate === c.candidate;
    const gainsMore = () =>
      c.played === played.candidate &&
      near(c.gain, gain(better)) &&
      near(c.playedGain, gain(played)) &&
      above(c.gain, c.playedGain);
    const reaches = (passed, count, mean) => meansAfter(better, passed, count).some((one) => near(one, mean));
    const checks = {
      'move-the-bar': () => [
        tests(played),
        tests(better),
        c.playedBar === played.atLeast,
        c.betterBar === better.atLeast,
        above(worth(better), worth(played)),
      ],
      'gone-for-good': () => [order === 'no-return', c.candidate === better.candidate, c.candidate < played.candidate],
      'mind-the-order': () => [
        order === 'sequential',
        tests(better),
        played.kind === 'test',
        c.candidate < played.candidate,
      ],
      'not-worth-the-price': () => [
        tests(played),
        c.price === testCost,
        above(c.price, c.gain),
        near(c.gain, Math.max(0, worth(played) + testCost - withoutAnswer())),
      ],
      'hold-out': () => [
        order === 'no-return',
        c.candidate === played.candidate,
        better.candidate > c.candidate,
        near(c.mean, means[c.candidate]),
        near(c.later, worth(better)),
        above(c.later, c.mean),
      ],
      'keep-testing': () => [
        played.kind === 'hire',
        tests(better),
        c.gain > 0,
        near(c.gain, worth(better) - worth(played)),
      ],
      'highest-mean': () => [
        played.kind === 'hire',
        c.places === places,
        shows(c.higher, places - 1),
        c.hired.candidate === played.candidate,
        near(c.hired.mean, means[played.candidate]),
        above(c.higher.mean, c.hired.mean),
      ],
      'last-place': () => [
        places > 1,
        tests(better),
        gainsMore(),
        reaches(c.passed, 1, c.after),
        shows(c.rival, c.passed ? places - 1 : places),
        c.rival.candidate !== c.candidate,
        c.passed
          ? above(c.after, c.rival.mean) && !above(means[c.candidate], c.rival.mean)
          : above(c.rival.mean, c.after) && !above(c.rival.mean, means[c.candidate]),
      ],
      'wasted-test': () => [
        tests(played),
        near(c.worth, worth(played)),
        near(c.withoutAnswer, withoutAnswer()),
        !above(c.worth - 1e-7, c.withoutAnswer),
      ],
      'test-the-leader': () => [
        places === 1,
        tests(better),
        shows(c, 0),
        shows(c.rival, 1),
        above(c.mean, c.rival.mean),
        reaches(false, c.fails, c.after),
        above(c.rival.mean, c.after),
      ],
      'two-passes': () => [
        places === 1,
        tests(better),
        shows(c.leader, 0),
        c.passes > 1,
        reaches(true, 1, c.afterOne),
        !above(c.afterOne, c.leader.mean),
        reaches(true, c.passes, c.after),
        above(c.after, c.leader.mean),
      ],
      'skip-the-widest': () => [
        tests(played),
        !tests(better),
        c.min === cards[c.candidate][0].value,
        c.max === cards[c.candidate].at(-1).value,
        cards.every((_, i) => i === c.candidate || width(i) < width(c.candidate)),
      ],
      'best-challenger': () => [
        places === 1,
        tests(better),
        shows(c.leader, 0),
        above(c.leader.mean, means[c.candidate]),
        reaches(true, 1, c.after),
        above(c.after, c.leader.mean),
        gainsMore(),
      ],
    };
    return checks[c.idea]().every(Boolean);
  };
}
