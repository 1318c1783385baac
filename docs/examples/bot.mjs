// Keeps testing whoever looks best. Could a long shot be worth a test?
export default {
  name: 'Front-runner',
  move(view) {
    const { candidates } = view;
    const ranking = [...candidates.keys()]
      .filter((i) => candidates[i].canHire)
      .sort((a, b) => candidates[b].mean - candidates[a].mean);
    const next = ranking.find((i) => candidates[i].canTest);
    return next === undefined ? { hire: ranking[0] } : { test: next };
  },
};
