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
import { findLongHeader, longColumns, readLongTable } from './long-table.ts';
import { isNumber } from './numbers.ts';
import { findWideHeader, readWideTable, unknownLongColumns } from './wide-table.ts';

/** Reads JSON or a table. The content tells which; the file's name only names a table's scenario. */
export function readScenario(
  bytes: Buffer,
  filename: string | null,
  settings: ReadSettings = {},
): Promise<ScenarioReading> {
  const inquiry = new Inquiry(settings);
  return naming(filename ?? 'Scenario', async () => {
    const text = isZip(bytes) ? null : decodeText(bytes, inquiry);
    if (text !== null && /^\s*(\{|\[\s*[[{\]"\d]|\/[/*])/.test(text)) return fromJson(text, inquiry);
    const holdsNumbers = (rows: Row[]): boolean => rows.some(({ cells }) => cells.some(isNumber));
    const table = text === null ? await readTable(bytes, inquiry, holdsNumbers) : readDelimited(text);
    return fromTable(table, filename && parse(filename).name.slice(0, SCENARIO_LIMITS.nameLength), inquiry);
  });
}

function fromJson(text: string, { notes, choices }: Inquiry): ScenarioReading {
  const file = respellFamilies(parseJson(text)) as ScenarioFile;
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

function tableCandidates(table: Table, inquiry: Inquiry): CandidateFile[] {
  const known = findLongHeader(table.rows);
  const header = known ?? findWideHeader(table.rows, inquiry);
  const body = table.rows.filter(({ number }) => number > header.number);
  const long = known ? longColumns(header, body) : unknownLongColumns(header, body, inquiry);
  const candidates = long ? readLongTable(table, long, inquiry) : readWideTable(table, header, inquiry);
  if (candidates.length === 0) refuse(`row ${header.number}: there are no candidates under these headings`);
  return candidates;
}

/** A table's author knows candidates by name, not by their place in a list. */
function checkCandidate(candidate: CandidateFile): void {
  const issue = scenarioFileSchema.shape.candidates.safeParse([candidate]).error?.issues[0];
  if (issue) refuse(`${quote(candidate.name ?? '')}: ${String(issue.path[1])}: ${issue.message}`);
}
