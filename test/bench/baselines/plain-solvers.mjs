// The solvers as one would first write them. Each takes a built scenario and gives the value of its start.

/** One object for each belief, with the children made on first use. */
function beliefTrees({ candidates }) {
  let count = 0;
  const wrap = (belief) => {
    const children = [];
    const { mean, min, max } = belief;
    const after = (passed) => (children[Number(passed)] ??= wrap(belief.after(passed)));
    return { id: count++, mean, min, max, open: belief.testable && min < max, after };
  };
  const roots = new Map(candidates.map(({ prior }) => [prior, wrap(prior)]));
  return candidates.map(({ prior }) => roots.get(prior));
}

/** The sequential optimum by memoised recursion. It only leaves out tests of a value that is certain. */
export function sequentialRecursion(scenario) {
  const { passShare } = scenario;
  const roots = beliefTrees(scenario);
  const memo = new Map();
  function arrive(i, tests, best) {
    if (i === roots.length) return best;
    const key = `${i},${tests},${best}`;
    if (!memo.has(key)) memo.set(key, interview(i, roots[i], tests, best));
    return memo.get(key);
  }
  function interview(i, belief, tests, best) {
    const stop = arrive(i + 1, tests, Math.max(best, belief.mean));
    if (tests === 0 || !belief.open || belief.max <= best) return stop;
    const pass = interview(i, belief.after(true), tests - 1, best);
    const fail = interview(i, belief.after(false), tests - 1, best);
    return Math.max(stop, passShare * pass + (1 - passShare) * fail);
  }
  return arrive(0, scenario.tests, 0);
}

/** The sequential optimum by a bottom-up table over every mean and number of tests, with one path down for each mean. */
export function sequentialTable(scenario) {
  const { passShare, tests } = scenario;
  const roots = beliefTrees(scenario);
  const width = tests + 1;
  const firstSeen = new Map([[0, -1]]);
  const collect = (belief, depth, i) => {
    if (!firstSeen.has(belief.mean)) firstSeen.set(belief.mean, i);
    if (belief.open && depth < tests) for (const passed of [false, true]) collect(belief.after(passed), depth + 1, i);
  };
  roots.forEach((root, i) => {
    collect(root, 0, i);
  });
  const means = [...firstSeen.keys()];
  const rowOf = new Map(means.map((mean, row) => [mean, row * width]));
  let next = new Float64Array(means.length * width);
  let layer = new Float64Array(next.length);
  for (const [mean, at] of rowOf) next.fill(mean, at, at + width);

  for (let i = roots.length - 1; i >= 0; i--) {
    const aboveBest = new Map();
    const paths = Array.from({ length: width }, () => new Float64Array(width));
    const interview = (belief, depth, best) => {
      const at = rowOf.get(Math.max(best, belief.mean));
      if (depth === tests || !belief.open || belief.max <= best) return next.subarray(at, at + width);
      const shared = belief.min >= best;
      if (shared && aboveBest.has(belief)) return aboveBest.get(belief);
      const pass = interview(belief.after(true), depth + 1, best);
      const fail = interview(belief.after(false), depth + 1, best);
      const row = shared ? new Float64Array(width) : paths[depth];
      row[0] = next[at];
      for (let t = 1; t < width - depth; t++) {
        row[t] = Math.max(next[at + t], passShare * pass[t - 1] + (1 - passShare) * fail[t - 1]);
      }
      if (shared) aboveBest.set(belief, row);
      return row;
    };
    for (const [mean, seen] of firstSeen) if (seen < i) layer.set(interview(roots[i], 0, mean), rowOf.get(mean));
    [next, layer] = [layer, next];
  }
  return next[tests];
}

/** The free optimum by memoised recursion. It drops who cannot be the best, and treats equal beliefs as one. */
export function freeRecursion(scenario) {
  const { passShare } = scenario;
  const memo = new Map();
  function value(all, tests) {
    const anchor = all.reduce((best, belief) => (belief.min > best.min ? belief : best));
    const beliefs = all.filter((belief, i) => belief.max > anchor.min || i === all.indexOf(anchor));
    let best = Math.max(...beliefs.map(({ mean }) => mean));
    if (tests === 0 || beliefs.length === 1) return best;
    const key = `${tests}|${beliefs.map(({ id }) => id).sort((a, b) => a - b)}`;
    if (memo.has(key)) return memo.get(key);
    beliefs.forEach((belief, i) => {
      if (!belief.open || beliefs.indexOf(belief) < i) return;
      const after = (passed) => value(beliefs.with(i, belief.after(passed)), tests - 1);
      best = Math.max(best, passShare * after(true) + (1 - passShare) * after(false));
    });
    memo.set(key, best);
    return best;
  }
  return value(beliefTrees(scenario), scenario.tests);
}
