import type { ClassRecord } from '../../shared/classroom/record.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { EXPORT_FILES } from '../../shared/protocol/export-files.ts';
import { changesSheet } from './export/changes.ts';
import { formatVersion } from './export/columns.ts';
import { gradeFile } from './export/grades.ts';
import { toCsv, withHeadings } from './export/sheets.ts';
import { movesSheet, roundsSheet, studentsSheet } from './export/tables.ts';
import { toXlsx } from './export/xlsx.ts';
import { quote } from './inquiry.ts';

export interface Export {
  /** Plain ASCII without a user's text, so it is safe in a header. */
  filename: string;
  contentType: string;
  bytes: Uint8Array;
}

const CSV = 'text/csv; charset=utf-8';
const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const TABLES = { students: studentsSheet, rounds: roundsSheet, moves: movesSheet, changes: changesSheet };

/** One of `EXPORT_FILES`. Only the grade file has options. */
export async function exportClass(record: ClassRecord, file: string, options: Record<string, string>): Promise<Export> {
  if (!EXPORT_FILES.some((known) => known === file)) {
    throw new ShortlistError('not_found', `There is no export ${quote(file)}. Choose from ${EXPORT_FILES.join(', ')}.`);
  }
  const prefix = `shortlist-${record.code}`;
  if (file === 'grades.csv') {
    const { system, bytes } = gradeFile(record, options);
    return { filename: `${prefix}-grades-${system}.csv`, contentType: CSV, bytes };
  }
  const [stem, ending] = file.split('.');
  const sheets = Object.entries(TABLES)
    .filter(([table]) => stem === table || (stem === 'class' && (table !== 'changes' || formatVersion(record) > 1)))
    .map(([, sheetOf]) => sheetOf(record));
  const filename = `${prefix}-${file}`;
  if (ending === 'xlsx') return { filename, contentType: XLSX, bytes: toXlsx(sheets) };
  return { filename, contentType: CSV, bytes: toCsv(withHeadings(sheets[0])) };
}
