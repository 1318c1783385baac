import type { Choice, ColumnRole, Question, ReadSettings } from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';

/** The file can be read in more than one way. `remedy` says how to change it so that it cannot. */
export class OpenQuestion extends ShortlistError {
  constructor(
    readonly question: Question,
    readonly remedy: string,
  ) {
    super('invalid', `${question.message} ${remedy}`);
  }
}

/** Why a row is not taken. Unless the reader is `sure`, the user is asked. */
export interface Verdict {
  /** Follows "left out, as". */
  why: string;
  sure: boolean;
}

export interface Taken {
  rows: readonly { number: number; cells: string[] }[];
  headings: readonly string[];
  headingRows: number[];
  leftOut: Map<number, Verdict>;
  roles: Map<number, ColumnRole>;
}

/** One reading of one file: the answers that the user gave, and what the user should be told. */
export class Inquiry {
  readonly choices: Choice[] = [];
  readonly notes: string[] = [];
  /** What the table's rows and columns have been taken as so far. A preview shows it, even after a refusal. */
  readonly taken: Taken = { rows: [], headings: [], headingRows: [], leftOut: new Map(), roles: new Map() };

  constructor(readonly answers: ReadSettings = {}) {}

  /** Records how a question was settled, so that a page can offer to settle it otherwise. */
  settle(question: Question, chosen: string): void {
    if (question.options.length > 1) this.choices.push({ ...question, chosen });
  }

  /** The user's answer, else `evident`. With neither, the question is put to the user. */
  choose(question: Question, evident: string | undefined, remedy: string): string {
    const chosen = this.answers[question.setting] ?? evident;
    if (chosen === undefined) throw new OpenQuestion(question, remedy);
    const values = question.options.map(({ value }) => value);
    if (!values.includes(chosen))
      refuse(`${quote(chosen)} is no choice of ${question.setting}: take ${values.join(', ')}`);
    this.settle(question, chosen);
    return chosen;
  }

  noteRows(rows: readonly number[], what: string): void {
    if (rows.length === 0) return;
    const more = rows.length > 8 ? ` and ${rows.length - 8} more` : '';
    this.notes.push(`${rows.length > 1 ? 'Rows' : 'Row'} ${rows.slice(0, 8).join(', ')}${more}: ${what}.`);
  }
}

export function refuse(cause: string): never {
  throw new ShortlistError('invalid', cause);
}

/** A piece of a file, fit for a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

/** Starts each refusal with the file's name. */
export async function naming<Result>(subject: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof ShortlistError) error.message = `${subject}: ${error.message}`;
    throw error;
  }
}
