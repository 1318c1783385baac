import { parse } from 'node:path';
import type { ReadSettings, ScenarioReading } from '../../../shared/classroom/reading.ts';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import { parseScenario, respellFamilies } from '../../../shared/model/parse-scenario.ts';
import { type CandidateFile, type ScenarioFile, scenarioFileSchema } from '../../../shared/model/scenario-file.ts';
import { decodeText } from '../decode.ts';
import { Inquiry, naming, quote, refuse } from '../inquiry.ts';
import { readDelimited } from '../table/delimited.ts';
import { readTable } from '../table/read-table.ts';
import type { Row, Table } from '../table/row.ts';
import { isZip } from '../table/workbook.ts';
import { lineOfPath, parseJson } from './json.ts';
import { tableCandidates } from './layout.ts';
import { isNumber } from './numbers.ts';

/** Reads JSON or a table. The content tells which; the file's name only names a table's scenario. */
export function readScenario(
  bytes: Buffer,
  filename: string | null,
  settings: ReadSettings = {},
  inquiry: Inquiry = new Inquiry(settings),
): Promise<ScenarioReading> {
  return naming(filename ?? 'Scenario', async () => {
    const text = isZip(bytes) ? null : decodeText(bytes, inquiry);
    if (text !== null && /^\s*(\{|\[\s*[[{\]"\d]|\/[/*])/.test(text)) return fromJson(text, inquiry);
    const holdsNumbers = (rows: Row[]): number => Number(rows.some(({ cells }) => cells.some(isNumber)));
    const table = text === null ? await readTable(bytes, inquiry, holdsNumbers) : readDelimited(text);
    return fromTable(table, filename && parse(filename).name.slice(0, SCENARIO_LIMITS.nameLength), inquiry);
  });
}

function fromJson(text: string, { notes, choices }: Inquiry): ScenarioReading {
  const file = respellFamilies(parseJson(text)) as ScenarioFile;
  const version: unknown = file?.version;
  if (typeof version === 'string') {
    refuse(
      `line ${lineOfPath(text, ['version'])}: version: must be a number, not the text ${quote(version)}. Write 1 without quotes.`,
    );
  }
  const [issue] = scenarioFileSchema.safeParse(file).error?.issues ?? [];
  const path = issue?.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue?.path;
  const place = path ? `line ${lineOfPath(text, path)}` : 'the scenario';
  return { file, scenario: parseScenario(file, place).spec, from: 'json', notes, choices };
}

function fromTable(table: Table, name: string | null, inquiry: Inquiry): ScenarioReading {
  const candidates = tableCandidates(table, inquiry);
  for (const candidate of candidates) checkCandidate(candidate);
  // A table has no budget. One test for each candidate is the case that the paper studies most.
  const tests = Math.min(candidates.length, SCENARIO_LIMITS.tests);
  const file: ScenarioFile = { ...(name && { name }), tests, candidates };
  const { notes, choices } = inquiry;
  return { file, scenario: parseScenario(file, 'the table').spec, from: 'table', notes, choices };
}

/** A table's author knows candidates by name, not by their place in a list. */
function checkCandidate(candidate: CandidateFile): void {
  const issue = scenarioFileSchema.shape.candidates.safeParse([candidate]).error?.issues[0];
  if (issue) refuse(`${quote(candidate.name ?? '')}: ${String(issue.path[1])}: ${issue.message}`);
}
