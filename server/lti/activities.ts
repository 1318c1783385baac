import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { ShortlistError } from '../../shared/errors.ts';
import type { activitySchema, SetupView } from '../../shared/protocol/platform.ts';
import { classSettings } from '../rooms/actions/class-settings.ts';
import { OUTSIDE_ROSTER } from '../rooms/actions/outside-roster.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { Settings } from '../rooms/state/settings.ts';
import { hashToken } from '../secrets.ts';
import type { Entries } from '../store/entries.ts';
import type { Launch } from './launch.ts';
import type { ClassLink, LinkedClasses } from './linked-class.ts';
import type { Platform } from './platforms.ts';

/** What a teacher has chosen for an activity. */
export type Activity = z.output<typeof activitySchema>;

/** `earlier` is there if the activity has settings from which no class can be made now. */
export type Opened = { link: ClassLink } | { link: null; deleted: boolean; earlier: SetupView['earlier'] };

const CLAIM_MS = 600_000;

/** It throws if the settings are no possible class. */
export function settingsFor({ request }: Activity, platform: Platform): Settings {
  const whole = { ...request, roster: OUTSIDE_ROSTER, joinBy: 'link', rehearsal: false } as const;
  return { ...classSettings(whole, Date.now()), platform: platform.name };
}

/** A copied course keeps its activities' settings and has new links, so each of those gets a new, empty class. */
function entryOf({ platform, deployment, course, link }: Launch): string {
  return `lti activity ${hashToken(JSON.stringify([platform.issuer, platform.clientId, deployment, course.id, link?.id]))}`;
}

/** Finds each activity's class, and makes it at the first launch. */
export class Activities {
  private readonly making = new Map<string, Promise<ClassLink>>();

  constructor(
    private readonly entries: Entries,
    private readonly rooms: Rooms,
    private readonly classes: LinkedClasses,
  ) {}

  /** Stores settings, and gives the id by which an activity on this platform names them. */
  async keep(activity: Activity, { issuer }: Platform): Promise<string> {
    const id = hashToken(JSON.stringify(activity)).replace(/\W|_/g, '');
    await this.entries.putEntry(`lti settings ${hashToken(issuer)} ${id}`, JSON.stringify({ version: 1, ...activity }));
    return id;
  }

  async open(launch: Launch, platform: Platform): Promise<Opened> {
    const known = await this.entries.getEntry(entryOf(launch));
    const link = known === null ? null : await this.classes.link(JSON.parse(known).code);
    if (link) return { link: await this.noteServices(link, launch) };
    const body = await this.entries.getEntry(`lti settings ${hashToken(platform.issuer)} ${launch.link?.settingsId}`);
    const activity: Activity | null = JSON.parse(body ?? 'null');
    const unusable = (problem: string): Opened => ({
      link: null,
      deleted: known !== null,
      earlier: activity && { ...activity, problem },
    });
    // A class that a teacher has deleted must not come back because a student opens its activity.
    if (!activity || known !== null) return unusable('This activity’s class has been deleted, or has expired.');
    try {
      settingsFor(activity, platform);
    } catch (error) {
      if (!(error instanceof ShortlistError)) throw error;
      return unusable(error.message);
    }
    return { link: await this.make(launch, platform, activity) };
  }

  /** Makes the activity's class, unless another launch has done so meanwhile. */
  make(launch: Launch, platform: Platform, activity: Activity): Promise<ClassLink> {
    const id = entryOf(launch);
    const making =
      this.making.get(id) ??
      this.makeOnce(id, launch, settingsFor(activity, platform), activity).finally(() => this.making.delete(id));
    this.making.set(id, making);
    return making;
  }

  private async makeOnce(id: string, launch: Launch, settings: Settings, { grade }: Activity): Promise<ClassLink> {
    const { entries, rooms, classes } = this;
    const existing = async (): Promise<ClassLink | null> =>
      classes.link(JSON.parse((await entries.getEntry(id)) ?? '{}').code ?? '');
    const before = await entries.getEntry(id);
    const found = await existing();
    if (found) return found;
    const code = await rooms.create(settings, ({ room }) => room.code);
    const link: ClassLink = {
      code,
      platform: launch.platform,
      resourceLinkId: launch.link?.id as string,
      services: launch.services,
    };
    await classes.put('choice', code, { grade, resend: 0 });
    await classes.put('link', code, link);
    // Of several servers that make the class at once, the first to store this entry keeps theirs.
    const claim = `${id} after ${hashToken(before ?? '')}`;
    const won = await entries.addEntry(claim, JSON.stringify({ code }), { expiresAt: Date.now() + CLAIM_MS });
    const winner = won ? code : JSON.parse((await entries.getEntry(claim)) as string).code;
    await entries.putEntry(id, JSON.stringify({ version: 1, code: winner }));
    if (!won) await rooms.write(code, (edit) => Object.assign(edit, { deleted: true }));
    return won ? link : ((await existing()) as ClassLink);
  }

  /** A platform may offer a student's launch less than a teacher's, so only a teacher's can take a service away. */
  private async noteServices(link: ClassLink, { services, person }: Launch): Promise<ClassLink> {
    const offered = JSON.parse(JSON.stringify(services));
    const merged = person.rank === 'student' ? { ...offered, ...link.services } : offered;
    if (isDeepStrictEqual(merged, link.services)) return link;
    await this.classes.put('link', link.code, { ...link, services: merged });
    return { ...link, services: merged };
  }
}
