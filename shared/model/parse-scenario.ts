import { ShortlistError } from '../errors.ts';
import { SCENARIO_LIMITS as LIMITS } from '../limits.ts';
import { validate } from '../validate.ts';
import { pointCount } from './families.ts';
import { buildScenario, type Scenario } from './scenario.ts';
import { scenarioFileSchema } from './scenario-file.ts';

/** The square of a smaller value would be lost in a variance. */
const SMALLEST_VALUE = 1e-100;

export interface ScenarioLimits {
  candidates: number;
  tests: number;
  hires: number;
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
  const { tests, hires, candidates } = Object(input);
  const size: ScenarioLimits = { candidates: 0, tests: sizeOf(tests), hires: sizeOf(hires), totalValues: 0 };
  for (const entry of Array.isArray(candidates) ? candidates : []) {
    const { count, values, weights, family } = Object(entry);
    size.candidates += Math.max(1, sizeOf(count));
    size.totalValues += Math.max(sizeOf(values), sizeOf(weights), family ? sizeOf(pointCount(entry)) : 0);
  }
  for (const key of ['candidates', 'tests', 'hires', 'totalValues'] as const) {
    if (size[key] <= limits[key]) continue;
    const what = key === 'totalValues' ? 'values in all' : key;
    throw new ShortlistError('invalid', `${subject}: has ${size[key]} ${what}, and the limit is ${limits[key]}`);
  }
}
