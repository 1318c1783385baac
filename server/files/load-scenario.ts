import { z } from 'zod';
import type { ReadSettings } from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { buildScenario, changeRules, type RuleChanges, type Scenario } from '../../shared/model/scenario.ts';
import { ruleChangesSchema } from '../../shared/model/scenario-file.ts';
import { builtInScenario, isScenarioId, SCENARIO_IDS } from '../../shared/scenarios/index.ts';
import { validate } from '../../shared/validate.ts';
import { naming } from './inquiry.ts';
import { readLimited } from './read-file.ts';

/**
 * A built-in scenario by its id, or the scenario in a JSON, CSV, TSV or xlsx file, with its rules changed.
 * `onNote` hears of what a file's reading left out or assumed.
 */
export async function loadScenario(
  idOrPath: string,
  given: RuleChanges = {},
  onNote?: (note: string) => void,
): Promise<Scenario> {
  return loadWithAnswers(idOrPath, given, {}, onNote);
}

/** As `loadScenario`, with the user's answers to the questions that a table can raise. */
export async function loadWithAnswers(
  idOrPath: string,
  given: RuleChanges,
  answers: ReadSettings,
  onNote?: (note: string) => void,
): Promise<Scenario> {
  validate(z.string(), idOrPath, 'loadScenario: the id or path');
  const changes = validate(ruleChangesSchema, given, 'loadScenario');
  if (isScenarioId(idOrPath)) return buildScenario(changeRules(builtInScenario(idOrPath).spec, changes));
  const bytes = await naming(idOrPath, () => readLimited(idOrPath)).catch((error: ShortlistError) => {
    if (error.code !== 'not_found') throw error;
    throw new ShortlistError(
      'not_found',
      `${error.message}, and no such built-in scenario (${SCENARIO_IDS.join(', ')})`,
    );
  });
  const { readScenario } = await import('./scenario/read-scenario.ts');
  const { scenario, notes } = await readScenario(bytes, idOrPath, answers);
  for (const note of notes) onNote?.(note);
  return buildScenario(changeRules(scenario, changes));
}
