import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { packageInfo, packagePath } from '../paths.ts';

/** Each file in `commands/` exports `register`, which declares its flags. It loads heavy parts only when it runs. */
export async function createProgram(): Promise<Command> {
  const { version, description } = packageInfo();
  const program = new Command('shortlist').description(description).version(version).exitOverride();
  const folder = packagePath('dist/server/cli/commands/');
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    const command: { register(program: Command): void } = await import(pathToFileURL(folder + file).href);
    command.register(program);
  }
  return program;
}
