import { type RefusalData, refusalFromData, ShortlistError } from '../../shared/errors.ts';
import type { Grade } from '../../shared/protocol/export-files.ts';
import { packagePath } from '../paths.ts';
import { FairTurns } from '../threads/fair-turns.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import type { RoomHistory } from './room-history.ts';

export type Report =
  | { kind: 'debrief' }
  /** Each roster entry's `RosterGrade`, as JSON. */
  | { kind: 'grades'; grade: Grade }
  | { kind: 'export'; file: string; options: Record<string, string> }
  | { kind: 'tournament'; format: 'json' | 'csv' | 'html' };

export interface Download {
  filename?: string;
  contentType: string;
  bytes: Uint8Array;
}

/** A refusal is returned as plain data, because an error loses its class when it is sent between threads. */
export type ReportResult = Download | { refused: RefusalData };

const THREADS = 2;
const LIMIT_MS = 120_000;

/** Makes debriefs, exports and reports in threads of low priority, which exist only while they are needed. */
export class Reporter {
  private readonly pool = new ThreadPool<{ report: Report; history: RoomHistory }, ReportResult>({
    filename: packagePath('dist/server/analysis/report-worker.js'),
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: 30_000,
  });
  private readonly turns = new FairTurns({
    atOnce: THREADS,
    mostWaiting: 1_000,
    mostWaitingOfOwner: 50,
    busy: 'Many reports are being made. Try again shortly.',
  });

  /** A room's history is large, so it is read only once a thread is free for it. */
  make(room: string, report: Report, readHistory: () => Promise<RoomHistory>): Promise<Download> {
    return this.turns.run(room, async () => this.run(report, await readHistory()));
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async run(report: Report, history: RoomHistory): Promise<Download> {
    const signal = AbortSignal.timeout(LIMIT_MS);
    const result = await this.pool.run({ report, history }, { signal }).catch((error) => {
      throw signal.aborted
        ? new ShortlistError('unavailable', `That took more than ${LIMIT_MS / 1000} s, and was stopped.`)
        : error;
    });
    if ('refused' in result) throw refusalFromData(result.refused);
    return result;
  }
}
