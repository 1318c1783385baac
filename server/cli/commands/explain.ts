import { randomBytes } from 'node:crypto';
import { type Command, Option } from 'commander';
import { BOT_IDS, type BotId } from '../../../shared/bots/catalogue.ts';
import type { ReadSettings } from '../../../shared/classroom/reading.ts';
import type { RuleChanges } from '../../../shared/model/scenario.ts';
import { printJson, scenarioArgument } from '../options.ts';
import { withReadFlags } from '../read-flags.ts';
import { withRuleFlags } from '../rule-flags.ts';

interface ExplainFlags extends RuleChanges, ReadSettings {
  bot: BotId;
  seed?: string;
  json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('explain')
    .description('play one round with a built-in bot, and say why it makes each move')
    .argument('<scenario>', 'a built-in id or a file')
    .addOption(new Option('--bot <id>', 'the bot to explain').choices(BOT_IDS).makeOptionMandatory())
    .option('--seed <s>', 'decides the hidden values and the bot’s own chance (default: a new one)');
  withRuleFlags(command).option('--json', 'print JSON in place of the text');
  withReadFlags(command, 'scenario').action(run);
}

async function run(source: string, flags: ExplainFlags): Promise<void> {
  const { bot, seed = randomBytes(4).toString('hex'), json } = flags;
  const [{ explain }, { explanationText }] = await Promise.all([
    import('../../library.ts'),
    import('../explanation-text.ts'),
  ]);
  const scenario = await scenarioArgument(source, flags, flags);
  const explanation = explain(scenario, bot, seed);
  if (json) printJson(explanation);
  else process.stdout.write(explanationText(scenario, explanation));
}
