import { parseScenario } from '../../shared/model/parse-scenario.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { type RoundFile, roundFileSchema } from '../../shared/protocol/round-file.ts';
import { validate } from '../../shared/validate.ts';
import { decodeText } from './decode.ts';
import { Inquiry, naming } from './inquiry.ts';
import { readLimited } from './read-file.ts';
import { parseJson } from './scenario/json.ts';

/** A downloaded round, checked for its form but not yet against its seed. */
export async function readRound(path: string): Promise<{ file: RoundFile; scenario: Scenario }> {
  const json = await naming(path, async () => parseJson(decodeText(await readLimited(path), new Inquiry())));
  const file = validate(roundFileSchema, json, path);
  return { file, scenario: parseScenario(file.scenario, `${path}: scenario`) };
}
