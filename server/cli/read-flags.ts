import type { Command } from 'commander';
import type { FileKind, ReadSetting } from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { OpenQuestion } from '../files/inquiry.ts';
import { formatTable } from './terminal.ts';

/** The argument and the help text of the flag that answers each question about a file. */
const FLAGS: Record<ReadSetting, [argument: string, help: string]> = {
  encoding: ['name', 'the encoding of a text file, such as windows-1250'],
  sheet: ['name', 'the sheet of a workbook'],
  header: ['row', 'the number of the row of headings, or "none"'],
  layout: ['layout', 'how a table is laid out: long, wide, rows, grid or pairs'],
  decimal: ['mark', 'a table’s decimal mark: point or comma'],
  name: ['columns', 'the column of names, or those of first and last names, by heading or number: 2,1'],
  id: ['column', 'the column of ids, or "none"'],
  columns: ['roles', 'what a table’s columns hold, as 1:skip,2:value'],
  without: ['values', 'the roles or statuses to leave out, as "TA|Withdrawn", or "none"'],
  rows: ['rows', 'rows to take in or leave out, as 5:in,7-9:out'],
};

const SETTINGS_OF: Record<FileKind, ReadSetting[]> = {
  roster: ['name', 'id', 'header', 'without', 'rows', 'sheet', 'encoding'],
  scenario: ['layout', 'header', 'columns', 'rows', 'decimal', 'sheet', 'encoding'],
};

/** Adds a flag for each question that this kind of file can raise. */
export function withReadFlags(command: Command, kind: FileKind): Command {
  for (const setting of SETTINGS_OF[kind]) command.option(`--${setting} <${FLAGS[setting][0]}>`, FLAGS[setting][1]);
  return command;
}

/** Turns a question about a file into an error that lists the flag for each answer. Other errors pass through. */
export function explainQuestion(file: string, error: unknown): never {
  if (!(error instanceof OpenQuestion)) throw error;
  const { setting, message, options } = error.question;
  const flag = (value: string): string => `  --${setting} ${/^[\w,:-]+$/.test(value) ? value : JSON.stringify(value)}`;
  const flags = formatTable(
    options.map(({ value, label, example }) => [flag(value), label, example]),
    3,
  );
  throw new ShortlistError('invalid', `${file}: ${message} Add one of:\n${flags}`);
}
