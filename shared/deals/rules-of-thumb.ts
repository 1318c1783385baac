/** What a rule of thumb may know of one candidate. */
export interface Card {
  readonly mean: number;
  /** The lowest and highest value that is still possible. */
  readonly min: number;
  readonly max: number;
  readonly variance: number;
  /** The candidate's values, and the chance that each still has. */
  readonly values: ArrayLike<number>;
  readonly chances: ArrayLike<number>;
  readonly tests: number;
  readonly passes: number;
  /** The mean after one more test. */
  readonly ifPass: number;
  readonly ifFail: number;
  /** The mean after this many passes in a row. The count is at most the number of tests left. */
  ifPasses(count: number): number;
}

/** What a rule may know of the rest of the position, seen from that candidate. */
export interface Context {
  index: number;
  /** The highest mean among the other candidates. */
  bestOther: number;
  testedLast: boolean;
  testsMade: number;
  testsLeft: number;
}

/** A rule of thumb gives each candidate a key, and tests the candidate with the highest. */
export type Rule = (card: Card, context: Context) => number;

/** Keys and means that differ by no more than this are equal. */
export const KEY_TIE = 1e-9;

/** A key below every mean and chance, for a candidate whom a rule tests only when nobody else is left. */
const LAST_RESORT = -1;

const leads = ({ mean }: Card, { bestOther }: Context): boolean => mean > bestOther + KEY_TIE;

function expectedLarger({ values, chances }: Card, other: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += chances[i] * Math.max(values[i], other);
  return sum;
}

function chanceAbove({ values, chances }: Card, level: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > level + KEY_TIE) sum += chances[i];
  return sum;
}

/** The six rules that define a deal's depth. They are meant for the paper's rules: free order and median tests. */
export const RULES_OF_THUMB = {
  leader: ({ mean }) => mean,
  ceiling: ({ max }) => max,
  spread: ({ variance }) => variance,
  upside: ({ ifPass }) => ifPass,
  myopic: ({ ifPass, ifFail }, { bestOther }) => (Math.max(ifPass, bestOther) + Math.max(ifFail, bestOther)) / 2,
  insight: (card, { bestOther }) => expectedLarger(card, bestOther),
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES_OF_THUMB;

export const RULE_IDS = Object.keys(RULES_OF_THUMB) as RuleId[];

const runnerUp: Rule = (card, context) => (leads(card, context) ? LAST_RESORT : card.mean);

/** Other rules that a person could state in a few words. */
export const SINGLE_RULES: Record<string, Rule> = {
  'lowest-mean': ({ mean }) => -mean,
  'runner-up': runnerUp,
  'widest-range': ({ min, max }) => max - min,
  'biggest-jump': ({ mean, ifPass }) => ifPass - mean,
  'likeliest-challenger': (card, context) =>
    leads(card, context) ? LAST_RESORT : chanceAbove(card, context.bestOther),
  'highest-challenger': (card, context) => (leads(card, context) ? LAST_RESORT : card.ifPass),
  'stay-until-a-fail': ({ tests, passes }, { testedLast }) => (testedLast ? (passes === tests ? 1 : -1) : 0),
  'never-twice': ({ tests }) => -tests,
  'leader-and-runner-up': (card, context) => (context.testsMade % 2 === 0 ? card.mean : runnerUp(card, context)),
  'two-passes': (card, { testsLeft }) => card.ifPasses(Math.min(2, testsLeft)),
  'all-passes': (card, { testsLeft }) => card.ifPasses(testsLeft),
  'mean-plus-deviation': ({ mean, variance }) => mean + Math.sqrt(variance),
};

/** Every way to use one rule for the first test and one of the six afterwards. */
function withOpenings(openings: Record<string, Rule>): [string, Rule][] {
  return Object.entries(openings).flatMap(([name, first]) =>
    RULE_IDS.filter((id) => id !== name).map((id): [string, Rule] => {
      const later: Rule = RULES_OF_THUMB[id];
      return [`${name}, then ${id}`, (card, context) => (context.testsMade === 0 ? first : later)(card, context)];
    }),
  );
}

/** Each rule with its last test chosen by `myopic`, which is perfect when one test is left. */
function withPerfectLastTest(rules: Record<string, Rule>): [string, Rule][] {
  return Object.entries(rules)
    .filter(([name]) => name !== 'myopic')
    .map(([name, rule]) => [
      `${name}, last test myopic`,
      (card, context) => (context.testsLeft === 1 ? RULES_OF_THUMB.myopic : rule)(card, context),
    ]);
}

/** Further rules that a person might find. Deals are mined against these too, under a looser limit than the six. */
export function furtherRules(): Record<string, Rule> {
  return {
    ...SINGLE_RULES,
    ...Object.fromEntries(withOpenings(RULES_OF_THUMB)),
    ...Object.fromEntries(withPerfectLastTest({ ...RULES_OF_THUMB, ...SINGLE_RULES })),
  };
}

/** Rules that the miner never sees. Their ratings show whether the deals also resist rules that nobody listed. */
export function heldOutRules(): Record<string, Rule> {
  const rules: Record<string, Rule> = {
    'first-card': (_, { index }) => -index,
    'narrowest-spread': ({ variance }) => -variance,
    'highest-floor': ({ min }) => min,
    'lowest-after-a-fail': ({ ifFail }) => -ifFail,
    'most-headroom': ({ mean, max }) => max - mean,
    'mean-plus-ceiling': ({ mean, max }) => mean + max,
    'likeliest-top-value': (card) => chanceAbove(card, card.max - 2 * KEY_TIE),
    'closest-call': ({ mean, variance }, { bestOther }) => -Math.abs(mean - bestOther) / Math.sqrt(variance),
    'expected-excess': (card, { bestOther }) => expectedLarger(card, bestOther) - bestOther,
  };
  const { 'runner-up': second, 'lowest-mean': lowest, 'two-passes': twoPasses } = SINGLE_RULES;
  const openings = { 'runner-up': second, 'lowest-mean': lowest, 'two-passes': twoPasses };
  return { ...rules, ...Object.fromEntries(withOpenings(openings)) };
}
