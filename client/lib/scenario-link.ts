import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import type { ScenarioFile } from '../../shared/model/scenario-file.ts';
import { isScenarioId, SCENARIO_FILES, type ScenarioId } from '../../shared/scenarios/index.ts';
import { common } from '../messages/common.ts';

/** What `room:create` takes: a built-in scenario's id, or a scenario of one's own. */
export type ScenarioChoice = ScenarioId | ScenarioFile;

/** Version 1 is the file's JSON, deflated, in base64url. */
const VERSION = '1.';

export function fileOf(choice: ScenarioChoice): ScenarioFile {
  return typeof choice === 'string' ? SCENARIO_FILES[choice] : choice;
}

/** `#scenario=…` for a file that `pack` has packed. */
export function packedHash(packed: string): string {
  return `#scenario=${VERSION}${packed}`;
}

/** `#scenario=…`, to put after any page's path. The code that packs a file is loaded only when there is one. */
export async function scenarioHash(choice: ScenarioChoice): Promise<string> {
  if (typeof choice === 'string') return `#scenario=${choice}`;
  const { pack } = await import('./packed-json.ts');
  return packedHash(pack(choice));
}

/** The checked scenario in a page's hash, or null if it holds none. A damaged one throws a `ShortlistError`. */
export async function readScenarioHash(hash: string): Promise<ScenarioChoice | null> {
  const text = new URLSearchParams(hash.replace(/^#/, '')).get('scenario');
  if (text === null || isScenarioId(text)) return text;
  const [{ unpack }, { parseScenario, respellFamilies }] = await Promise.all([
    import('./packed-json.ts'),
    import('../../shared/model/parse-scenario.ts'),
  ]);
  const file = text.startsWith(VERSION) ? unpack(text.slice(VERSION.length), SERVER_LIMITS.messageBytes) : undefined;
  if (file === undefined) throw new ShortlistError('invalid', common.badScenarioLink);
  parseScenario(file);
  return respellFamilies(file) as ScenarioFile;
}
