import type { Command } from 'commander';
import { printJson } from '../options.ts';

export function register(program: Command): void {
  program
    .command('schema')
    .description('print the JSON Schema of a scenario file')
    .action(async () => {
      const { scenarioJsonSchema } = await import('../../files/scenario/json-schema.ts');
      printJson(scenarioJsonSchema());
    });
}
