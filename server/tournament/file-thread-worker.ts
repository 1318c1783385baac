// What a thread for bot files does. `file-thread.ts` is the other side.
import { workerData } from 'node:worker_threads';
import { BOTS } from '../../shared/bots/index.ts';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import type { Move } from '../../shared/model/move.ts';
import { positionOf } from '../../shared/protocol/seat-state.ts';
import type { SeatView } from '../../shared/protocol/views.ts';
import type { Budget } from '../../shared/solve/budget.ts';
import { BlockPlayer } from '../../shared/tournament/block-player.ts';
import { describeThrown } from '../../shared/tournament/bot-script.ts';
import type { Batch, Retirement, TournamentSetup } from '../../shared/tournament/setup.ts';
import { blockingChannel, type PortEnd, receiveBlocking } from './bots/blocking-port.ts';
import type { BotFile } from './bots/bot-file.ts';
import { type LoadedBot, loadBot } from './bots/load.ts';
import { divertOutput } from './bots/output.ts';
import type { Command } from './bots/process-channel.ts';
import { MoveStatus } from './move-status.ts';
import { PreparedBot } from './prepared-bot.ts';

export interface FileThreadData {
  /** For each entrant. It is null for one that is built in or has retired. */
  files: (BotFile | null)[];
  budget: Budget;
  status: SharedArrayBuffer;
  channel: PortEnd;
}

export type FileTask =
  | { name: 'inspect' }
  | ({ name: 'play'; withRows?: boolean; silent?: boolean } & Batch)
  | { name: 'replay'; setup: TournamentSetup; round: number; retired: Retirement[] }
  | { name: 'move'; view: SeatView };

export type Loaded = { kind: 'loaded'; names: string[] };
export type Broken = { kind: 'broken'; entrant: number; reason: string };
export type RoomMove = { kind: 'moved'; move: Move } | { kind: 'forfeited'; reason: string };

export type FileThreadMessage = { result: unknown } | { command: Command; channel: PortEnd };

const { files, budget, status: buffer, channel }: FileThreadData = workerData;
const status = new MoveStatus(buffer);
const loaded: LoadedBot[] = [];
let task = receiveBlocking<FileTask>(channel);
let kept: { key: string; player: BlockPlayer } | null = null;
let seated: PreparedBot | null = null;

function startProcess(command: Command): PortEnd {
  const [ours, theirs] = blockingChannel();
  channel.port.postMessage({ command, channel: theirs } satisfies FileThreadMessage, [theirs.port]);
  return ours;
}

async function loadAll(): Promise<Loaded | Broken> {
  for (let entrant = 0; entrant < files.length; entrant++) {
    const file = files[entrant];
    try {
      if (file)
        loaded[entrant] = await loadBot(
          file,
          startProcess,
          () => status.startLoading(entrant),
          () => status.leave(),
        );
    } catch (error) {
      return { kind: 'broken', entrant, reason: messageOf(error) };
    }
  }
  return { kind: 'loaded', names: loaded.map(({ name }) => name) };
}

function playerFor(setup: TournamentSetup): BlockPlayer {
  const key = JSON.stringify(setup);
  if (kept?.key !== key) {
    // A retired bot is never asked for a move, so any bot can stand in for it.
    const bots = setup.entrants.map(({ bot }, entrant) => loaded[entrant]?.bot ?? BOTS[bot ?? 'blind']);
    kept = { key, player: new BlockPlayer(setup, bots, budget, status) };
  }
  return kept.player;
}

function moveInRoom(view: SeatView): RoomMove {
  seated ??= new PreparedBot(loaded[0].bot);
  const { scenario, choose } = seated.inRoundOf(view);
  status.enter(0, view.round, 0);
  try {
    return { kind: 'moved', move: choose(positionOf(view, scenario)) };
  } catch (error) {
    if (!(error instanceof ShortlistError)) throw error;
    return { kind: 'forfeited', reason: error.message };
  } finally {
    status.leave();
  }
}

function carryOut(loading: Loaded | Broken): unknown {
  if (loading.kind === 'broken' || task.name === 'inspect') return loading;
  if (task.name === 'move') return moveInRoom(task.view);
  const player = playerFor(task.setup);
  return task.name === 'play' ? player.play(task, task.withRows) : player.replay(task.round, task.retired);
}

divertOutput(() =>
  task.name === 'replay' ? status.read()?.round === task.round : !(task.name === 'play' && task.silent),
);
process.on('uncaughtException', (error) => console.error(`Outside any move, a bot threw ${describeThrown(error)}`));
// Without a pending timer, Node would end a thread whose bot waits for ever, and the cause would not be reported.
setInterval(() => {}, 1_000_000);

const loading = await loadAll();
status.leave();
// The event loop never runs again, so a timer or promise that a bot has started cannot run between moves and stall play.
for (; ; task = receiveBlocking<FileTask>(channel)) {
  channel.port.postMessage({ result: carryOut(loading) } satisfies FileThreadMessage);
}
