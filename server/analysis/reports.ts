import { buildDebrief } from '../../shared/classroom/debrief.ts';
import { rosterGrades } from '../../shared/classroom/roster-grades.ts';
import { renderCsv } from '../../shared/tournament/report/csv.ts';
import { renderHtml } from '../../shared/tournament/report/html.ts';
import { roomReport } from '../../shared/tournament/room-report.ts';
import { exportClass } from '../files/exports.ts';
import { ROOM_BUDGET } from './jobs.ts';
import type { Download, Report } from './reporter.ts';
import { checkFullyScored, classRecordOf, type RoomHistory, tournamentOf } from './room-history.ts';

export async function makeReport(report: Report, history: RoomHistory): Promise<Download> {
  if (report.kind === 'export') {
    if (report.file === 'grades.csv' && report.options.grade === 'rating') checkFullyScored(history);
    return exportClass(classRecordOf(history), report.file, report.options);
  }
  if (report.kind === 'grades') {
    if (report.grade === 'rating') checkFullyScored(history);
    return json(rosterGrades(classRecordOf(history), report.grade));
  }
  if (report.kind === 'debrief') return json(buildDebrief(classRecordOf(history), history.bots, ROOM_BUDGET));
  const result = roomReport(tournamentOf(history), ROOM_BUDGET);
  if (report.format === 'json') return json(result);
  const text = (report.format === 'csv' ? renderCsv : renderHtml)([result]);
  const filename = `shortlist-${history.facts.code}.${report.format}`;
  return { filename, contentType: `text/${report.format}; charset=utf-8`, bytes: new TextEncoder().encode(text) };
}

function json(document: object): Download {
  return { contentType: 'application/json', bytes: new TextEncoder().encode(JSON.stringify(document)) };
}
