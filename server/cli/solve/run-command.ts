import { isValueId, VALUE_IDS, type ValueId } from '../../../shared/bots/expected-values.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { statedRules } from '../../../shared/model/rules.ts';
import { buildScenario, candidateCount, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import { type SolveRequest, solveCase } from '../../../shared/research/solve-case.ts';
import { type SweepResult, sweepCsv, sweepHtml, sweepSheets } from '../../../shared/research/sweep-report.ts';
import { printJson } from '../options.ts';
import { checkOutputPaths, STANDARD_OUTPUT, writeOutput } from '../output-files.ts';
import { stopSignal } from '../stop-signal.ts';
import { checkSweepSize, sweptArgument } from '../sweep-cases.ts';
import { formatTable, INTERRUPTED, note, progressBar, showProgress } from '../terminal.ts';
import { MB, type SolveFlags } from './flags.ts';
import { solutionTable } from './solution-table.ts';
import { showTree } from './tree.ts';

const PROGRESS_MS = 100;

export async function runSolveCommand(sources: string[], flags: SolveFlags): Promise<void> {
  const { tree, json, csv, html, svg } = flags;
  const budget = { positions: flags.maxPositions, bytes: flags.maxMemory * MB };
  const request = { ids: idsOf(flags.only), range: flags.range === true, budget };
  if (!tree && (svg !== undefined || flags.depth !== undefined)) {
    throw new ShortlistError('invalid', '--depth and --svg need --tree, as in --tree optimal.');
  }
  checkSweepSize(sources.length, flags);
  const specs: ScenarioSpec[] = [];
  for (const source of sources) specs.push(...(await sweptArgument(source, flags)).map(({ scenario }) => scenario));
  await checkOutputPaths([csv, html, svg, json ? STANDARD_OUTPUT : undefined], sources);
  if (tree) {
    if (specs.length > 1) throw new ShortlistError('invalid', '--tree needs one scenario, without a sweep.');
    return showTree(specs[0], tree, { ...budget, onProgress: progressOf(tree) }, flags, headOf(specs[0]));
  }

  const results = specs.length === 1 ? solveHere(specs[0], request) : await solveSweep(specs, request, flags.workers);
  showProgress('');
  if (results.length < specs.length) {
    process.exitCode = INTERRUPTED;
    note(`Stopped early, with ${results.length} of ${specs.length} cases solved.`);
    if (results.length === 0) return;
  }
  const documents = results.map(({ scenario, ...solution }) => ({ ...headOf(scenario), ...solution }));
  if (json) {
    printJson(
      specs.length === 1
        ? documents[0]
        : { format: 'shortlist-solutions', version: 1, cases: specs.length, results: documents },
    );
  } else if (csv !== STANDARD_OUTPUT && html !== STANDARD_OUTPUT) {
    process.stdout.write(specs.length === 1 ? solutionTable(buildScenario(specs[0]), results[0]) : sweepText(results));
  }
  if (csv !== undefined) await writeOutput(csv, sweepCsv(results));
  if (html !== undefined) await writeOutput(html, sweepHtml(results));
}

function idsOf(only: string[] | undefined): ValueId[] {
  const unknown = only?.length === 0 ? '' : only?.find((id) => !isValueId(id));
  if (unknown === undefined) return VALUE_IDS.filter((id) => only?.includes(id) ?? true);
  throw new ShortlistError('invalid', `--only: there is no value "${unknown}". Choose from ${VALUE_IDS.join(', ')}.`);
}

/** The start of a case's JSON, which says what was solved. */
function headOf(spec: ScenarioSpec): object {
  const { name, tests, order, passShare } = spec;
  return { version: 1, name, candidates: candidateCount(spec), tests, order, passShare, ...statedRules(spec) };
}

/** The solvers keep this thread busy, so no signal handler is set: Ctrl-C then ends the process at once. */
function solveHere(scenario: ScenarioSpec, request: SolveRequest): SweepResult[] {
  return [{ ...solveCase(buildScenario(scenario), request, progressOf), scenario }];
}

async function solveSweep(specs: ScenarioSpec[], request: SolveRequest, workers?: number): Promise<SweepResult[]> {
  const { DEFAULT_THREADS } = await import('../../tournament/threads.ts');
  const { solveCases } = await import('../../research/threads.ts');
  const signal = stopSignal();
  const onProgress = (solved: number): void =>
    showProgress(progressBar(solved, specs.length, `${solved} of ${specs.length} cases`));
  onProgress(0);
  const cases = specs.map((scenario) => ({ ...request, scenario }));
  return solveCases(cases, { threads: workers ?? DEFAULT_THREADS, signal, onProgress });
}

function sweepText(results: SweepResult[]): string {
  const tables = sweepSheets(results).map(
    ({ title, sheet }) => `${title}\n\n${formatTable([sheet.header, ...sheet.rows], sheet.textColumns)}`,
  );
  const marks = [
    results.some(({ standardErrors }) => Object.values(standardErrors).some(Boolean)) && '~ marks a sampled value.',
    results.some(({ outOfReach }) => Object.keys(outOfReach).length > 0) &&
      'A range or a dash stands where the exact value is out of reach or does not apply. --csv says why.',
  ];
  return `${[...tables, marks.filter(Boolean).join('\n')].filter(Boolean).join('\n\n')}\n`;
}

function progressOf(task: string): (positions: number) => void {
  let shownAt = performance.now();
  return (positions) => {
    if (performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    showProgress(`Solving ${task}: ${positions.toLocaleString('en')} positions`);
  };
}
