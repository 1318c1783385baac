import type { Command } from 'commander';
import { BOT_CATALOGUE, isBotId } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { moveSecondsOption, urlWith } from '../options.ts';
import { ownCommand } from '../own-command.ts';
import type { Mover } from '../remote/movers.ts';

interface Flags {
  new?: string;
  url?: string;
  room?: string;
  name?: string;
  studentId?: string;
  moveSeconds: number;
}

export function register(program: Command): void {
  program
    .command('bot')
    .description('seat a bot in a room, and play until its last round')
    .usage('[options] <bot>')
    .argument('[bot]', 'a built-in id or a bot file')
    .option('--new <file>', 'write a starter bot (.mjs, .ts or .py) and do nothing else')
    .option('--url <u>', 'the server', urlWith('http', 'https'))
    .option('--room <code>', 'the room’s code')
    .option('--name <n>', 'the seat’s name (default: the bot’s own)')
    .option('--student-id <id>', 'the entry to claim, in a class with a roster')
    .addOption(moveSecondsOption())
    .action(async (bot: string | undefined, flags: Flags) => {
      if (flags.new === undefined) return seat(bot, flags);
      (await import('../../tournament/bots/starters.ts')).writeStarter(flags.new);
      console.log(
        `Wrote ${flags.new}. Try it with: ${ownCommand().join(' ')} tournament eight-alike --bots ${flags.new},optimal`,
      );
    });
}

async function seat(idOrPath: string | undefined, { url, room, name, studentId, moveSeconds }: Flags): Promise<void> {
  if (idOrPath === undefined) throw new ShortlistError('invalid', 'Name a bot to seat, or write one with --new FILE.');
  if (url === undefined) throw new ShortlistError('invalid', "required option '--url <u>' not specified");
  if (room === undefined) throw new ShortlistError('invalid', "required option '--room <code>' not specified");
  const [{ Remote }, { SeatedBot }] = await Promise.all([
    import('../remote/remote.ts'),
    import('../remote/seated-bot.ts'),
  ]);
  const loaded = await load(idOrPath, moveSeconds);
  const remote = await Remote.connect(url);
  const seated = new SeatedBot(remote, loaded, { code: room, name: name ?? loaded.name, studentId });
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
  await loaded.close?.();
}

async function load(idOrPath: string, moveSeconds: number): Promise<Mover> {
  const { builtInMover, fileMover } = await import('../remote/movers.ts');
  if (!isBotId(idOrPath)) return fileMover(idOrPath, moveSeconds);
  const { BOTS } = await import('../../../shared/bots/index.ts');
  return builtInMover(BOT_CATALOGUE[idOrPath].name, BOTS[idOrPath]);
}
