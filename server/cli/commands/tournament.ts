import { type Command, Option } from 'commander';
import { BOT_IDS, DEFAULT_RIVALS } from '../../../shared/bots/catalogue.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import { TOURNAMENT_LIMITS as LIMITS, SUBMISSION_SECONDS } from '../../../shared/tournament/setup.ts';
import { commaList, decimal, moveSecondsOption, seed, urlWith, wholeNumber } from '../options.ts';
import { withReadFlags } from '../read-flags.ts';
import { withSweepFlags } from '../rule-flags.ts';
import type { TournamentFlags } from '../tournament/flags.ts';

const ROUNDS_OF_A_DEAL = 250;

export function register(program: Command): void {
  const command = program
    .command('tournament')
    .description('let bots play the same draws, and rank them')
    .usage('[options] <scenarios...>')
    .argument('[scenarios...]', 'built-in ids or files; none with --level')
    .option('--bots <list>', `bot files, folders, or any of ${BOT_IDS.join(', ')}`, commaList, [...DEFAULT_RIVALS])
    .addOption(
      new Option('--submissions <folder|zip>', 'enter every module and Python file in it, at any depth').conflicts(
        'redisUrl',
      ),
    )
    .addOption(
      new Option('--sandbox', 'run JavaScript and TypeScript bots without files, network or processes').conflicts(
        'redisUrl',
      ),
    )
    .option('--level <l>', 'play deals of this level, and rank over all of them', wholeNumber(1, LEVELS.length))
    .option('--deals <n>', 'how many of the level’s deals', wholeNumber(1, LIMITS.scenarios), 30)
    .option(
      '--rounds <n>',
      `rounds of each scenario; with --level the default is ${ROUNDS_OF_A_DEAL}`,
      wholeNumber(1, LIMITS.rounds),
      10_000,
    )
    .option('--seed <seed>', 'a number or a word (default: a new one)', seed)
    .option(
      '--workers <n>',
      'threads to play in; with --redis-url, how many to keep fed',
      wholeNumber(1, LIMITS.threads),
    )
    .addOption(new Option('--mode <mode>', 'side by side, or competing').choices(['solo', 'market']).default('solo'))
    .option('--firms <n>', 'firms at a market’s table', wholeNumber(MARKET_FIRMS.min, MARKET_FIRMS.max));
  withSweepFlags(command)
    .addOption(moveSecondsOption())
    .option(
      '--bot-seconds <s>',
      `a bot file’s time budget on each scenario (default: none, or ${SUBMISSION_SECONDS} with --submissions)`,
      decimal(0.01, LIMITS.botSeconds),
    )
    .option('--json', 'print JSON in place of the table')
    .option('--csv <file>', 'write a row for each bot ("-" prints it)')
    .option('--pairs-csv <file>', 'write a row for each pair of bots')
    .addOption(new Option('--rounds-csv <file>', 'write a row for each bot in each round').conflicts('redisUrl'))
    .option('--html <file>', 'write a report with charts')
    .addOption(
      new Option('--replay <round>', 'show one round move by move')
        .argParser(wholeNumber(1, LIMITS.rounds))
        .conflicts(['csv', 'pairsCsv', 'roundsCsv', 'html']),
    )
    .option('--redis-url <url>', 'hand the rounds to `shortlist worker` processes', urlWith('redis', 'rediss'));
  withReadFlags(command, 'scenario').action(async (scenarios: string[], flags: TournamentFlags) => {
    const { runTournamentCommand } = await import('../tournament/run-command.ts');
    const isDefault = (flag: string): boolean => command.getOptionValueSource(flag) === 'default';
    await runTournamentCommand(scenarios, {
      ...flags,
      ...(flags.submissions !== undefined && { botSeconds: flags.botSeconds ?? SUBMISSION_SECONDS }),
      ...(flags.submissions !== undefined && isDefault('bots') && { bots: [] }),
      ...(flags.level !== undefined && isDefault('rounds') && { rounds: ROUNDS_OF_A_DEAL }),
    });
  });
}
