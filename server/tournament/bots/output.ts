import { Console } from 'node:console';
import { writeSync } from 'node:fs';

const STANDARD_ERROR = 2;
const MOST_BYTES = 100_000;

let wanted = (): boolean => true;
let tracebackShown = false;

/**
 * Sends what bots print in this thread to standard error, so that standard output holds only the result. It is
 * written at once: a thread's usual streams would pile it up in memory until the batch ends, and lose it in a hang.
 */
export function divertOutput(isWanted: () => boolean): void {
  wanted = isWanted;
  let left = MOST_BYTES;
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    if (left > 0 && wanted()) {
      print(chunk.slice(0, left));
      left -= chunk.length;
      if (left <= 0) print('\nBots have printed too much, and the rest is dropped. Use --replay to see one round.\n');
    }
    const done = rest.at(-1);
    if (typeof done === 'function') done();
    return true;
  };
  // The streams themselves must stay, because Node 22 calls on them when the thread starts one for module hooks.
  for (const stream of [process.stdout, process.stderr]) stream.write = write;
  Object.assign(console, new Console(process.stderr));
}

/** Prints only a thread's first traceback, because a bot that fails once usually fails in thousands of rounds. */
export function printTraceback(text: string): void {
  if (tracebackShown || !wanted()) return;
  tracebackShown = true;
  print(text);
}

function print(chunk: string | Uint8Array): void {
  try {
    writeSync(STANDARD_ERROR, Buffer.from(chunk));
  } catch {
    // A full or closed pipe is no fault of the bot's, and must not cost it the round.
  }
}
