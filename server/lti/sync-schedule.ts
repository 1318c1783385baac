import { messageOf } from '../../shared/errors.ts';
import type { Room } from '../rooms/state/room.ts';
import type { SettledRoom } from '../rooms/storage/commit-queue.ts';
import { isUpToDate, syncGrades } from './grade-sync.ts';
import type { ClassLink } from './linked-class.ts';
import { syncRoster } from './roster-sync.ts';
import type { Tool } from './tool.ts';

/** Changes are gathered for this long. It is more than a second, because Moodle refuses two scores in the same second. */
const GATHER_MS = 1_500;
const AFTER_FAILURE_MS = 5_000;
const LONGEST_BACKOFF_MS = 10 * 60_000;
/** Every class is looked at this often, for changes whose server stopped before it had sent them. */
const SWEEP_MS = 60_000;
/** A roster is fetched again after this long while its class is in use, and after a day otherwise, until it is over. */
const ROSTER_MS = 10 * 60_000;
const IDLE_ROSTER_MS = 24 * 3_600_000;
const LEASE_MS = 20_000;
/** How many classes one server sends grades for at once. */
const AT_ONCE = 4;

interface Plan {
  timer?: NodeJS.Timeout;
  runsAt: number;
  running: boolean;
  /** The class has changed again since its run began. */
  again: boolean;
  failures: number;
}

/** Decides when each class's grades are sent and its roster is fetched. None of this is on the path of a move. */
export class SyncSchedule {
  private readonly plans = new Map<string, Plan>();
  private readonly revisions = new WeakMap<Room, number>();
  private readonly rosterRuns = new Map<string, Promise<void>>();
  private readonly rosterTriedAt = new Map<string, number>();
  private readonly runs = new Set<Promise<void>>();
  private readonly sweeper = setInterval(() => this.sweep(), SWEEP_MS).unref();
  private closed = false;

  /** A server that is `alone` with its store needs no lease on a class. */
  constructor(
    private readonly tool: Tool,
    private readonly alone: boolean,
  ) {
    tool.rooms.on('settled', (settled) => this.notice(settled));
    void this.sweep();
  }

  /** Sends the class's grades soon. With `now`, it does not wait out an earlier failure. */
  sendGrades(code: string, now = false): void {
    const plan = this.plans.get(code) ?? { runsAt: 0, running: false, again: false, failures: 0 };
    this.plans.set(code, plan);
    if (now) plan.failures = 0;
    // One student's refused score must not make the others' wait, so a change does not wait out a long backoff.
    const waitMs = plan.failures > 0 ? AFTER_FAILURE_MS : GATHER_MS;
    if (plan.running) plan.again = true;
    // A run is never moved to a later time, or repeated requests could keep it from starting.
    else if (!plan.timer || plan.runsAt > Date.now() + waitMs) this.runAfter(code, plan, waitMs);
  }

  /** Fetches the roster, unless that has been tried within this time. It never rejects. */
  fetchRoster(link: ClassLink, unlessWithinMs = 0): Promise<void> {
    const { code } = link;
    const running = this.rosterRuns.get(code);
    if (running || this.closed || Date.now() - (this.rosterTriedAt.get(code) ?? 0) < unlessWithinMs)
      return running ?? Promise.resolve();
    this.rosterTriedAt.set(code, Date.now());
    const run = syncRoster(this.tool, link)
      .catch((error) => this.report(error))
      .finally(() => this.rosterRuns.delete(code));
    this.rosterRuns.set(code, run);
    return run;
  }

  /** A run that is under way stops at its next request. What it has not sent is found again after the restart. */
  close(): void {
    this.closed = true;
    clearInterval(this.sweeper);
    for (const { timer } of this.plans.values()) clearTimeout(timer);
  }

  private notice({ room, changedHere, deleted }: SettledRoom): void {
    if (!room.settings.platform || !changedHere || deleted || this.revisions.get(room) === room.revision) return;
    this.revisions.set(room, room.revision);
    this.sendGrades(room.code);
  }

  private async sweep(): Promise<void> {
    const { tool } = this;
    try {
      for (const link of await tool.classes.all()) {
        if (this.closed) return;
        if (!this.plans.has(link.code) && !(await isUpToDate(tool, link))) this.sendGrades(link.code);
        const row = await tool.store.readRoom(link.code);
        const inUse = tool.rooms.watched.has(link.code);
        // A class with a deadline ahead is open homework.
        if (inUse || row?.dueAt) await this.fetchRoster(link, inUse ? ROSTER_MS : IDLE_ROSTER_MS);
      }
    } catch (error) {
      this.report(error);
    }
  }

  private runAfter(code: string, plan: Plan, ms: number): void {
    clearTimeout(plan.timer);
    if (this.closed) return;
    plan.runsAt = Date.now() + ms;
    plan.timer = setTimeout(() => {
      if (this.runs.size >= AT_ONCE) return this.runAfter(code, plan, GATHER_MS);
      const run = this.run(code, plan).finally(() => this.runs.delete(run));
      this.runs.add(run);
    }, ms).unref();
  }

  private async run(code: string, plan: Plan): Promise<void> {
    Object.assign(plan, { timer: undefined, running: true, again: false });
    const outcome = await this.withLease(code).catch((error) => this.report(error));
    plan.running = false;
    if (outcome !== 'leased elsewhere') plan.failures = outcome === 'sent' ? 0 : plan.failures + 1;
    if (outcome === 'sent' && !plan.again) this.plans.delete(code);
    else this.runAfter(code, plan, Math.min(LONGEST_BACKOFF_MS, GATHER_MS * 2 ** plan.failures));
  }

  /** Only one server at a time sends a class's grades, or an older score could arrive after a newer one. */
  private async withLease(code: string): Promise<'sent' | 'failed' | 'leased elsewhere'> {
    const { tool, alone } = this;
    const { entries } = tool.store;
    const lease = `lti lease ${code}`;
    const life = (): { expiresAt: number } => ({ expiresAt: Date.now() + LEASE_MS });
    if (!alone && !(await entries.addEntry(lease, '{}', life()))) return 'leased elsewhere';
    let held = true;
    const lose = (): void => {
      held = false;
    };
    const renewal = setInterval(() => alone || entries.putEntry(lease, '{}', life()).catch(lose), LEASE_MS / 4);
    try {
      const link = await tool.classes.link(code);
      if (!link || (await isUpToDate(tool, link))) return 'sent';
      return (await syncGrades(tool, link, () => held && !this.closed)) ? 'sent' : 'failed';
    } finally {
      clearInterval(renewal);
      if (!alone) await entries.takeEntry(lease);
    }
  }

  private report(error: unknown): void {
    // Only the message is logged, because an error's details may hold a token.
    if (!this.closed) this.tool.log.error({ cause: messageOf(error) }, 'work for a course platform failed');
  }
}
