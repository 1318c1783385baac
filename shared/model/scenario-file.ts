import { z } from 'zod';
import { SCENARIO_LIMITS as LIMITS } from '../limits.ts';
import { listOf } from '../validate.ts';
import { RULE_NAMES, RULES, type Rule, type RuleName, type Rules } from './rules.ts';

const amount = z.number().min(0, 'must not be negative').max(LIMITS.largestNumber);
const positive = z.number().positive().max(LIMITS.largestNumber);
const name = z.string().max(LIMITS.nameLength);
const text = z.string().max(LIMITS.textLength);
const word = z.string().min(1).max(30).optional();

type RuleSchemas = { [Name in RuleName]: z.ZodType<Rules[Name], Rules[Name]> };

function schemaOf({ values, sets }: Rule, inRoom: boolean): z.ZodType {
  const description = `Sets ${sets}`;
  if ('choices' in values) return z.enum(values.choices).describe(description);
  const { whole, min, max, mostInRoom = max } = values;
  const atLeast = whole ? z.int().min(min) : z.number().min(min, min === 0 ? 'must not be negative' : undefined);
  return atLeast.max(inRoom ? mostInRoom : max).describe(description);
}

function rulesSchema(inRoom: boolean): z.ZodObject<RuleSchemas> {
  return z.object(Object.fromEntries(RULE_NAMES.map((name) => [name, schemaOf(RULES[name], inRoom)])) as RuleSchemas);
}

const everyRule = rulesSchema(false);

/** The rules that may be set over a scenario's own. A room's requests hold them to the server's limits. */
export const ruleChangesSchema = everyRule.partial();
export const roomRulesSchema = rulesSchema(true).partial();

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

export const scenarioFileSchema = z
  .strictObject({
    $schema: z.string().max(500).optional(),
    version: z.literal(1, 'this release reads scenario files of version 1').optional(),
    name: name.optional(),
    story: text.optional(),
    lesson: text.optional(),
    ...ruleChangesSchema.shape,
    tests: everyRule.shape.tests,
    words: words.optional(),
    candidates: listOf(candidate, 1, LIMITS.candidates),
  })
  .superRefine(({ hires = 1, candidates }, context) => {
    const count = candidates.reduce((sum, entry) => sum + (entry.count ?? 1), 0);
    if (hires <= count || count === 0) return;
    context.addIssue({
      code: 'custom',
      path: ['hires'],
      message: `${hires} is more than the number of candidates, ${count}`,
    });
  });

export type ScenarioFile = z.output<typeof scenarioFileSchema>;
export type CandidateFile = ScenarioFile['candidates'][number];
export type FamilyCandidate = Extract<CandidateFile, { family: string }>;
export type Words = z.output<typeof words>;
