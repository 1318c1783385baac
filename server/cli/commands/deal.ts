import { randomUUID } from 'node:crypto';
import type { Command } from 'commander';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { printJson, wholeNumber } from '../options.ts';

interface DealFlags {
  level: number;
  seed?: string;
  count?: number;
}

export function register(program: Command): void {
  const mostDeals = Math.max(...LEVELS.map(({ deals }) => deals));
  program
    .command('deal')
    .description('print one of a level’s deals as a scenario file')
    .requiredOption('--level <l>', `from 1 to ${LEVELS.length}`, wholeNumber(1, LEVELS.length))
    .option('--seed <s>', 'any text; the same level and seed always give the same deals (default: a random one)')
    .option('--count <n>', 'print a JSON array of this many different deals', wholeNumber(1, mostDeals))
    .option('--json', 'changes nothing: the output is always JSON')
    .action(run);
}

async function run({ level, seed = randomUUID(), count }: DealFlags): Promise<void> {
  const { deals } = LEVELS[level - 1];
  if (count !== undefined && count > deals) {
    throw new ShortlistError('invalid', `--count: level ${level} has only ${deals} deals.`);
  }
  const { dealAt } = await import('../../deals/dealing.ts');
  const dealt = Array.from({ length: count ?? 1 }, (_, index) => dealAt(level, seed, index));
  printJson(count === undefined ? dealt[0] : dealt);
}
