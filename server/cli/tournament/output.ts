import { overallRanking } from '../../../shared/tournament/overall.ts';
import { renderCsv, renderPairsCsv } from '../../../shared/tournament/report/csv.ts';
import { renderHtml } from '../../../shared/tournament/report/html.ts';
import { withShortNames } from '../../../shared/tournament/report/short-names.ts';
import { type TournamentResult, withoutTimes } from '../../../shared/tournament/result.ts';
import { printJson } from '../options.ts';
import { checkOutputPaths, STANDARD_OUTPUT, writeOutput } from '../output-files.ts';
import type { TournamentFlags } from './flags.ts';
import { type ReplayCommand, renderLevel } from './level-table.ts';
import { renderOverall, renderTable } from './table.ts';

export type OutputFlags = Pick<
  TournamentFlags,
  'json' | 'csv' | 'pairsCsv' | 'roundsCsv' | 'html' | 'seed' | 'level' | 'botSeconds' | 'submissions'
>;

type Render = (results: TournamentResult[]) => string;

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
export function checkOutputs(flags: OutputFlags, inputs: string[]): Promise<void> {
  const paths = filesOf(flags).map(({ path }) => path);
  return checkOutputPaths([...paths, flags.json ? STANDARD_OUTPUT : undefined, flags.roundsCsv], inputs);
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
    await writeOutput(path, render(results));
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
