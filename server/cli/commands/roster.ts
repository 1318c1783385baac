import type { Command } from 'commander';
import type { ReadSettings, RosterReading } from '../../../shared/classroom/reading.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { naming, OpenQuestion } from '../../files/inquiry.ts';
import { readLimited } from '../../files/read-file.ts';
import { printJson } from '../options.ts';
import { formatTable } from '../terminal.ts';

export function register(program: Command): void {
  program
    .command('roster')
    .description('show how a class list is read')
    .argument('<file>', 'a gradebook export, a CSV, TSV or xlsx table, or one name on each line')
    .option('--name <columns>', 'the column of names, or those of first and last names, by heading or number: 2,1')
    .option('--id <column>', 'the column of ids, or "none"')
    .option('--header <row>', 'the number of the last row above the students, or "none"')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250')
    .option('--json', 'print one JSON document')
    .action(async (file: string, { json, ...settings }: ReadSettings & { json?: boolean }) => {
      const { roster, notes } = await read(file, settings);
      const students = roster.students.map(({ name, id }) => ({ name, id }));
      if (json) return printJson({ version: 1, source: roster.source, students, notes });
      const table = formatTable([['Id', 'Name'], ...students.map(({ name, id }) => [id ?? '-', name])], 2);
      const count = `${students.length} ${students.length === 1 ? 'student' : 'students'} (${roster.source})`;
      process.stdout.write(`${[table, '', count, ...notes].join('\n')}\n`);
    });
}

/** Reads the roster. If the file can be read in several ways, the error lists the flag that chooses each. */
async function read(file: string, settings: ReadSettings): Promise<RosterReading> {
  const { readRoster } = await import('../../files/roster/read-roster.ts');
  try {
    return await readRoster(await naming(file, () => readLimited(file)), file, settings);
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    const { setting, message, options } = error.question;
    const flag = (value: string): string => `  --${setting} ${/^[\w,-]+$/.test(value) ? value : JSON.stringify(value)}`;
    const flags = formatTable(
      options.map(({ value, label, example }) => [flag(value), label, example]),
      3,
    );
    throw new ShortlistError('invalid', `${file}: ${message} Add one of:\n${flags}`);
  }
}
