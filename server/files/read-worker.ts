import type { ReadReply, ReadSettings, RosterReading, ScenarioReading } from '../../shared/classroom/reading.ts';
import { type ErrorCode, ShortlistError } from '../../shared/errors.ts';
import { OpenQuestion } from './inquiry.ts';
import { readRoster } from './roster/read-roster.ts';
import { readScenario } from './scenario/read-scenario.ts';

export interface ReadJob {
  kind: 'roster' | 'scenario';
  bytes: Uint8Array;
  filename: string | null;
  settings: ReadSettings;
}

/** An error loses its class on the way out of a thread, so a refusal travels as data. */
export type ReadOutcome = ReadReply<RosterReading | ScenarioReading> | { ok: false; code: ErrorCode; message: string };

export default async function read({ kind, bytes, filename, settings }: ReadJob): Promise<ReadOutcome> {
  const reader = kind === 'roster' ? readRoster : readScenario;
  try {
    return { ok: true, question: null, ...(await reader(Buffer.from(bytes), filename, settings)) };
  } catch (error) {
    if (error instanceof OpenQuestion) return { ok: true, question: error.question };
    if (error instanceof ShortlistError) return { ok: false, code: error.code, message: error.message };
    throw error;
  }
}
