import { number, plural } from './format.ts';
import { translated } from './language.ts';

const RUN_STEPS = {
  chances: 'p ← each member’s chance of being the subset’s best',
  passes: 'passes ← ⌈log₂(1/q)⌉, where q = max(p, 1/k′) / 4',
  loop: 'for each member in order, while tests remain:',
  test: 'test, and after a pass test again',
  moveOn: 'at a fail, go on to the next',
  hire: 'once they have their passes, hire them and stop',
  fallback: 'if nobody was hired, hire the highest current average',
};

export const algorithms = translated('algorithms', {
  title: 'The paper’s algorithms',
  intro:
    'There are n candidates, and you have k yes-or-no tests. How much of the best can you be sure to get? Watch three answers, take their steps yourself, and then play a match against each on its own ground.',
  source: 'From Hoefer, Schewior and Schmand, “Stochastic Probing with Increasing Precision”, IJCAI 2021.',
  all: 'All three algorithms',
  watch: 'Step through',
  beIt: 'Be the algorithm',
  playAgainst: (name: string): string => `Play against ${name}`,
  seeHow: (name: string): string => `See how ${name} works`,
  matchOn: (match: number, scenario: string): string => `Match ${match}: ${scenario}.`,
  longRun: (name: string, share: string): string =>
    `Three rounds hold some luck. In the long run, ${name} earns ${share} of the reveal bound here. No strategy can expect more than that bound.`,
  seriesOver: 'Back to the three algorithms',
  back: 'Step back',
  next: 'Next',
  run: 'Play the steps',
  step: 'Step',
  stepOf: (step: number, steps: number): string => `Step ${step} of ${steps}`,
  keys: 'The keys ← and → or a clicker step, and the space bar plays and pauses.',
  showValues: 'Show hidden values',
  newDraw: 'New draw',
  pseudoCode: 'Pseudo-code',
  outOfReach: 'too large to solve',
  tooLargeToShow: (candidates: number, tests: number): string =>
    `This page shows up to ${number(candidates)} candidates and ${number(tests)} tests. For a larger scenario, use “shortlist explain” in a terminal.`,
  tooLargeToSolve:
    'This scenario is too large for this algorithm to work out here. Try fewer candidates, tests or values.',
  paperRulesOnly:
    'This scenario is shown under the paper’s rules: one hire, free tests, a fixed bar, and nobody is dismissed.',
  idle: 'With 50 tests or fewer, ALG_gen never tests. Its eager variant uses the same method at any size.',
  ideaTitle: 'The idea',
  weakTitle: 'Where it is weak',

  inBrief: {
    'alg-iid':
      'For candidates who are all alike. It goes down the list, drops each one at their first fail, and hires the first who passes about log₂ min(n, k + 1) tests in a row.',
    'alg-gen':
      'For unlike candidates. It builds a pool with a high expected maximum and draws a small subset from it. It then hires the first to finish a run of passes, which is shorter for those who are likelier to be the best.',
    sequential:
      'The best strategy that never goes back to test an earlier candidate. At each step it compares the worth of testing again with the worth of moving on.',
  },
  ideas: {
    'alg-iid':
      'Each pass halves what is left, so r passes prove the top 1/2ʳ. The best of m candidates is worth no more, on average, than someone from the top 1/m. Such a run is cheap to look for: half of the candidates fail at once and a quarter at the second test, so each costs fewer than two tests on average. The budget reaches about k/2 candidates, which gives a constant chance that one of them finishes.',
    'alg-gen':
      'Someone who is the best with chance p can add no more than their own top p brings, so it asks each for a run that proves such a top part. Dividing by 4 makes early hires rare enough that every member is likely to get a turn. The floor of 1/k′ keeps the runs short. A member costs about two tests, so the small subset seldom uses up the budget, and a random subset keeps a constant share of the pool’s expected maximum.',
    sequential:
      'Of everyone left behind, only the best average can still matter. So a position is just the current candidate, their answers, the tests left and that best so far. There are few enough of these to work them all out, from the last candidate back to the first. Moving on is worth the next candidate’s position, with the best so far brought up to date. After the last candidate, a position is worth its best so far, who is then hired. Once the best so far is high enough, a test is unlikely to change the hire, and is better saved.',
  },
  weaknesses: {
    'alg-iid':
      'It never reads the distributions, and if nobody finishes a run it hires at random, even someone who failed. Where values lie close together, or one candidate is plainly ahead, it can earn less than hiring blind. That does not break its theorem, which promises a share of the bound for alike candidates, and not a win over any other strategy. Its gain shows where a rare value is very large.',
    'alg-gen':
      'With 50 tests or fewer it does not test at all, and with more it ignores at least nine in ten of a large pool and leaves most tests unused. That does not break its theorem, which promises only a share that does not shrink as the game grows. With k ≤ 50, the highest average already earns at least 1/51 of the bound.',
    sequential:
      'It cannot return to someone who looks better later, so a player who may go back can beat it, and the order of the list matters. Its theorem compares it only with strategies that keep to the same order. It also needs every distribution in full, and far more computing than the other two.',
  },
  guarantees: {
    'alg-iid':
      'The paper’s guarantee: for alike candidates, ALG_iid earns at least 1\u00a0−\u00a0e^(−1/4)\u00a0≈\u00a022% of the reveal bound as n and k grow, whatever the distribution.',
    'alg-gen':
      'The paper’s guarantee: ALG_gen earns a constant share of the reveal bound, for any distributions and any n and k. The constant is small: it is at most what the rule for 50 tests or fewer secures, about 2%.',
    'alg-gen-eager': 'This variant is ours, and has no guarantee.',
    sequential:
      'The paper’s guarantee: this optimum can be worked out in polynomial time. ALG_iid and ALG_gen keep to the order too, so it earns at least as much as either.',
  },

  code: {
    'alg-iid': {
      plan: 'r ← ⌈log₂ min(n, k + 1)⌉',
      loop: 'for each candidate in order, while tests remain:',
      test: RUN_STEPS.test,
      moveOn: RUN_STEPS.moveOn,
      hire: 'after r passes in a row, hire them and stop',
      fallback: 'if nobody was hired, hire one of all n at random',
    },
    'alg-gen': {
      smallBudget: 'if k ≤ 50, hire the highest average and stop',
      pool: 'k ← min(k, n − 1); pool ← k + 1 candidates, each time adding whoever raises its expected maximum most',
      subset: 'subset ← k′ of the pool at random, with k′ the largest power of two ≤ k/10',
      ...RUN_STEPS,
    },
    'alg-gen-eager': {
      pool: 'subset ← k′ = ⌈k/2⌉ candidates, each time adding whoever raises its expected maximum most',
      ...RUN_STEPS,
    },
    sequential: {
      plan: 'from the last candidate back, work out the worth of every (candidate, answers, tests left, best so far)',
      loop: 'for each candidate in order:',
      weigh: 'testing ← mean worth after a pass or a fail',
      test: 'if testing > moving on, test and compare again',
      moveOn: 'else best ← max(best, their average); go on',
      fallback: 'hire the highest average',
    },
  },

  says: {
    start: (name: string, candidates: number, tests: number): string =>
      `${name} has n = ${number(candidates)} candidates and k = ${number(tests)} tests, and must hire one. A test asks whether a candidate’s hidden value is in the top part of what is still possible for them.`,
    run: (candidates: number, tests: number, seen: number, passes: number, share: string): string =>
      `It aims at the best of min(${candidates}, ${tests} + 1) = ${seen} candidates, and so at the top 1/${seen}. That takes r = ${passes} passes in a row, which prove the top ${share}.`,
    solved: (value: string): string =>
      `Before the first test, it works out every position’s worth: the value that it expects to hire if it plays on perfectly. The start is worth ${value}.`,
    largeBudget: (tests: number): string =>
      `It has ${number(tests)} tests, which is more than 50, so it goes on to build a pool.`,
    poolStarts: (name: string, maximum: string, _size: number): string =>
      `The pool starts with the highest average: ${name}, with ${maximum}. Its expected maximum is the average of its best true value.`,
    poolGrows: (name: string, maximum: string, size: number): string =>
      `It keeps adding whoever raises the expected maximum most. Member ${size} is ${name}, and the expected maximum is now ${maximum}.`,
    poolFull: 'The pool is full.',
    subset: (size: number, tests: number): string =>
      `It draws k′ = ${size} of the pool at random, and will test only these. At about two tests each, its ${tests} tests will seldom run out.`,
    chances: (name: string, chance: string): string =>
      `It works out each member’s chance p of having the subset’s highest value. Ties go to the earlier one. The likeliest is ${name}, with ${chance}.`,
    passes: (name: string, chance: string, size: number, asked: string, passes: number, proved: string): string =>
      `${name} must be in the top q = max(${chance}, 1/${size}) / 4 = ${asked}. The shortest run that proves this has ${passes} passes, for the top ${proved}.`,
    passed: 'The answer: a pass.',
    failed: 'The answer: a fail.',
    trueValue: (value: string): string => `The true value is ${value}.`,
  },

  legend: { averages: 'Tiles show averages.', pool: 'pool', subset: 'subset' },
  figure: {
    strip: (name: string): string => `${name}: what is still possible`,
    proves: (share: string, mean: string): string => `A full run proves the top ${share}, averaging ${mean} ↑`,
    testsUsed: 'Tests used',
    usualTests: (met: number): string => `Usual for ${plural(met, 'candidate', 'candidates')}`,
    growth: 'The pool’s expected maximum, by its size',
    members: (from: number, to: number, size: number): string =>
      to - from + 1 === size ? 'Subset' : `Subset, ${from}–${to} of ${size}`,
    chance: 'Chance p',
    asked: 'Top q',
    passes: 'Passes',
    onlyBest:
      'It meets the candidates in order, and can hire anyone at the end. Of those left behind, it needs to remember only the best average so far.',
    best: 'Best so far',
    testing: (name: string): string => `Testing ${name}`,
    movingOn: 'Moving on',
    up: '▲ test',
    down: '▼ move on',
    axis: 'a test’s gain, by the best so far',
    paysUpTo: (best: string): string => `This test stops paying once the best so far is above about ${best}.`,
    neverPays: 'This test does not pay, whatever the best so far is.',
    howToRead: 'The line marks the best so far. Where its bar points up, a test pays.',
  },

  compare: {
    title: 'What it earns on average',
    blind: 'Hiring blind',
    bound: 'Reveal bound',
    guarantee: 'Guarantee',
    candidates: 'Candidates, n',
    tests: 'Tests, k',
    share: (share: string): string => `It earns ${share} of the reveal bound.`,
    shareAtLeast: (share: string): string => `It earns at least ${share} of the reveal bound.`,
    belowBlind: 'Here that is less than hiring blind.',
    sampled: 'Its value is averaged over sampled subsets.',
    noGuarantee: 'It does not cover this scenario, whose candidates differ or whose tests do not halve.',
    boundIs:
      'The reveal bound is what someone earns who sees k + 1 true values outright and hires the best. No way of using k tests beats it.',
  },

  ask: {
    whereToStart:
      'You are the algorithm. You meet the candidates in order, and may pass over any without a test. What do you do first?',
    run: (candidates: number, tests: number): string =>
      `You are the algorithm, with n = ${candidates} candidates and k = ${tests} tests. How many passes in a row do you ask for?`,
    passes: (name: string, chance: string, size: number): string =>
      `The subset has k′ = ${size} members, and ${name} is its best with chance p = ${chance}. How many passes do you ask of them?`,
    move: 'What does the algorithm do now?',
    test: (name: string): string => `Test ${name}`,
    testAgain: (name: string): string => `Test ${name} again`,
    hire: (name: string): string => `Hire ${name}`,
    hireLeader: 'Hire the highest average',
    hireByLot: 'Hire at random',
    right: 'Right.',
    wrong: 'Not quite.',
    passed: (name: string): string => `${name} passes.`,
    failed: (name: string): string => `${name} fails.`,
    hired: (name: string): string => `${name} is hired.`,
    done: (right: number, steps: number): string => `You took ${right} of ${steps} steps rightly at the first try.`,
    again: 'Try a new draw',
  },
});
