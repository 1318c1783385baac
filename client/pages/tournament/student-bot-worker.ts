// Plays rounds off the page's thread. The server gives a file with this name a policy that allows a student's code
// and no network.
import type { MoveObserver } from '../../../shared/tournament/tracked-bot.ts';
import '../../lib/array-copies.ts';
import type { Bot } from '../../../shared/bots/bot.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { BlockPlayer } from '../../../shared/tournament/block-player.ts';
import { checkScript, describeThrown, scriptBot } from '../../../shared/tournament/bot-script.ts';
import { HOSTED_BUDGET } from '../../../shared/tournament/request.ts';
import { blockOf, isOutBy, type Retirement, type TournamentSetup } from '../../../shared/tournament/setup.ts';
import { yardsticksOf } from '../../../shared/tournament/yardsticks.ts';
import { type Order, PRINTED_LINES, type Report, STUDENT } from './worker-messages.ts';

const REPORT_MS = 100;

const post = postMessage.bind(self);
const send = (report: Report): void => post(report);

let order: Order;
let reportedAt = 0;
let round = 0;
let lines = 0;
let student: { name: string; bot: Bot } | null = null;
let blockPlayer: BlockPlayer | null = null;

function reportAlive(): void {
  if (performance.now() - reportedAt < REPORT_MS) return;
  reportedAt = performance.now();
  send({ kind: 'status', inside: null });
}

const budget = { ...HOSTED_BUDGET, onProgress: reportAlive };

const observer: MoveObserver = {
  enter(_, now, moves) {
    round = now;
    if (order.careful) send({ kind: 'status', inside: { round, moves } });
    else reportAlive();
  },
  leave() {
    if (order.careful) send({ kind: 'status', inside: null });
  },
};

for (const level of ['log', 'info', 'warn', 'error', 'debug'] as const) {
  console[level] = (...parts: unknown[]): void => {
    const wanted = order.task !== 'replay' || order.round === round;
    if (wanted && lines++ < PRINTED_LINES) send({ kind: 'printed', line: parts.map(shown).join(' ').slice(0, 2_000) });
  };
}

// What a student's timers and promises throw belongs to no move, and must not pass for a fault of the page.
let faultLine = 0;
addEventListener('unhandledrejection', (event) => event.preventDefault());
addEventListener('error', (event) => {
  faultLine = event.filename.startsWith('blob:') ? event.lineno : 0;
  event.preventDefault();
});

function shown(part: unknown): string {
  try {
    return typeof part === 'object' && !(part instanceof Error) ? JSON.stringify(part) : String(part);
  } catch {
    return describeThrown(part);
  }
}

async function loadStudent(): Promise<{ name: string; bot: Bot }> {
  if (student) return student;
  const url = URL.createObjectURL(new Blob([order.source ?? ''], { type: 'text/javascript' }));
  send({ kind: 'status', inside: 'loading' });
  try {
    const script = checkScript((await import(/* @vite-ignore */ url)).default, 'My bot');
    student = { name: script.name, bot: scriptBot(script, url) };
    return student;
  } catch (error) {
    if (error instanceof ShortlistError) throw new ShortlistError('invalid', `In it, ${error.message}.`);
    // A syntax error has no stack. Only its error event knows the line.
    reportError(error);
    throw new ShortlistError('invalid', describeThrown(error) + (faultLine ? ` (line ${faultLine})` : ''));
  } finally {
    send({ kind: 'status', inside: null });
  }
}

/** A worker serves one tournament. A bot that has retired is never asked for a move, so any bot can hold its place. */
async function blockPlayerFor(setup: TournamentSetup, retired: Retirement[], block: number): Promise<BlockPlayer> {
  if (blockPlayer) return blockPlayer;
  const plays = order.source !== null && !isOutBy(retired, STUDENT, block);
  const own = plays ? (await loadStudent()).bot : BOTS.blind;
  const bots = setup.entrants.map(({ bot }) => (bot ? BOTS[bot] : own));
  const built = new BlockPlayer(setup, bots, budget, observer);
  // Another round of a replay may lie before the retirement.
  if (plays || order.source === null || order.task === 'play') blockPlayer = built;
  return built;
}

async function carryOut(task: Order): Promise<unknown> {
  switch (task.task) {
    case 'name':
      return (await loadStudent()).name;
    case 'yardsticks':
      return yardsticksOf(task.setup, budget);
    case 'play':
      return (await blockPlayerFor(task.setup, task.retired, task.firstBlock)).play(task);
    case 'replay':
      lines = 0;
      return (await blockPlayerFor(task.setup, task.retired, blockOf(task.round))).replay(task.round, task.retired);
  }
}

addEventListener('message', async ({ data }: MessageEvent<Order>) => {
  order = data;
  try {
    send({ kind: 'done', result: await carryOut(data) });
  } catch (error) {
    const refused = error instanceof ShortlistError;
    send({ kind: 'failed', refused, message: refused ? error.message : describeThrown(error) });
  }
});
