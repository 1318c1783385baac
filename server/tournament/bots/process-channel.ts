// The rules ask a bot for its move synchronously, and Node has no portable way to wait on a pipe. So the main thread
// owns a bot's process and relays its lines, while the playing thread blocks until one arrives.
import { spawn } from 'node:child_process';
import { messageOf } from '../../../shared/errors.ts';
import { isAllRead, type PortEnd, sendAndWake } from './blocking-port.ts';

export interface Command {
  program: string;
  args: string[];
  env?: Record<string, string>;
}

export type ProcessEvent =
  { kind: 'line'; text: string } | { kind: 'printed'; text: string } | { kind: 'ended'; how: string };

/** Starts a process from a playing thread. Text that is posted to the port is its input, and closing the port ends it. */
export type StartProcess = (command: Command) => PortEnd;

const LONGEST_LINE = 10_000_000;
const MOST_PRINTED = 1_000_000;
/** A process that is this many characters ahead of the playing thread has to wait for it. */
const MOST_AHEAD = 200_000;
const CATCH_UP_MS = 2;
/** A process that reads each message before it answers never has more than two waiting. */
const MOST_UNREAD_MESSAGES = 100;

const running = new Set<() => void>();
process.on('exit', () => {
  for (const kill of running) kill();
});

/** Runs in the main thread. The process is killed when the other end closes, which it also does if its thread ends. */
export function relayProcess({ program, args, env }: Command, end: PortEnd): void {
  const send = (event: ProcessEvent): void => sendAndWake(end, event);
  // In a process group of its own, the bot does not get the terminal's Ctrl-C, and its children can be ended with it.
  const detached = process.platform !== 'win32';
  let child: ReturnType<typeof start>;
  const start = () => spawn(program, args, { detached, windowsHide: true, env: { ...process.env, ...env } });
  try {
    child = start();
  } catch (error) {
    send({ kind: 'ended', how: messageOf(error) });
    return;
  }
  const kill = (): void => {
    if (!running.delete(kill) || child.pid === undefined) return;
    try {
      process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has already ended.
    }
  };
  running.add(kill);
  let fault: string | undefined;
  const killFor = (cause: string): void => {
    fault ??= cause;
    child.stdout.destroy();
    kill();
  };
  let unread = 0;
  end.port.on('message', (text: string) => {
    if (++unread > MOST_UNREAD_MESSAGES) killFor('it answers without reading its input');
    else child.stdin.write(text, () => unread--);
  });
  end.port.on('close', () => killFor('it was stopped'));
  child.on('error', (error) => send({ kind: 'ended', how: error.message }));
  child
    .on('exit', kill)
    .on('close', (code, signal) => send({ kind: 'ended', how: fault ?? signal ?? `exit code ${code}` }));
  // A write to a process that has ended fails, and the end itself is reported above.
  child.stdin.on('error', () => {});

  let printed = 0;
  const print = (text: string): void => {
    if (printed < MOST_PRINTED) send({ kind: 'printed', text });
    printed += text.length;
  };
  let unfinished = '';
  let ahead = 0;
  const resumeOnceRead = (): void => {
    if (isAllRead(end)) child.stdout.resume();
    else if (!child.stdout.destroyed) setTimeout(resumeOnceRead, CATCH_UP_MS);
  };
  child.stderr.setEncoding('utf8').on('data', print);
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
    ahead = (isAllRead(end) ? 0 : ahead) + unfinished.length + chunk.length;
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > LONGEST_LINE) killFor(`it wrote a line of more than ${LONGEST_LINE / 1e6} MB`);
    for (const text of lines) {
      if (/^\s*\{/.test(text)) send({ kind: 'line', text });
      else print(`${text}\n`);
    }
    if (ahead <= MOST_AHEAD) return;
    child.stdout.pause();
    resumeOnceRead();
  });
}
