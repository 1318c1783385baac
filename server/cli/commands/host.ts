import { type Command, Option } from 'commander';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { commaList, urlWith, wholeNumber } from '../options.ts';
import { withReadFlags } from '../read-flags.ts';
import { withRuleFlags } from '../rule-flags.ts';

export function register(program: Command): void {
  const command = program
    .command('host')
    .description('open a room on a server, let bots play it, and report the result')
    .argument('<scenario>', 'a built-in id or a file')
    .requiredOption('--url <u>', 'the server', urlWith('http', 'https'))
    .requiredOption('--seats <n>', 'start when this many have joined', wholeNumber(0, 100))
    .option('--bots <ids>', 'built-in bots that play too', commaList, [])
    .option('--rounds <n>', 'how many rounds', wholeNumber(1, SERVER_LIMITS.rounds), 100)
    .option(
      '--seconds <s>',
      'the time limit of a round, or of a market turn',
      wholeNumber(1, SERVER_LIMITS.seconds),
      10,
    )
    .addOption(
      new Option('--mode <mode>', 'side by side, or competing for candidates')
        .choices(['solo', 'market'])
        .default('solo'),
    )
    .addOption(new Option('--create-key <key>', 'the server’s key, if it has one').env('SHORTLIST_CREATE_KEY'))
    .option('--json', 'print the result as JSON')
    .option('--csv <file>', 'also write it as CSV')
    .option('--html <file>', 'also write it as an HTML report');
  withReadFlags(withRuleFlags(command), 'scenario').action(async (scenario, flags) =>
    (await import('../remote/host-room.ts')).hostRoom(scenario, flags),
  );
}
