import type { Command } from 'commander';
import { printJson } from '../options.ts';

const NOT_VALID = 1;

export function register(program: Command): void {
  program
    .command('verify')
    .description('check a downloaded round against its commitment')
    .argument('<file>', 'a round’s JSON file')
    .option('--json', 'print the result as JSON')
    .action(verify);
}

async function verify(path: string, flags: { json?: boolean }): Promise<void> {
  const { readRound } = await import('../../files/read-round.ts');
  const { roundProblems } = await import('../../../shared/protocol/verify-round.ts');
  const { file, scenario } = await readRound(path);
  const problems = roundProblems(file, scenario);
  const valid = problems.length === 0;
  if (flags.json) printJson({ valid, commitment: file.commitment, problems });
  else if (valid) console.log(`Valid: every value and answer follows from the seed of commitment ${file.commitment}.`);
  else console.log(['Not valid.', ...problems].join('\n'));
  if (!valid) process.exitCode = NOT_VALID;
}
