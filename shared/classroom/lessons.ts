import { SCENARIO_FILES, type ScenarioId } from '../scenarios/index.ts';
import { algorithmsLesson } from './algorithms-lesson.ts';
import { type Expected, type Lesson, YARDSTICKS } from './lesson.ts';

const COLUMNS = ['blind', 'alg-iid', 'random', 'sequential', 'optimal', 'hindsight'] as const;

type Solved = Expected & { values: Record<(typeof COLUMNS)[number], number> };

function expected(scenario: ScenarioId, tests: number, row: number[]): Solved {
  const values = Object.fromEntries(COLUMNS.map((id, i) => [id, row[i]]));
  return { scenario, tests, values: values as Solved['values'] };
}

const horse = expected('dark-horse', 3, [60, 50.05, 62.34, 65.82, 68.27, 72.24]);
const five1 = expected('five-finalists', 1, [62.31, 40.53, 63.45, 65.71, 65.71, 75.54]);
const five3 = expected('five-finalists', 3, [62.31, 49.89, 65.15, 69.98, 69.98, 75.54]);
const five6 = expected('five-finalists', 6, [62.31, 55.11, 67.56, 73.25, 73.41, 75.54]);

/** The mean of the three highest values among the five finalists. */
export const BEST_THREE_OF_FIVE = 59.11;

const say = (value: number): string => value.toFixed(1);

const ratingOfRandom = ({ values: { blind, random, optimal } }: Solved): string =>
  `${Math.round((100 * (random - blind)) / (optimal - blind))}%`;

const JOIN = 'Show the projector view and let everyone join.';

const whereToLook: Lesson = {
  title: 'Where to look',
  summary: 'A few applicants and three yes-or-no tests. Students find out which questions are worth asking.',
  settings: {
    plan: [
      { scenario: 'dark-horse', mode: 'solo', seconds: 120 },
      { scenario: 'dark-horse', mode: 'solo', seconds: 90 },
      { scenario: 'five-finalists', mode: 'solo', seconds: 90 },
      { scenario: 'five-finalists', mode: 'solo', seconds: 90 },
    ],
    bots: ['sequential', 'random'],
  },
  aim: 'Students learn that information is worth something only if it can change a decision, and that a good decision and a good outcome are two things. They need no mathematics beyond an average.',
  timing: [
    [3, `${JOIN} Say: “Hire one person. Each test tells you whether someone is in the top half of what is left.”`],
    [3, 'Round 1, without advice. Afterwards, let students read the review on their phones.'],
    [3, 'Ask neighbours to agree on whom to test first, and why. Then round 2, with fresh hidden values.'],
    [4, 'Rounds 3 and 4, on new applicants.'],
    [7, 'The debrief: first moves, the costliest mistakes, and skill against luck.'],
  ],
  questions: [
    [
      'One pass lifts the dropout only to 40. Why start there?',
      'Three passes show that they are worth 100, and after an early fail the other tests are still yours. Started later, that run cannot be finished.',
    ],
    [
      'Who hired someone worth 100? Did they play best?',
      'Not always. The rating counts only what their decisions cost.',
    ],
  ],
  expect: [
    `Testing at random rates only ${ratingOfRandom(horse)} on the first scenario, and ${ratingOfRandom(five3)} on the second.`,
    'The one best first test is the dropout in the first scenario, and the artist in the second.',
  ],
  figures: [horse, five3],
};

const worthOfATest: Lesson = {
  title: 'What is a test worth?',
  summary: 'A randomised experiment on the class itself: three groups hire with one, three or six tests.',
  settings: {
    plan: [120, 90, 90, 90].map((seconds) => ({ scenario: 'five-finalists', mode: 'solo', seconds })),
    treatments: [five1, five3, five6].map(({ tests }) => ({ name: tests === 1 ? '1 test' : `${tests} tests`, tests })),
    bots: ['sequential', 'random'],
  },
  aim: 'Students measure the diminishing returns to information in their own data, and read a difference between randomised groups from its confidence interval.',
  timing: [
    [3, `${JOIN} Say that budgets differ, and that chance decided who got which.`],
    [2, 'Ask for a guess: how much more will six tests earn than one?'],
    [3, 'Round 1. Afterwards, let students read the review on their phones.'],
    [5, 'Rounds 2 to 4. Everyone stays in their group.'],
    [7, 'The debrief: the groups by hired value, then by rating. Return to the guesses.'],
  ],
  questions: [
    [
      'A test costs 2 points of value. Would you buy one, three or six?',
      'Three. Going from one to three brings more than the 4 that it costs. Going on to six brings less than 6.',
    ],
    [
      'If the group with six tests hired better people, are they better at hiring?',
      'The groups were drawn at random, so the budget is the cause. The rating compares each student with perfect play on their own budget.',
    ],
  ],
  expect: [
    `With perfect play the first test adds ${say(five1.values.optimal - five1.values.blind)}, each of the next two ${say((five3.values.optimal - five1.values.optimal) / 2)}, and each of the last three ${say((five6.values.optimal - five3.values.optimal) / 3)}.`,
    'In a small class a difference may well be chance. That is a lesson too: ask how many students it would take.',
  ],
  figures: [five1, five3, five6],
};

const hiringMarket: Lesson = {
  title: 'The hiring market',
  summary: 'First alone, then at tables of three firms that want the same people. Waiting now has a price.',
  settings: {
    plan: [
      { scenario: 'five-finalists', mode: 'solo', seconds: 90 },
      { scenario: 'five-finalists', mode: 'solo', seconds: 60 },
      { scenario: 'five-finalists', mode: 'market', seconds: 20 },
      { scenario: 'five-finalists', mode: 'market', seconds: 15 },
    ],
    tableSize: 3,
    rank: 'value',
    bots: ['sequential', 'random'],
  },
  aim: 'Students see how competition changes a search: firms hire sooner and on less evidence, and what one firm does tells the others what it knows.',
  timing: [
    [2, JOIN],
    [4, 'Rounds 1 and 2: everyone hires alone.'],
    [1, 'Say: “Now three firms share these five. You see whom rivals test, not the answer. Whoever is hired is gone.”'],
    [7, 'Rounds 3 and 4: markets. Bots take the empty chairs.'],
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
      'If hires were worse in the market, was that haste or scarcity?',
      'Both can matter. Three firms cannot all have the best applicant, however well they search.',
    ],
  ],
  expect: [
    `The best three of the five average ${say(BEST_THREE_OF_FIVE)}. No table can expect more than that for each firm, even if it could see every value.`,
    'A market has no exact best move and so no rating. This lesson ranks by hired value, which is partly luck.',
  ],
  figures: [five3],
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
  'three-algorithms': algorithmsLesson,
};

export type LessonId = keyof typeof LESSONS;

export function isLessonId(id: string): id is LessonId {
  return Object.hasOwn(LESSONS, id);
}

export function minutesOf({ timing }: Lesson): number {
  return timing.reduce((sum, [minutes]) => sum + minutes, 0);
}

/** The heading of one of a lesson's columns of figures. It names the scenario only if the lesson has several. */
export function headingOf({ scenario, tests }: Expected, { figures }: Lesson): string {
  const budget = tests === 1 ? '1 test' : `${tests} tests`;
  return figures.every((other) => other.scenario === scenario) ? budget : (SCENARIO_FILES[scenario].name ?? scenario);
}

/** The rows of a lesson's table of figures: each yardstick's name, and its value in each of the lesson's games. */
export function figureRows({ figures }: Lesson): string[][] {
  return (Object.keys(YARDSTICKS) as (keyof typeof YARDSTICKS)[])
    .filter((id) => figures.every(({ values }) => id in values))
    .map((id) => [YARDSTICKS[id], ...figures.map(({ values }) => say(values[id] as number))]);
}
