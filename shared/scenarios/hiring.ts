import type { ScenarioFile } from '../model/scenario-file.ts';

export const safeOrLongShot: ScenarioFile = {
  name: 'Safe hands or a long shot',
  story: 'Two applicants are known quantities. Three could be a disaster, or the best hire you ever made.',
  lesson: 'Spend tests where the answer could change your mind: on the widest spread, not the best average.',
  tests: 4,
  candidates: [
    { name: 'The veteran', cv: 'Twelve steady years in the same job', values: [50, 60, 70], weights: [1, 2, 1] },
    {
      name: 'The insider',
      cv: 'Knows the firm, and the firm knows them',
      values: [40, 50, 60, 70, 80],
      weights: [1, 3, 4, 3, 1],
    },
    {
      name: 'The graduate',
      cv: 'Top marks, no experience',
      values: [10, 30, 50, 70, 90, 110],
      weights: [2, 4, 4, 3, 2, 1],
    },
    { name: 'The switcher', cv: 'A star in a different field', values: [0, 20, 40, 90, 120], weights: [3, 4, 3, 3, 2] },
    { name: 'The founder', cv: 'Two start-ups, both gone', values: [0, 10, 30, 150], weights: [4, 3, 2, 3] },
  ],
};

export const twoCandidates: ScenarioFile = {
  name: 'Two finalists',
  story: 'Two finalists and four possible values. Three tests are few enough to work out the best plan in your head.',
  lesson: 'Let each answer choose the next test, and three are always enough to find the better of the two.',
  tests: 3,
  candidates: [
    { name: 'Finalist', cv: 'Each of four values is equally likely', count: 2, values: [0, 1 / 3, 2 / 3, 1] },
  ],
};

export const eightAlike: ScenarioFile = {
  name: 'Eight alike applicants',
  story: 'Eight applicants sent much the same CV. Only tests can tell them apart.',
  lesson: 'Do not give everyone one test. Drop those who fail, and ask more of those who pass.',
  tests: 8,
  candidates: [{ name: 'Applicant', cv: 'Anywhere from 1 to 100', count: 8, family: 'uniform', min: 1, max: 100 }],
};

export const rareStar: ScenarioFile = {
  name: 'A rare star',
  story: 'Most of these twelve are ordinary. One applicant in twenty-five is worth ten of the rest.',
  lesson: 'When the prize sits in the tail, one pass says little. Only a run of passes finds a star.',
  tests: 10,
  candidates: [
    {
      name: 'Applicant',
      cv: 'Probably ordinary, possibly a star',
      count: 12,
      values: [10, 20, 40, 100, 300],
      weights: [46, 30, 14, 6, 4],
    },
  ],
};

export const interviewDay: ScenarioFile = {
  name: 'Interview day',
  story:
    'Six candidates come in one after another. Once you call in the next, the earlier ones have gone home, though you can still hire them.',
  lesson: 'Without a way back, each test is a choice between learning more now and saving it for someone later.',
  tests: 6,
  order: 'sequential',
  candidates: [
    { name: 'Nine o’clock', cv: 'Solid references', values: [40, 50, 60, 70], weights: [1, 3, 3, 1] },
    {
      name: 'Ten o’clock',
      cv: 'A thin CV with one bright spot',
      values: [10, 30, 50, 80, 100],
      weights: [2, 3, 2, 2, 1],
    },
    { name: 'Eleven o’clock', cv: 'Good on paper', values: [30, 50, 60, 70, 90], weights: [2, 3, 3, 2, 1] },
    { name: 'One o’clock', cv: 'Came through an agency', values: [20, 40, 60, 80], weights: [1, 1, 1, 1] },
    { name: 'Two o’clock', cv: 'Referees disagree sharply', values: [0, 20, 90, 110], weights: [3, 3, 3, 1] },
    { name: 'Three o’clock', cv: 'A late application', values: [20, 40, 60, 80, 100], weights: [2, 4, 3, 2, 1] },
  ],
};

export const bigSearch: ScenarioFile = {
  name: 'The big search',
  story: 'A hundred applicants. You cannot test them all, so decide whom to look at twice.',
  lesson: 'In a large pool, move on at the first fail and save your tests for a long run of passes.',
  tests: 100,
  candidates: [{ name: 'Applicant', cv: 'Anywhere from 1 to 100', count: 100, family: 'uniform', min: 1, max: 100 }],
};
