import { ShortlistError } from '../../shared/errors.ts';
import { followRoster } from './admission.ts';
import type { ClassLink } from './linked-class.ts';
import type { Tool } from './tool.ts';

/** Fetches the course's roster and makes the class follow it. A failure is noted for the console, and changes nothing. */
export async function syncRoster({ rooms, platforms, services, classes, key }: Tool, link: ClassLink): Promise<void> {
  const {
    code,
    services: { rosterUrl },
  } = link;
  if (!rosterUrl) return;
  const status = await classes.get('roster', code);
  try {
    const places = await rooms.read(code, ({ settings }) => settings.roster?.students.length ?? 0);
    const members = await services.members(await platforms.get(link.platform), rosterUrl);
    // Every course has somebody in it, so this is the platform's mistake, and must not drop the whole class.
    if (members.length === 0) throw new ShortlistError('unavailable', 'The platform’s roster is empty.');
    const staff = await rooms.write(code, (edit) => followRoster(edit, members, { places, staff: status.staff }, key));
    await classes.put('roster', code, { fetchedAt: Date.now(), problem: null, staff });
  } catch (error) {
    if (!(error instanceof ShortlistError)) throw error;
    await classes.put('roster', code, { ...status, problem: error.message });
  }
}
