import type { ScenarioFile } from '../model/scenario-file.ts';

// One scenario for each wider rule. Each was mined so that its rule changes the best play.

export const paidTests: ScenarioFile = {
  name: 'Paid trials',
  story: 'Four applicants, and every trial day comes out of your budget.',
  lesson: 'Pay for a test only where the upside covers its price. The lowest average can be the best buy.',
  tests: 4,
  testCost: 3,
  candidates: [
    { name: 'The all-rounder', cv: 'Solid, and now and then superb', values: [30, 50, 60, 100], weights: [3, 2, 4, 1] },
    { name: 'The freelancer', cv: 'Good, if they turn up', values: [0, 60, 70], weights: [2, 1, 2] },
    { name: 'The assistant', cv: 'Willing, but limited', values: [10, 20, 40, 60], weights: [2, 3, 3, 2] },
    { name: 'The inventor', cv: 'Mostly sketches, two patents', values: [0, 10, 80, 100], weights: [1, 4, 1, 1] },
  ],
};

export const teamOfTwo: ScenarioFile = {
  name: 'A team of two',
  story: 'Four applicants for two desks. You score what both hires are worth.',
  lesson: 'Test where the last place is decided: start with the runner-up, not the favourite.',
  tests: 3,
  hires: 2,
  candidates: [
    { name: 'The intern', cv: 'Green, with rare flashes', values: [20, 80], weights: [4, 1] },
    { name: 'The contractor', cv: 'Strong on a good project', values: [20, 80, 90], weights: [3, 4, 1] },
    { name: 'The expert', cv: 'Usually the best in the room', values: [10, 50, 90, 100], weights: [1, 1, 1, 3] },
    { name: 'The returner', cv: 'Back after a long break', values: [0, 30, 70], weights: [2, 3, 2] },
  ],
};

export const setTheBar: ScenarioFile = {
  name: 'Set the bar',
  story: 'You have two tests, and you decide how hard each one is.',
  lesson: 'An even chance is not the best question. Put the bar where the answer changes your hire.',
  tests: 2,
  bar: 'chosen',
  candidates: [
    { name: 'The apprentice', cv: 'Still learning the trade', values: [0, 50, 70], weights: [4, 1, 2] },
    { name: 'The favourite', cv: 'Glowing references, bar one', values: [20, 70, 80, 100], weights: [2, 2, 3, 2] },
    { name: 'The newcomer', cv: 'Nobody has seen their work', values: [0, 20, 60, 80], weights: [4, 4, 1, 2] },
    { name: 'The outsider', cv: 'Odd, and possibly a genius', values: [10, 30, 50, 100], weights: [3, 2, 1, 1] },
  ],
};

export const onTheSpot: ScenarioFile = {
  name: 'On the spot',
  story: 'At a job fair, whoever leaves your stand signs with another firm.',
  lesson: 'Compare each applicant with what the rest of the queue promises, and ask less as it shortens.',
  tests: 3,
  order: 'no-return',
  candidates: [
    { name: 'The early bird', cv: 'Keen, at least', values: [0, 60, 80], weights: [4, 4, 1] },
    { name: 'The designer', cv: 'A hit or a miss', values: [30, 90], weights: [4, 3] },
    { name: 'The engineer', cv: 'Rarely disappoints', values: [30, 60, 100], weights: [1, 4, 3] },
    { name: 'The analyst', cv: 'Hard to read', values: [20, 30, 70, 100], weights: [4, 4, 3, 2] },
    { name: 'The latecomer', cv: 'All or nothing', values: [0, 100], weights: [2, 1] },
  ],
};
