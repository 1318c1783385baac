import { z } from 'zod';
import { ShortlistError } from '../errors.ts';
import { SCENARIO_LIMITS as LIMITS } from '../limits.ts';
import { validate } from '../validate.ts';
import { pointCount } from './families.ts';
import { buildScenario, type Scenario } from './scenario.ts';

/** An array that is refused quickly: its length is checked before its items, and those only up to the first fault. */
export function listOf<Item extends z.ZodType>(
  item: Item,
  min: number,
  max: number,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  return z.preprocess<unknown, z.ZodArray<Item>, z.input<Item>[]>((input, context) => {
    if (!Array.isArray(input)) return input;
    if (input.length > max) {
      context.addIssue({ code: 'custom', message: `has ${input.length} entries, and the limit is ${max}` });
      return [];
    }
    const fault = input.findIndex((entry) => !item.safeParse(entry).success);
    return fault < 0 ? input : input.slice(0, Math.max(min, fault + 1));
  }, z.array(item).min(min).max(max));
}

/** The square of a smaller value would be lost in a variance. */
const SMALLEST_VALUE = 1e-100;

const amount = z.number().min(0, 'must not be negative').max(LIMITS.largestNumber);
const positive = z.number().positive().max(LIMITS.largestNumber);
const name = z.string().max(LIMITS.nameLength);
const text = z.string().max(LIMITS.textLength);
const word = z.string().min(1).max(30).optional();

export const orderSchema = z.enum(['free', 'sequential']);
const testsSchema = z.int().min(0).max(LIMITS.tests);
export const passShareSchema = z.number().min(0.05).max(0.95);

export const ruleChangesSchema = z
  .object({ tests: testsSchema, order: orderSchema, passShare: passShareSchema })
  .partial();

const person = {
  name: name.optional(),
  cv: text.optional().describe('One line shown on the card'),
  count: z.int().min(1).max(LIMITS.candidates).optional().describe('Repeats the candidate'),
};
const family = { ...person, points: z.int().min(2).max(1000).optional().describe('How many values stand for it') };

const explicitCandidate = z
  .strictObject({
    ...person,
    family: z.undefined().optional(),
    values: listOf(amount, 1, LIMITS.values),
    weights: listOf(amount, 1, LIMITS.values).optional(),
  })
  .superRefine(({ values, weights }, context) => {
    const refuse = (message: string): void => context.addIssue({ code: 'custom', path: ['weights'], message });
    if (weights && weights.length !== values.length)
      refuse(`has ${weights.length} weights for ${values.length} values`);
    else if (weights?.every((weight) => weight === 0)) refuse('needs at least one weight above zero');
  });

const candidate = z.discriminatedUnion(
  'family',
  [
    explicitCandidate,
    z
      .strictObject({ ...family, family: z.literal('uniform'), min: amount, max: amount })
      .refine(({ min, max }) => min <= max, { path: ['max'], message: 'must be at least min' }),
    z.strictObject({ ...family, family: z.literal('normal'), mean: amount, sd: positive }),
    z.strictObject({ ...family, family: z.literal('exponential'), mean: positive }),
    z.strictObject({
      ...family,
      family: z.literal('log-normal'),
      mu: z.number().min(-15).max(15),
      sigma: z.number().positive().max(4),
    }),
    z.strictObject({
      ...family,
      family: z.literal('pareto'),
      scale: positive,
      shape: z.number().gt(1, 'must be above 1, or the mean is infinite').max(100),
    }),
  ],
  { error: 'expected an object with values, or a family: uniform, normal, exponential, log-normal or pareto' },
);

const words = z.strictObject({
  candidate: word,
  candidates: word,
  test: word,
  tests: word,
  testAction: word.describe('The label of the test button'),
  hireAction: word.describe('The label of the hire button'),
  hired: word,
  pass: word,
  fail: word,
  value: word,
  unit: word.describe('Shown beside each value'),
});

export const scenarioFileSchema = z.strictObject({
  $schema: z.string().max(500).optional(),
  version: z.literal(1, 'this release reads scenario files of version 1').optional(),
  name: name.optional(),
  story: text.optional(),
  lesson: text.optional(),
  tests: testsSchema,
  order: orderSchema.optional(),
  passShare: passShareSchema.optional(),
  words: words.optional(),
  candidates: listOf(candidate, 1, LIMITS.candidates),
});

export type ScenarioFile = z.output<typeof scenarioFileSchema>;
export type CandidateFile = ScenarioFile['candidates'][number];
export type FamilyCandidate = Extract<CandidateFile, { family: string }>;
export type Words = z.output<typeof words>;

export interface ScenarioLimits {
  candidates: number;
  tests: number;
  totalValues: number;
}

/** Spells each family as the schema does: people also write "Pareto", "lognormal" and "Log Normal". */
export function respellFamilies(input: unknown): unknown {
  const { candidates } = Object(input);
  if (!Array.isArray(candidates) || candidates.length > LIMITS.candidates) return input;
  const respell = (family: string): string => family.toLowerCase().replace(/^log[ _]?normal$/, 'log-normal');
  return {
    ...(input as object),
    candidates: candidates.map((entry) =>
      typeof entry?.family === 'string' ? { ...entry, family: respell(entry.family) } : entry,
    ),
  };
}

/** Checks a scenario from outside and builds it. `subject` starts each refusal: a file's name, for example. */
export function parseScenario(given: unknown, subject = 'Scenario', limits: ScenarioLimits = LIMITS): Scenario {
  const input = respellFamilies(given);
  // Sizes come first and from the raw input, so that nothing is spent on the items of an oversized scenario.
  checkSize(input, subject, limits);
  const scenario = buildScenario(validate(scenarioFileSchema, input, subject));
  scenario.spec.candidates.forEach(({ values }, i) => {
    if (values.some((value) => value > 0 && value < SMALLEST_VALUE)) {
      throw new ShortlistError(
        'invalid',
        `${subject}: candidates[${i}]: a value must be 0, or at least ${SMALLEST_VALUE}`,
      );
    }
    if (values.every((value) => value >= 0 && value <= LIMITS.largestNumber)) return;
    throw new ShortlistError('invalid', `${subject}: candidates[${i}]: gives values above ${LIMITS.largestNumber}`);
  });
  return scenario;
}

function checkSize(input: unknown, subject: string, limits: ScenarioLimits): void {
  const sizeOf = (field: unknown): number =>
    Array.isArray(field) ? field.length : typeof field === 'number' && field > 0 ? field : 0;
  const { tests, candidates } = Object(input);
  const size: ScenarioLimits = { candidates: 0, tests: sizeOf(tests), totalValues: 0 };
  for (const entry of Array.isArray(candidates) ? candidates : []) {
    const { count, values, weights, family } = Object(entry);
    size.candidates += Math.max(1, sizeOf(count));
    size.totalValues += Math.max(sizeOf(values), sizeOf(weights), family ? sizeOf(pointCount(entry)) : 0);
  }
  for (const key of ['candidates', 'tests', 'totalValues'] as const) {
    if (size[key] <= limits[key]) continue;
    const what = key === 'totalValues' ? 'values in all' : key;
    throw new ShortlistError('invalid', `${subject}: has ${size[key]} ${what}, and the limit is ${limits[key]}`);
  }
}
