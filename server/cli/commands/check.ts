import type { Command } from 'commander';
import { printJson, urlWith } from '../options.ts';

export function register(program: Command): void {
  program
    .command('check')
    .description('try a running server as a phone would, and say what to change')
    .argument('<url>', 'the address that students will open', urlWith('http', 'https'))
    .option('--json', 'print one JSON document')
    .action(async (text: string, { json }: { json?: boolean }) => {
      const { describeChecks, runChecks } = await import('../check/run-checks.ts');
      // A phone would have no password, and a private link's token must not be printed.
      const { origin, pathname } = new URL(text);
      const checks = await runChecks(new URL(`${origin}${pathname}`));
      if (json) printJson({ checks });
      else console.log(describeChecks(checks));
      process.exitCode = checks.every(({ ok }) => ok) ? 0 : 1;
    });
}
