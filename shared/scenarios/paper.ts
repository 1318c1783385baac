import type { ScenarioFile } from '../model/scenario-file.ts';

// Games of the kinds that ALG_iid and ALG_gen were made for.

export const farTail: ScenarioFile = {
  name: 'The far tail',
  story: 'Sixteen applicants look alike. One in 64 is worth 1,000.',
  lesson: 'A run of passes is a cheap test of a far tail, because most runs end at the first or second test.',
  tests: 15,
  candidates: [
    { name: 'Applicant', cv: 'Rarely, a genius', count: 16, values: [1, 10, 100, 1000], weights: [48, 12, 3, 1] },
  ],
};

export const longShots: ScenarioFile = {
  name: 'Seventy long shots',
  story: 'Twenty applicants are steady. Seventy are worth nothing, or 300 once in 16.',
  lesson: 'Test those who could be the best of all, whatever their average.',
  tests: 80,
  candidates: [
    { name: 'Steady', cv: 'No surprises', count: 20, values: [20, 30] },
    { name: 'Long shot', cv: 'All or nothing', count: 70, values: [0, 300], weights: [15, 1] },
  ],
};
