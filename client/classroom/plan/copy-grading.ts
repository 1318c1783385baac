import { DEFAULT_GRADING, type Grading } from '../../../shared/classroom/class-facts.ts';
import type { Connection } from '../../lib/connection.ts';
import { teach as t } from '../../messages/teach.ts';
import { confirm } from '../../ui/dialog.tsx';

/** The choices that a copy with this many rounds takes over, or null if they are the usual ones. One round always counts. */
export function gradingForCopy(original: Grading, rounds: number): Grading | null {
  const grading = { ...original, dropLowest: Math.min(original.dropLowest, rounds - 1) };
  const choices = Object.keys(DEFAULT_GRADING) as (keyof Grading)[];
  return choices.some((choice) => grading[choice] !== DEFAULT_GRADING[choice]) ? grading : null;
}

/** The class exists by now, so a failure must not lead back to the form, where the teacher would create a second one. */
export async function copyGrading(connection: Connection, hostToken: string, grading: Grading): Promise<void> {
  try {
    await connection.ask('room:resume', { token: hostToken });
    await connection.ask('class:grading', grading);
  } catch {
    if (await confirm(t.gradingNotCopied)) await copyGrading(connection, hostToken, grading);
  }
}
