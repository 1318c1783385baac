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

/** What a column can be taken as. The `columns` setting overrules the reader, as in `1:skip,3:value`. */
export const COLUMN_ROLES = {
  roster: ['skip', 'name', 'first', 'middle', 'last', 'id'],
  scenario: ['skip', 'scores', 'candidate', 'value', 'probability', 'weight', 'cv'],
} as const;

export type FileKind = keyof typeof COLUMN_ROLES;
export type ColumnRole = (typeof COLUMN_ROLES)[FileKind][number];

/** Only one column can have each of these roles. */
export const SINGLE_ROLES: readonly ColumnRole[] = ['name', 'id', 'candidate', 'value', 'probability', 'weight', 'cv'];

export interface GridRow {
  /** As a spreadsheet numbers it. The `rows` setting overrules the reader, as in `5:in,7-9:out`. */
  number: number;
  cells: string[];
  use: 'heading' | 'in' | 'out' | 'doubtful';
  /** Why the row is left out or in doubt. */
  why?: string;
}

/** The file's own cells, and what each row and column was taken as. */
export interface Grid {
  rows: GridRow[];
  columns: { heading: string; role: ColumnRole }[];
  /** How many rows and columns of a very large table were read, but are not listed here. */
  unlisted: { rows: number; columns: number };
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

/** The reply of the same routes to `preview=1`. It has the grid of any table, even of one that is refused. */
export type PreviewReply<Read extends Reading> = { ok: true; grid: Grid | null; choices: Choice[] } & (
  | { status: 'read'; reading: Read }
  | { status: 'question'; question: Question }
  | { status: 'refused'; message: string }
);
