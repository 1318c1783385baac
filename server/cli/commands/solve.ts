import { type Command, Option } from 'commander';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { TREE_LIMITS } from '../../../shared/limits.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { TOURNAMENT_LIMITS } from '../../../shared/tournament/setup.ts';
import { commaList, wholeNumber } from '../options.ts';
import { withReadFlags } from '../read-flags.ts';
import { withSweepFlags } from '../rule-flags.ts';
import { MB, type SolveFlags } from '../solve/flags.ts';

export function register(program: Command): void {
  const command = program
    .command('solve')
    .description('work out the expected value of each strategy and yardstick, or show a whole strategy')
    .argument('<scenarios...>', 'built-in ids or files')
    .option('--only <ids>', 'just these values, such as sequential,optimal,hindsight', commaList);
  withSweepFlags(command)
    .option('--range', 'give proven bounds on the sequential optimum, also where its exact value is in reach')
    .addOption(
      new Option('--tree <id>', 'show the whole strategy of a bot that makes no random choice')
        .choices(BOT_IDS)
        .conflicts(['only', 'range', 'csv', 'html']),
    )
    .option('--depth <n>', 'cut the tree after this many moves', wholeNumber(1, TREE_LIMITS.depth))
    .option('--svg <file>', 'draw the tree')
    .option('--max-positions <n>', 'the work that one value may take', wholeNumber(1, 1e12), DEFAULT_BUDGET.positions)
    .option(
      '--max-memory <mb>',
      'the memory that one value may take',
      wholeNumber(1, 16_000),
      DEFAULT_BUDGET.bytes / MB,
    )
    .option('--workers <n>', 'cases to solve at a time', wholeNumber(1, TOURNAMENT_LIMITS.threads))
    .option('--json', 'print JSON in place of the table')
    .option('--csv <file>', 'write a row for each value of each case ("-" prints it)')
    .option('--html <file>', 'write a report with charts');
  withReadFlags(command, 'scenario').action(async (sources: string[], flags: SolveFlags) => {
    const { runSolveCommand } = await import('../solve/run-command.ts');
    await runSolveCommand(sources, flags);
  });
}
