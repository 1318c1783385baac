import type { Command } from 'commander';
import type { Bot } from '../../../shared/bots/bot.ts';
import { BOT_CATALOGUE, isBotId } from '../../../shared/bots/catalogue.ts';
import { moveSecondsOption, urlWith } from '../options.ts';

interface Flags {
  url: string;
  room: string;
  name?: string;
  studentId?: string;
  moveSeconds: number;
}

export function register(program: Command): void {
  program
    .command('bot')
    .description('seat a bot in a room, and play until its last round')
    .argument('<bot>', 'a built-in id or a bot file')
    .requiredOption('--url <u>', 'the server', urlWith('http', 'https'))
    .requiredOption('--room <code>', 'the room’s code')
    .option('--name <n>', 'the seat’s name (default: the bot’s own)')
    .option('--student-id <id>', 'the entry to claim, in a class with a roster')
    .addOption(moveSecondsOption())
    .action(seat);
}

async function seat(idOrPath: string, { url, room, name, studentId, moveSeconds }: Flags): Promise<void> {
  const [{ Remote }, { SeatedBot }] = await Promise.all([
    import('../remote/remote.ts'),
    import('../remote/seated-bot.ts'),
  ]);
  const loaded = await load(idOrPath, moveSeconds);
  const remote = await Remote.connect(url);
  const seated = new SeatedBot(remote, loaded.bot, { code: room, name: name ?? loaded.name, studentId });
  const view = await seated.join(name === undefined);
  console.log(`${view.name} has a seat in room ${view.room.code}.`);
  await seated.play(
    ({ round, results }) => {
      const own = results.find(({ you }) => you);
      console.log(`Round ${round}: hired candidate ${own?.hires.join(' and ')}, worth ${own?.value}.`);
    },
    (fault) => console.error(fault),
  );
  remote.socket.close();
}

async function load(idOrPath: string, moveSeconds: number): Promise<{ name: string; bot: Bot }> {
  if (isBotId(idOrPath)) {
    const { BOTS } = await import('../../../shared/bots/index.ts');
    return { name: BOT_CATALOGUE[idOrPath].name, bot: BOTS[idOrPath] };
  }
  const [{ loadBotFile }, { timedBot }] = await Promise.all([
    import('../../tournament/bot-file.ts'),
    import('../remote/timed-bot.ts'),
  ]);
  const { name, bot } = await loadBotFile(idOrPath);
  return { name, bot: timedBot(bot, moveSeconds) };
}
