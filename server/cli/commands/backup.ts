import type { Command } from 'commander';
import { dataOption } from '../options.ts';

export function register(program: Command): void {
  program
    .command('backup')
    .description('copy a data folder to a new one, also while its server runs')
    .argument('<folder>', 'the new folder')
    .addOption(dataOption())
    .action(async (folder: string, { data }: { data: string }) => {
      const { backUp } = await import('../../store/sqlite-folder.ts');
      backUp(data, folder);
      console.log(`Saved. To restore it, run: shortlist serve --data ${folder}`);
    });
}
