import type {
  FileKind,
  PreviewReply,
  ReadReply,
  ReadSettings,
  RosterReading,
  ScenarioReading,
} from '../../shared/classroom/reading.ts';
import { dataOfRefusal, type RefusalData, ShortlistError } from '../../shared/errors.ts';
import { Inquiry, OpenQuestion } from './inquiry.ts';
import { readRoster } from './roster/read-roster.ts';
import { readScenario } from './scenario/read-scenario.ts';
import { toGrid } from './table/grid.ts';

export interface ReadJob {
  kind: FileKind;
  bytes: Uint8Array;
  filename: string | null;
  settings: ReadSettings;
  preview: boolean;
}

type Read = RosterReading | ScenarioReading;

export type ReadOutcome = ReadReply<Read> | PreviewReply<Read> | { ok: false; error: RefusalData };

export default async function read({ kind, bytes, filename, settings, preview }: ReadJob): Promise<ReadOutcome> {
  const reader = kind === 'roster' ? readRoster : readScenario;
  const inquiry = new Inquiry(settings);
  const result = await reader(Buffer.from(bytes), filename, settings, inquiry).catch((error: unknown) => {
    if (error instanceof ShortlistError) return error;
    throw error;
  });
  if (preview) {
    const shown = { ok: true, grid: toGrid(inquiry.taken), choices: inquiry.choices } as const;
    if (result instanceof OpenQuestion) return { ...shown, status: 'question', question: result.question };
    if (result instanceof ShortlistError) return { ...shown, status: 'refused', message: result.message };
    return { ...shown, status: 'read', reading: result };
  }
  if (result instanceof OpenQuestion) return { ok: true, question: result.question };
  if (result instanceof ShortlistError) return { ok: false, error: dataOfRefusal(result) };
  return { ok: true, question: null, ...result };
}

/** Does nothing. It answers once the thread has loaded its code. */
export function start(): void {}
