import type { PlatformView } from '../../shared/protocol/platform.ts';
import type { Room } from '../rooms/state/room.ts';
import { isUpToDate } from './grade-sync.ts';
import type { ClassLink } from './linked-class.ts';
import type { Tool } from './tool.ts';

/** What the console shows of a class's grades and roster on its platform. */
export async function platformView(tool: Tool, link: ClassLink, { settings, seats }: Room): Promise<PlatformView> {
  const { classes } = tool;
  const { code } = link;
  const [{ grade }, { waiting, problem, students }, roster, upToDate] = await Promise.all([
    classes.get('choice', code),
    classes.get('sent', code),
    classes.get('roster', code),
    isUpToDate(tool, link),
  ]);
  const rows = (settings.roster?.students ?? []).flatMap(({ name }, place) =>
    seats.withRosterIndex(place)?.dropped ? [] : { name, ...students[place] },
  );
  return {
    version: 1,
    grade,
    grades: { upToDate, waiting, problem, rows },
    roster: { offered: link.services.rosterUrl !== undefined, fetchedAt: roster.fetchedAt, problem: roster.problem },
  };
}
