import type { Command } from 'commander';
import type { ReadSettings, RosterReading } from '../../../shared/classroom/reading.ts';
import { naming } from '../../files/inquiry.ts';
import { readLimited } from '../../files/read-file.ts';
import { printJson } from '../options.ts';
import { explainQuestion, withReadFlags } from '../read-flags.ts';
import { formatTable } from '../terminal.ts';

export function register(program: Command): void {
  const command = program
    .command('roster')
    .description('show how a class list is read')
    .argument('<file>', 'a gradebook export, a CSV, TSV or xlsx table, or one name on each line');
  withReadFlags(command, 'roster')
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

async function read(file: string, settings: ReadSettings): Promise<RosterReading> {
  const { readRoster } = await import('../../files/roster/read-roster.ts');
  const bytes = await naming(file, () => readLimited(file));
  return readRoster(bytes, file, settings).catch((error) => explainQuestion(file, error));
}
