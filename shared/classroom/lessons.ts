import type { Request } from '../protocol/requests.ts';
import type { ScenarioId } from '../scenarios/index.ts';

/** The columns of a lesson's figures: keys of `shortlist solve`, and what a teacher calls them. */
export const YARDSTICKS = {
  blind: 'No tests',
  'alg-iid': 'ALG_iid',
  random: 'Random tests',
  sequential: 'Best in order',
  optimal: 'Perfect play',
  hindsight: 'Seeing every value',
} as const;

/** What `shortlist solve SCENARIO --tests K` gives, to two decimals. A test compares each with the solver. */
export interface Expected {
  scenario: ScenarioId;
  tests: number;
  values: Record<keyof typeof YARDSTICKS, number>;
}

type ClassRequest = Request<'class:create'>;

export interface Lesson {
  title: string;
  summary: string;
  settings: Pick<ClassRequest, 'bots' | 'rank' | 'tableSize'> & {
    plan: { scenario: ScenarioId; mode: 'solo' | 'market'; tests?: number; seconds: number }[];
    treatments?: { name: string; tests: number }[];
  };
  aim: string;
  timing: [minutes: number, step: string][];
  questions: [question: string, answer: string][];
  expect: string[];
  figures: Expected[];
}

function expected(scenario: ScenarioId, tests: number, row: number[]): Expected {
  const values = Object.fromEntries(Object.keys(YARDSTICKS).map((id, i) => [id, row[i]]));
  return { scenario, tests, values: values as Expected['values'] };
}

const mixed4 = expected('safe-or-long-shot', 4, [60, 56.18, 78.8, 93.31, 95.4, 99.2]);
const mixed2 = expected('safe-or-long-shot', 2, [60, 56.73, 72.13, 82.5, 87.83, 99.2]);
const alike2 = expected('eight-alike', 2, [50.5, 58.7, 68.38, 69.25, 69.25, 89.38]);
const alike4 = expected('eight-alike', 4, [50.5, 57.87, 74.08, 77.06, 77.06, 89.38]);
const alike8 = expected('eight-alike', 8, [50.5, 67.31, 79.79, 84.48, 84.5, 89.38]);

/** The mean of the four highest of the eight alike applicants. */
export const BEST_FOUR_OF_EIGHT = 72.72;

const say = (value: number): string => value.toFixed(1);

const JOIN = 'Show the projector view and let everyone join.';

const whereToLook: Lesson = {
  title: 'Where to look',
  summary: 'Five applicants and a few yes-or-no tests. Students find out which questions are worth asking.',
  settings: {
    plan: [
      { scenario: 'safe-or-long-shot', mode: 'solo', seconds: 120 },
      { scenario: 'safe-or-long-shot', mode: 'solo', seconds: 90 },
      { scenario: 'safe-or-long-shot', mode: 'solo', seconds: 90 },
      { scenario: 'safe-or-long-shot', mode: 'solo', tests: 2, seconds: 60 },
    ],
    bots: ['alg-iid', 'alg-gen', 'sequential', 'random'],
  },
  aim: 'Students learn that information is worth something only if it can change a decision, and that a good decision and a good outcome are two things. They need no mathematics beyond an average.',
  timing: [
    [3, `${JOIN} Say: “Hire one of five. Each test tells you whether someone is in the top half of what is left.”`],
    [3, 'Round 1, without advice. Afterwards, let students read the review on their phones.'],
    [2, 'Ask neighbours to agree on whom to test first, and why.'],
    [4, 'Rounds 2 and 3, on the same applicants with fresh hidden values.'],
    [1, 'Round 4, with only two tests.'],
    [7, 'The debrief: first moves, the costliest mistakes, and skill against luck.'],
  ],
  questions: [
    [
      'The founder has the lowest average. Why test them at all?',
      'You keep the upside and can walk away from the downside. After a fail you still have a safe hire, so a wide spread makes a test valuable.',
    ],
    [
      'What would you do differently if the veteran passed a test?',
      'Very little. A test whose answers both lead to the same hire is worth nothing.',
    ],
    [
      'Who hired someone worth 150? Did they play best?',
      'Not always. Compare their rating with their value: the rating counts only what their decisions cost.',
    ],
  ],
  expect: [
    `Hiring the best CV untested earns ${say(mixed4.values.blind)}. Four tests at random raise that to ${say(mixed4.values.random)}, and perfect play to ${say(mixed4.values.optimal)}.`,
    `Two well-placed tests (${say(mixed2.values.optimal)}) beat four random ones.`,
    'With four tests, it is best to start with the founder or the switcher, and another start costs little. With two, only the founder will do.',
    `ALG_iid never reads a CV. Here it earns ${say(mixed4.values['alg-iid'])}, less than not testing, so its rating is below zero.`,
  ],
  figures: [mixed4, mixed2],
};

const worthOfATest: Lesson = {
  title: 'What is a test worth?',
  summary: 'A randomised experiment on the class itself: three groups hire with two, four or eight tests.',
  settings: {
    plan: [120, 90, 90, 90].map((seconds) => ({ scenario: 'eight-alike', mode: 'solo', seconds })),
    treatments: [alike2, alike4, alike8].map(({ tests }) => ({ name: `${tests} tests`, tests })),
    bots: ['alg-iid', 'sequential', 'random'],
  },
  aim: 'Students measure the diminishing returns to information in their own data, and read a difference between randomised groups from its confidence interval.',
  timing: [
    [3, `${JOIN} Say that budgets differ, and that chance decided who got which.`],
    [2, 'Ask for a guess: how much more will eight tests earn than two? Write a few guesses down.'],
    [3, 'Round 1. Afterwards, let students read the review on their phones.'],
    [5, 'Rounds 2 to 4. Everyone stays in their group.'],
    [7, 'The debrief: the groups by hired value, then by rating. Return to the guesses.'],
  ],
  questions: [
    [
      'Why does twice the budget not bring twice the gain?',
      'The better your favourite already looks, the less likely another test is to change whom you hire.',
    ],
    [
      'A test costs 3 points of value. Would you buy two, four or eight?',
      'Four. Going from two to four brings more than the 6 that it costs; going on to eight brings less than 12.',
    ],
    [
      'The group with eight tests hired better people. Are they better at hiring?',
      'The groups were drawn at random, so the budget is the cause. The rating compares each student with perfect play on their own budget.',
    ],
  ],
  expect: [
    `Perfect play earns ${say(alike2.values.optimal)} with two tests, ${say(alike4.values.optimal)} with four and ${say(alike8.values.optimal)} with eight. Without tests it is ${say(alike2.values.blind)}.`,
    `So each of the first two tests adds ${say((alike2.values.optimal - alike2.values.blind) / 2)}, each of the next two ${say((alike4.values.optimal - alike2.values.optimal) / 2)}, and each of the last four ${say((alike8.values.optimal - alike4.values.optimal) / 4)}.`,
    'Two tests are easier to use perfectly than eight, so that group may lead the standings while hiring the weakest people.',
    'In a small class the interval of a difference may include zero. That is a lesson too: ask how many students it would take.',
  ],
  figures: [alike2, alike4, alike8],
};

const hiringMarket: Lesson = {
  title: 'The hiring market',
  summary: 'First alone, then at tables of four firms that want the same people. Waiting now has a price.',
  settings: {
    plan: [
      { scenario: 'eight-alike', mode: 'solo', tests: 4, seconds: 90 },
      { scenario: 'eight-alike', mode: 'solo', tests: 4, seconds: 60 },
      { scenario: 'eight-alike', mode: 'market', tests: 4, seconds: 20 },
      { scenario: 'eight-alike', mode: 'market', tests: 4, seconds: 15 },
    ],
    tableSize: 4,
    rank: 'value',
    bots: ['alg-iid', 'sequential', 'random'],
  },
  aim: 'Students see how competition changes a search: firms hire sooner and on less evidence, and what one firm does tells the others what it knows.',
  timing: [
    [2, JOIN],
    [4, 'Rounds 1 and 2: everyone hires alone.'],
    [1, 'Say: “Now four firms share these eight. You see whom rivals test, not the answer. Whoever is hired is gone.”'],
    [7, 'Rounds 3 and 4: markets. Bots take the empty chairs. End a round early if one table holds up the room.'],
    [6, 'The debrief: markets against solo play, by hired value and by tests used.'],
  ],
  questions: [
    [
      'Who hired with tests left over? Why?',
      'Alone, another test never hurts. In a market, every test gives each rival a turn in which to take your favourite.',
    ],
    [
      'A rival tests the same applicant twice. What have you learned?',
      'That the first test was probably a pass. Acting on private information gives it away.',
    ],
    [
      'Hires were worse in the market. Was that haste, or scarcity?',
      'Both can matter. Four firms cannot all have the best applicant, however well they search; only the rest of the gap is down to how they searched.',
    ],
  ],
  expect: [
    `Alone, perfect play earns ${say(alike4.values.optimal)}, and hiring untested ${say(alike4.values.blind)}.`,
    `The best four of eight applicants average ${say(BEST_FOUR_OF_EIGHT)}. No table can expect more than that for each firm, even if it could see every value.`,
    'A market has no exact best move and so no rating. This lesson ranks by hired value, which is partly luck.',
    'A student who joins during a market round waits for the next one.',
  ],
  figures: [alike4],
};

const paid = expected('paid-tests', 4, [53, 42.75, 50.45, 60.73, 61.48, 72.03]);
const spot3 = expected('on-the-spot', 3, [71.25, 64.63, 41.78, 78.52, 78.52, 90.98]);
const spot1 = expected('on-the-spot', 1, [71.25, 53.54, 60.59, 76.34, 76.34, 90.98]);

const whenToStop: Lesson = {
  title: 'When to stop searching',
  summary: 'Every test costs 3 points. Students decide which to buy.',
  settings: {
    plan: [120, 90, 90, 90].map((seconds) => ({ scenario: 'paid-tests', mode: 'solo', seconds })),
    bots: ['sequential', 'random'],
  },
  aim: 'Students weigh an answer against its price, and meet Weitzman’s reservation value.',
  timing: [
    [3, JOIN],
    [3, 'Round 1, without advice.'],
    [2, 'Ask what one test of the inventor is worth.'],
    [5, 'Rounds 2 to 4.'],
    [7, 'The debrief: reservation values, then first moves.'],
  ],
  questions: [
    [
      'Why test the lowest average first?',
      'You pay for the upside. The inventor’s reservation value, 79.5, is the highest.',
    ],
    ['Why not start with the assistant?', 'Their reservation value, 45, is below the 53 that you get without a test.'],
  ],
  expect: [
    `Perfect play earns ${say(paid.values.optimal)} after costs. Testing at random earns less than not testing.`,
  ],
  figures: [paid],
};

const onTheSpot: Lesson = {
  title: 'Hiring on the spot',
  summary: 'Whoever is passed over is gone. Students measure what that costs.',
  settings: {
    plan: [
      ...[120, 90, 90].map((seconds) => ({ scenario: 'on-the-spot' as const, mode: 'solo' as const, seconds })),
      { scenario: 'on-the-spot', mode: 'solo', tests: 1, seconds: 60 },
    ],
    bots: ['alg-iid', 'sequential'],
  },
  aim: 'Students compare each applicant with the rest of the queue, and their payoff with hindsight.',
  timing: [
    [3, JOIN],
    [3, 'Round 1, without advice.'],
    [2, 'Ask what average would make them hire the designer.'],
    [5, 'Rounds 2 to 4. The last has one test.'],
    [7, 'The debrief: the class against hindsight.'],
  ],
  questions: [
    ['Why ask less of later applicants?', 'Fewer remain, so walking away is worth less.'],
    ['You missed the best applicant. Was that a mistake?', 'Not always. Even perfect play falls short of hindsight.'],
  ],
  expect: [
    `Perfect play earns ${Math.round((100 * spot3.values.optimal) / spot3.values.hindsight)}% of hindsight. It skips the early bird and tests the designer.`,
  ],
  figures: [spot3, spot1],
};

export const LESSONS = {
  'where-to-look': whereToLook,
  'worth-of-a-test': worthOfATest,
  'hiring-market': hiringMarket,
  'when-to-stop': whenToStop,
  'hiring-on-the-spot': onTheSpot,
};

export type LessonId = keyof typeof LESSONS;

export function isLessonId(id: string): id is LessonId {
  return Object.hasOwn(LESSONS, id);
}

export function minutesOf({ timing }: Lesson): number {
  return timing.reduce((sum, [minutes]) => sum + minutes, 0);
}
