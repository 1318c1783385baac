const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** Under npm or npx one Ctrl-C arrives twice: from the terminal, and passed on by npm. Repeats this close count as one. */
const REPEAT_MS = 1_000;

/**
 * Aborts on Ctrl-C or SIGTERM, with the signal's name as its reason, so that a command can finish in good order. Another
 * Ctrl-C a second or more later ends the process at once.
 */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  function onSignal(name: NodeJS.Signals): void {
    if (stop.signal.aborted) return;
    // Timers run before signals are read. Waiting one more turn lets a repeat that a busy process has not yet read get here.
    setTimeout(() => setImmediate(restoreDefault), REPEAT_MS).unref();
    stop.abort(name);
  }
  function restoreDefault(): void {
    for (const name of SIGNALS) process.off(name, onSignal);
  }
  for (const name of SIGNALS) process.on(name, onSignal);
  return stop.signal;
}
