import { readFile } from 'node:fs/promises';
import type { RuleChanges, Scenario } from '../../shared/model/scenario.ts';
import { parseScenario } from '../../shared/model/scenario-file.ts';
import { builtInScenario, isScenarioId } from '../../shared/scenarios/index.ts';

/** A built-in scenario by its id, or the scenario in a file. */
export async function loadScenario(idOrPath: string, _changes: RuleChanges = {}): Promise<Scenario> {
  if (isScenarioId(idOrPath)) return builtInScenario(idOrPath);
  return parseScenario(JSON.parse(await readFile(idOrPath, 'utf8')), idOrPath);
}
