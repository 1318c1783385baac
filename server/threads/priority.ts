import { constants, setPriority } from 'node:os';

/**
 * Asks the system to run the calling worker thread at a lower priority than the rest of the server. Only Linux gives
 * each thread a priority of its own; on macOS and Windows the same call would slow the whole server.
 */
export function lowerThreadPriority(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // A container may forbid the call. The thread then does the same work at the usual priority.
  }
}
