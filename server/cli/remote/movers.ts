import type { Bot } from '../../../shared/bots/bot.ts';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { positionOf } from '../../../shared/protocol/seat-state.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { listBots } from '../../tournament/entrants.ts';
import { FileThread } from '../../tournament/file-thread.ts';
import type { Loaded, RoomMove } from '../../tournament/file-thread-worker.ts';
import { PreparedBot } from '../../tournament/prepared-bot.ts';

/** Chooses a seat's moves. */
export interface Mover {
  name: string;
  move(view: SeatView): Promise<RoomMove>;
  close?(): Promise<void>;
}

export function builtInMover(name: string, bot: Bot): Mover {
  const prepared = new PreparedBot(bot);
  return {
    name,
    async move(view) {
      const { scenario, choose } = prepared.inRoundOf(view);
      try {
        return { kind: 'moved', move: choose(positionOf(view, scenario)) };
      } catch (error) {
        return { kind: 'forfeited', reason: messageOf(error) };
      }
    },
  };
}

/** A bot file in a thread of its own. Once it has hung it forfeits every round, because its state is lost. */
export async function fileMover(path: string, seconds: number): Promise<Mover> {
  const [file] = listBots([path]).bots;
  if (typeof file === 'string' || file.origin !== 'named') {
    throw new ShortlistError('invalid', `${path} is a folder. Give one bot file.`);
  }
  const thread = new FileThread([file], DEFAULT_BUDGET);
  const loaded = await thread.run<Loaded>({ name: 'inspect' }, seconds);
  if (loaded.kind !== 'loaded') {
    throw new ShortlistError('invalid', loaded.kind === 'broken' ? loaded.reason : `${path}: ${loaded.reason}`);
  }
  return {
    name: loaded.names[0],
    async move(view) {
      if (thread.ended) return { kind: 'forfeited', reason: 'It hung in an earlier round.' };
      const outcome = await thread.run<RoomMove>({ name: 'move', view }, seconds);
      return outcome.kind === 'moved' ? outcome : { kind: 'forfeited', reason: outcome.reason };
    },
    close: () => thread.close(),
  };
}
