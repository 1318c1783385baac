import type { Command } from 'commander';
import { SCENARIO_LIMITS } from '../../../shared/limits.ts';
import { TOURNAMENT_LIMITS } from '../../../shared/tournament/setup.ts';
import type { HardestFlags } from '../hardest.ts';
import { decimal, seed, wholeNumber } from '../options.ts';

const DEFAULT_SECONDS = 20;

export function register(program: Command): void {
  program
    .command('hardest')
    .description('search for the scenario on which a bot earns the least share of another bot or a yardstick')
    .requiredOption('--bot <id>', 'the bot whose share is to be low, such as sequential')
    .requiredOption('--against <id>', 'a bot or a yardstick, such as optimal or revealBound')
    .requiredOption('--candidates <n>', 'the number of candidates', wholeNumber(1, SCENARIO_LIMITS.candidates))
    .requiredOption('--tests <k>', 'the number of tests', wholeNumber(0, SCENARIO_LIMITS.tests))
    .option('--alike', 'give all candidates one distribution')
    .option('--seed <seed>', 'a number or a word (default: a new one)', seed)
    .option(
      '--seconds <t>',
      `stop after this long (default: ${DEFAULT_SECONDS}, or none with --tries)`,
      decimal(0.1, 1e6),
    )
    .option('--tries <n>', 'stop after this many scenarios, which repeats exactly for a seed', wholeNumber(1, 1e12))
    .option('--workers <n>', 'threads to search in', wholeNumber(1, TOURNAMENT_LIMITS.threads))
    .option('--out <file>', 'write the scenario as a file')
    .option('--json', 'print JSON in place of the text')
    .action(async (flags: HardestFlags) => {
      const { runHardestCommand } = await import('../hardest.ts');
      await runHardestCommand({ ...flags, seconds: flags.seconds ?? (flags.tries ? undefined : DEFAULT_SECONDS) });
    });
}
