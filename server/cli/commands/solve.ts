import type { Command } from 'commander';
import type { Solution, ValueId } from '../../../shared/bots/expected-values.ts';
import type { ReadSettings } from '../../../shared/classroom/reading.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { statedRules } from '../../../shared/model/rules.ts';
import type { RuleChanges } from '../../../shared/model/scenario.ts';
import { type Budget, DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { commaList, printJson, scenarioArgument, wholeNumber } from '../options.ts';
import { withReadFlags } from '../read-flags.ts';
import { withRuleFlags } from '../rule-flags.ts';
import { showProgress } from '../terminal.ts';

interface SolveFlags extends RuleChanges, ReadSettings {
  only?: string[];
  maxPositions: number;
  maxMemory: number;
  json?: boolean;
}

const MB = 1e6;
const PROGRESS_MS = 100;

export function register(program: Command): void {
  const command = program
    .command('solve')
    .description('work out the expected value of each strategy and yardstick')
    .argument('<scenario>', 'a built-in id or a file')
    .option('--only <ids>', 'just these values, such as sequential,optimal,hindsight', commaList);
  withRuleFlags(command)
    .option('--max-positions <n>', 'the work that one value may take', wholeNumber(1, 1e12), DEFAULT_BUDGET.positions)
    .option(
      '--max-memory <mb>',
      'the memory that one value may take',
      wholeNumber(1, 16_000),
      DEFAULT_BUDGET.bytes / MB,
    )
    .option('--json', 'print JSON in place of the table');
  withReadFlags(command, 'scenario').action(run);
}

/** The solvers keep the thread busy, so no signal handler is set: Ctrl-C then ends the process at once. */
async function run(source: string, flags: SolveFlags): Promise<void> {
  const { only, maxPositions, maxMemory, json } = flags;
  const { isValueId, solve, VALUE_IDS } = await import('../../../shared/bots/expected-values.ts');
  const { solutionTable } = await import('../solution-table.ts');
  const unknown = only?.length === 0 ? '' : only?.find((id) => !isValueId(id));
  if (unknown !== undefined) {
    throw new ShortlistError('invalid', `--only: there is no value "${unknown}". Choose from ${VALUE_IDS.join(', ')}.`);
  }
  const scenario = await scenarioArgument(source, flags, flags);
  const solution: Solution = { values: {}, standardErrors: {}, outOfReach: {} };
  for (const id of VALUE_IDS.filter((id) => only?.includes(id) ?? true)) {
    const budget: Budget = { positions: maxPositions, bytes: maxMemory * MB, onProgress: progressOf(id) };
    const { revealRange, ...parts } = solve(scenario, { only: [id], budget });
    for (const key of ['values', 'standardErrors', 'outOfReach'] as const) Object.assign(solution[key], parts[key]);
    if (revealRange) solution.revealRange = revealRange;
  }
  showProgress('');
  const { name, tests, order, passShare, candidates } = scenario;
  if (json)
    printJson({
      version: 1,
      name,
      candidates: candidates.length,
      tests,
      order,
      passShare,
      ...statedRules(scenario),
      ...solution,
    });
  else process.stdout.write(solutionTable(scenario, solution));
}

function progressOf(id: ValueId): (positions: number) => void {
  let shownAt = performance.now();
  return (positions) => {
    if (performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    showProgress(`Solving ${id}: ${positions.toLocaleString('en')} positions`);
  };
}
