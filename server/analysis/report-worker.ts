import { dataOfRefusal, ShortlistError } from '../../shared/errors.ts';
import { lowerThreadPriority } from '../threads/priority.ts';
import { sharedBytes } from '../threads/shared-bytes.ts';
import type { Report, ReportResult } from './reporter.ts';
import { makeReport } from './reports.ts';
import type { RoomHistory } from './room-history.ts';

lowerThreadPriority();

export default async function work({
  report,
  history,
}: {
  report: Report;
  history: RoomHistory;
}): Promise<ReportResult> {
  try {
    const download = await makeReport(report, history);
    return { ...download, bytes: sharedBytes(download.bytes) };
  } catch (error) {
    if (error instanceof ShortlistError) return { refused: dataOfRefusal(error) };
    throw error;
  }
}
