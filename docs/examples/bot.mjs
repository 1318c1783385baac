// Tests whoever has the most promise, then hires the best mean.
export default {
  name: 'Optimist',
  move({ candidates }) {
    const free = candidates.filter((c) => !c.gone);
    const leader = highest(free, (c) => c.mean);
    const open = free.filter((c) => c.canTest && c.min < c.max && c.max > leader.mean);
    if (open.length === 0) return { hire: candidates.indexOf(leader) };
    return { test: candidates.indexOf(highest(open, (c) => c.mean + c.max)) };
  },
};

function highest(list, score) {
  return list.reduce((best, c) => (score(c) > score(best) ? c : best));
}
