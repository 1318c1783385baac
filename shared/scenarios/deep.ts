import type { ScenarioFile } from '../model/scenario-file.ts';

// Two deals of level 5 with fixed names. The lessons use them, so that a whole class can discuss the same cards.

export const darkHorse: ScenarioFile = {
  name: 'The dark horse',
  story: 'Four applicants and three tests. The obvious first test is not the best one.',
  lesson: 'A long shot may need every one of your tests to take the lead, so it has to be tested first.',
  tests: 3,
  candidates: [
    { name: 'The deputy', cv: 'Has done the job for a year', values: [50, 60, 70], weights: [1, 1, 1] },
    { name: 'The consultant', cv: 'Usually decent, now and then superb', values: [30, 50, 100], weights: [5, 6, 2] },
    { name: 'The dropout', cv: 'Self-taught, and just possibly a genius', values: [10, 20, 100], weights: [3, 4, 1] },
    { name: 'The intern', cv: 'Probably not ready', values: [0, 50, 80], weights: [6, 1, 1] },
  ],
};

export const fiveFinalists: ScenarioFile = {
  name: 'Five finalists',
  story: 'Two solid applicants, three outsiders, and too few tests for all of them.',
  lesson: 'The lowest average can be the best first test, if a run of passes would put it far ahead.',
  tests: 3,
  candidates: [
    { name: 'The artist', cv: 'Hard to place, at times brilliant', values: [0, 20, 30, 100], weights: [6, 6, 3, 2] },
    { name: 'The manager', cv: 'Reliable, with good references', values: [50, 70, 80], weights: [6, 5, 2] },
    { name: 'The analyst', cv: 'Sound, and may be hiding more', values: [50, 100], weights: [5, 1] },
    { name: 'The returner', cv: 'Five years out of the field', values: [0, 50, 90], weights: [5, 4, 1] },
    { name: 'The trainee', cv: 'Keen, and still learning', values: [30, 70], weights: [4, 1] },
  ],
};
