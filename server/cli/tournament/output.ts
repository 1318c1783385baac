import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { overallRanking } from '../../../shared/tournament/overall.ts';
import { renderCsv, renderPairsCsv } from '../../../shared/tournament/report/csv.ts';
import { renderHtml } from '../../../shared/tournament/report/html.ts';
import { withShortNames } from '../../../shared/tournament/report/short-names.ts';
import { type TournamentResult, withoutTimes } from '../../../shared/tournament/result.ts';
import { printJson } from '../options.ts';
import type { TournamentFlags } from './flags.ts';
import { type ReplayCommand, renderLevel } from './level-table.ts';
import { renderOverall, renderTable } from './table.ts';

export type OutputFlags = Pick<
  TournamentFlags,
  'json' | 'csv' | 'pairsCsv' | 'roundsCsv' | 'html' | 'seed' | 'level' | 'botSeconds' | 'submissions'
>;

type Render = (results: TournamentResult[]) => string;

const STANDARD_OUTPUT = '-';

function filesOf({ csv, pairsCsv, html, submissions }: OutputFlags): { path: string; render: Render }[] {
  // Without --submissions every row is a bot, as programs written for the first release expect.
  const renderBots: Render = (results) => renderCsv(results, submissions === undefined ? [] : results[0].skipped);
  const asked = [
    { path: csv, render: renderBots },
    { path: pairsCsv, render: renderPairsCsv },
    { path: html, render: renderHtml },
  ];
  return asked.flatMap(({ path, render }) => (path === undefined ? [] : { path, render }));
}

/** Checks before play starts that each output file can be written, so that a long tournament does not fail at its end. */
export async function checkOutputs(flags: OutputFlags, inputs: string[]): Promise<void> {
  const read = await Promise.all(inputs.map((input) => stat(input).catch(() => null)));
  const paths = [...filesOf(flags).map(({ path }) => path), ...(flags.json ? [STANDARD_OUTPUT] : [])];
  if (flags.roundsCsv !== undefined) paths.push(flags.roundsCsv);
  for (const [i, path] of paths.entries()) {
    const printed = path === STANDARD_OUTPUT;
    if (paths.slice(0, i).some((other) => resolve(other) === resolve(path))) {
      throw new ShortlistError('invalid', `Only one format can go to ${printed ? 'standard output' : path}.`);
    }
    if (printed) continue;
    if (path.startsWith('--')) throw new ShortlistError('invalid', `Expected a file’s name, and got ${path}.`);
    const existing = await stat(resolve(path)).catch(() => null);
    if (existing?.isDirectory()) throw new ShortlistError('invalid', `Cannot write "${path}": it is a folder.`);
    if (existing && read.some((input) => input?.ino === existing.ino && input.dev === existing.dev)) {
      throw new ShortlistError('invalid', `Cannot write the report to "${path}": this command reads that file.`);
    }
    await access(existing ? path : `${dirname(path)}/`, constants.W_OK).catch((error) => refuseWrite(path, error));
  }
}

/** Prints the result before it writes any file, so that a full disk does not lose the result. */
export async function writeOutputs(
  results: TournamentResult[],
  cases: number,
  flags: OutputFlags,
  replayCommand?: ReplayCommand,
): Promise<void> {
  const files = filesOf(flags);
  const printed = files.find(({ path }) => path === STANDARD_OUTPUT);
  if (printed) {
    process.stdout.write(printed.render(results));
  } else if (flags.json) {
    const shown = flags.botSeconds === undefined ? results.map(withoutTimes) : results;
    printJson(
      cases > 1
        ? {
            format: 'shortlist-sweep',
            version: 1,
            seed: flags.seed,
            cases,
            overall: overallRanking(results),
            results: shown,
          }
        : shown[0],
    );
  } else if (flags.roundsCsv !== STANDARD_OUTPUT) {
    process.stdout.write(renderText(results.map(withShortNames), cases, flags, replayCommand));
  }
  for (const { path, render } of files.filter((file) => file !== printed)) {
    await writeFile(path, render(results)).catch((error) => refuseWrite(path, error));
  }
}

function renderText(
  results: TournamentResult[],
  cases: number,
  { level, seed }: OutputFlags,
  replayCommand?: ReplayCommand,
): string {
  const overall = cases > 1 ? overallRanking(results) : null;
  if (level !== undefined && overall)
    return `Level ${level}, seed ${seed}\n${renderLevel(results, overall, replayCommand)}`;
  const tables = results.map((result, i) => renderTable(result, replayCommand?.bind(null, i)));
  return [...tables, ...(overall ? [renderOverall(overall)] : [])].join('\n\n');
}

export function refuseWrite(path: string, error: unknown): never {
  const cause = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'its folder does not exist' : messageOf(error);
  throw new ShortlistError('invalid', `Cannot write "${path}": ${cause}.`);
}
