import { type FileHandle, open } from 'node:fs/promises';
import { stringify } from 'csv-stringify/sync';
import type { TournamentSetup } from '../../../shared/tournament/setup.ts';
import type { Columns } from '../../../shared/tournament/tally.ts';
import { refuseWrite } from '../output-files.ts';

const HEADER = 'case,scenario,seed,round,id,name,value,skill,hired_best,tests,forfeited,format_version\n';

/** A CSV file with a row for each bot in each round. It is written as play goes on, so its size costs no memory. */
export class RoundsFile {
  private written: Promise<void> = Promise.resolve();

  private constructor(
    private readonly path: string,
    private readonly file: FileHandle | null,
  ) {}

  /** The path `-` stands for standard output. */
  static async open(path: string): Promise<RoundsFile> {
    const file = path === '-' ? null : await open(path, 'w').catch((error) => refuseWrite(path, error));
    const rounds = new RoundsFile(path, file);
    await rounds.write(HEADER);
    return rounds;
  }

  add(number: number, setup: TournamentSetup, firstRound: number, rows: Columns[], scored: boolean[]): Promise<void> {
    const { scenario, seed, entrants } = setup;
    const records = Array.from(rows[0].value, (_, row) =>
      rows.map(({ value, skill, best, tests, forfeited }, entrant) => {
        const { id, name } = entrants[entrant];
        const figures = [value[row], scored[entrant] ? skill[row] : null, best[row], tests[row], forfeited[row]];
        return [number, scenario.name, seed, firstRound + row, id, name, ...figures, 1];
      }),
    );
    // Only text is escaped against formulas, so that a negative payoff stays a number.
    const cast = { string: (text: string) => (/^[=+\-@\t\r]/.test(text) ? `'${text}` : text) };
    return this.write(stringify(records.flat(), { cast }));
  }

  async close(): Promise<void> {
    await this.written.finally(() => this.file?.close());
  }

  private write(text: string): Promise<void> {
    const { file, path } = this;
    this.written = file
      ? file.appendFile(text).catch((error) => refuseWrite(path, error))
      : new Promise((resolve) => process.stdout.write(text, () => resolve()));
    return this.written;
  }
}
