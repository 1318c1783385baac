import type { ScenarioId } from '../scenarios/index.ts';
import type { Expected, Lesson } from './lesson.ts';

/** The figures in the exercises' answers. A test works each out again with the solvers. */
export const WORKED = {
  run: { passes: 4, provedMean: 325, testsEach: 1.875 },
  small: { finishes: 0.375, value: 46.9, bound: 68.4 },
  pool: { size: 81, subset: 8, likely: 4, unlikely: 5 },
  lastTest: { testing: 65, movingOn: 50 },
} as const;

function expected(scenario: ScenarioId, tests: number, row: number[]): Expected {
  const [blind, iid, gen, sequential, revealBound] = row;
  return { scenario, tests, values: { blind, 'alg-iid': iid, 'alg-gen': gen, sequential, revealBound } };
}

const { run, small, pool, lastTest } = WORKED;

export const algorithmsLesson: Lesson = {
  title: 'Three algorithms',
  summary:
    'For an algorithms course. Students play unaided, meet the paper’s three algorithms, and then play against each.',
  settings: {
    plan: [
      { scenario: 'far-tail', mode: 'solo', seconds: 150 },
      { scenario: 'long-shots', mode: 'solo', seconds: 180 },
      { scenario: 'far-tail', mode: 'solo', seconds: 120 },
      { scenario: 'long-shots', mode: 'solo', seconds: 180 },
      { scenario: 'interview-day', mode: 'solo', seconds: 120 },
    ],
    bots: ['alg-iid', 'alg-gen', 'sequential'],
  },
  aim: 'Students can state ALG_iid, ALG_gen and the sequential optimum, and say why a constant share of an upper bound is all that the first two promise. They need expected values, geometric series and the idea of a dynamic program.',
  timing: [
    [
      3,
      'Show the projector view and let everyone join. Say: “Hire one person. Each test tells you whether someone is in the top half of what is left.”',
    ],
    [7, 'Rounds 1 and 2, without advice. Ask a few students for the rule that they followed.'],
    [8, 'Step through ALG_iid on its page, and give the idea of its proof. Students do exercises 1 and 2.'],
    [3, 'Round 3, against ALG_iid on its own ground. Students can replay its moves and reasons on their phones.'],
    [
      10,
      'Step through ALG_gen, and give the idea of its proof. Students do exercise 4, or “Be the algorithm” on their phones.',
    ],
    [4, 'Round 4, against ALG_gen.'],
    [6, 'Step through the sequential optimum. Students do exercise 5.'],
    [3, 'Round 5, against the sequential optimum. It cannot be beaten on average here, only matched.'],
    [6, 'The debrief: the class beside the algorithms and the bound, before and after. Set exercise 3 as homework.'],
  ],
  pages: [
    ['Step through ALG_iid', 'algorithms/alg-iid'],
    ['Step through ALG_gen', 'algorithms/alg-gen'],
    ['Step through the sequential optimum', 'algorithms/sequential'],
  ],
  proofs: [
    [
      'Why ALG_iid earns a constant share',
      [
        'The yardstick is the reveal bound: see k + 1 true values, and hire the best. No strategy beats it, because k tests and one hire touch at most k + 1 candidates. For alike candidates it is the expected maximum of m = min(n, k + 1).',
        'A given candidate is the best of m with chance 1/m, and no event of that chance has a higher average than the top 1/m itself. So the bound is at most the average of the top 1/m. A run of r = ⌈log₂ m⌉ passes proves at least that much, so a finished run is worth the whole bound.',
        'It remains to finish a run. One candidate does with chance 2⁻ʳ, which is more than 1/(2m). A candidate costs fewer than two tests on average, so in a large game the budget reaches about m/2 of them or more. All of those fail with chance at most (1 − 1/(2m))^(m/2), which tends to e^(−1/4). That leaves 1 − e^(−1/4) ≈ 22%.',
      ],
    ],
    [
      'Why ALG_gen earns a constant share',
      [
        'Each step gives up only a constant factor. A greedy pool of k + 1 has an expected maximum within a constant of the bound. A random subset of more than a twentieth of k keeps about that share of it, because the pool’s best is drawn that often.',
        'If a member is the subset’s best with chance p, they add at most p times the average of their own top p. ALG_gen asks for a run that proves the top q = max(p, 1/k′)/4. That has at least the same average, and is finished with chance more than q/2, so with at least p/8.',
        'The values of q add up to at most 1/2, so each member’s turn comes with chance at least 1/2. The members need two tests each on average and there are ten for each, so the budget seldom runs out. With k ≤ 50 none of this is needed: the best average alone is at least 1/51 of the bound.',
      ],
    ],
    [
      'Why the sequential optimum is quick to compute',
      [
        'Once a candidate is left behind, their average is final. Only the best of those averages can matter. So a position is the current candidate, their interval, the tests left and the best so far.',
        'An interval inside one value is never worth a test. A distribution with v values therefore has at most v − 1 useful intervals at each depth, and the number of positions is polynomial. Each is worth the larger of moving on and the mean of a pass and a fail.',
      ],
    ],
  ],
  exercises: [
    [
      '1. There are 16 candidates and 15 tests. The values 1, 10, 100 and 1,000 have weights 48, 12, 3 and 1. What run does ALG_iid ask for, and what is someone worth who finishes it?',
      `It asks for log₂ 16 = ${run.passes} passes. They prove the top 4 of the 64 weights, which average (3 · 100 + 1,000)/4 = ${run.provedMean}.`,
    ],
    [
      '2. In that game, how many tests does one candidate cost on average, while the budget lasts?',
      `The first test is always made, the second half of the time, and so on: 1 + 1/2 + 1/4 + 1/8 = ${run.testsEach}. However long the run, it stays below 2.`,
    ],
    [
      '3. Four candidates are each worth 100 with chance 1/4, and otherwise 0. There are 3 tests. Find the reveal bound, the chance that ALG_iid finishes a run, and its value.',
      `The bound is 100 · (1 − (3/4)⁴) = ${small.bound}. The run is 2 passes. It is finished by pass, pass or by fail, pass, pass, so with chance 1/4 + 1/8 = ${small.finishes}, and is then worth 100. The other five lines of answers have chance 1/8 each, and end in a random hire that is worth 15 on average. In all that is ${small.value}.`,
    ],
    [
      '4. ALG_gen has 90 candidates and 80 tests. How large are its pool and its subset? How many passes does it ask of a member who is the best with chance 40%, and of one with 5%?',
      `The pool has ${pool.size}, and the subset ${pool.subset}. For 40%, q = 0.1, and the first power of 1/2 below that takes ${pool.likely} passes. For 5% the floor of 1/8 applies, so q = 1/32, which takes ${pool.unlikely}.`,
    ],
    [
      '5. The last candidate is worth 0 or 100 with equal chances, one test is left, and the best so far is 30. What does the sequential optimum do? For which best so far does the test gain most?',
      `It tests. That is worth (100 + 30)/2 = ${lastTest.testing}, against ${lastTest.movingOn} for hiring the candidate untested. With a best so far of b, the test gains min(b, 100 − b)/2, which is largest at 50.`,
    ],
  ],
  questions: [
    [
      'Many of you beat ALG_gen. Is its theorem wrong?',
      'No. It promises a share of the bound on every input of every size, and not a good result on this one. It gives up large factors to keep the proof short.',
    ],
    [
      'The sequential optimum earns more than both. Why study the other two?',
      'It is the best in order, but that alone does not say how good that is. The other two also keep to the order, so their guarantees are what proves that it earns a constant share.',
    ],
  ],
  expect: [
    'ALG_iid earns 48% of the bound on the far tail, and ALG_gen 38% on the long shots. Each does much worse on the other’s ground.',
    'One round is mostly luck when the prize is rare. Compare the class’s average with the algorithms’, and not one student’s hire.',
    'The long shots are too many for an exact rating, so there it is measured against the sequential optimum and includes some luck.',
  ],
  figures: [
    expected('far-tail', 15, [22.94, 129.77, 22.94, 158.9, 268.32]),
    expected('long-shots', 80, [25, 53.48, 114.21, 285.41, 297.05]),
    expected('interview-day', 6, [56.36, 59.61, 56.36, 82.46, 85.17]),
  ],
};
