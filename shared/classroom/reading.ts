import type { ScenarioSpec } from '../model/scenario.ts';
import type { ScenarioFile } from '../model/scenario-file.ts';
import type { Roster } from '../protocol/roster.ts';

/** What a file may leave open. Each is a query parameter of the `api/read/` routes, and depends on those before it. */
export const READ_SETTINGS = [
  'encoding',
  'sheet',
  'header',
  'layout',
  'decimal',
  'name',
  'id',
  'columns',
  'without',
  'rows',
] as const;

export type ReadSetting = (typeof READ_SETTINGS)[number];

/** The answers given so far, each an option's `value`. */
export type ReadSettings = Partial<Record<ReadSetting, string>>;

/** To answer, send the same file again with `setting=value` added to the query. */
export interface Question {
  setting: ReadSetting;
  message: string;
  /** The likeliest first. `example` is what the file says when read that way. */
  options: { value: string; label: string; example: string }[];
}

/** A question that the file, or an earlier answer, has settled. It can still be answered otherwise. */
export interface Choice extends Question {
  chosen: string;
}

export interface Reading {
  choices: Choice[];
  /** Sentences to show with the result: rows left out, students without an id. */
  notes: string[];
}

export interface RosterReading extends Reading {
  roster: Roster;
}

export interface ScenarioReading extends Reading {
  /** As written, with its families. */
  file: ScenarioFile;
  scenario: ScenarioSpec;
  /** A table gives candidates only, so its rules are the defaults. */
  from: 'json' | 'table';
}

/** The reply of `POST api/read/roster` and `POST api/read/scenario`, unless the file is refused. */
export type ReadReply<Read extends Reading> = { ok: true } & (({ question: null } & Read) | { question: Question });
