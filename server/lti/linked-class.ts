import type { SentGrade } from '../../shared/protocol/platform.ts';
import type { Entries } from '../store/entries.ts';
import type { Services } from './launch.ts';
import type { PlatformId } from './platforms.ts';

/** What ties a class to its activity. */
export interface ClassLink {
  code: string;
  platform: PlatformId;
  resourceLinkId: string;
  services: Services;
}

export interface SentScore {
  /** What the platform last accepted. It is missing from the moment that another score is sent until that is accepted. */
  score?: number | null;
  sentAt?: number;
  problem?: string;
}

/** The entries of one class. Each has one kind of writer, so that no change overwrites another. */
interface ClassEntries {
  /** Launches write this. */
  link: ClassLink;
  /** The console writes this. A new `resend` makes every grade be sent again. */
  choice: { grade: SentGrade; resend: number };
  /** `staff` are those whom the last roster listed as teachers or assistants. */
  roster: { fetchedAt: number | null; problem: string | null; staff: string[] | null };
  /** Only the server that holds the class's lease writes this. */
  sent: {
    /** What the scores below were made from, once all have been accepted. */
    upTo: { seq: number; choice: string } | null;
    resend: number;
    column?: string;
    waiting: string | null;
    problem: string | null;
    /** By place on the roster. */
    students: Record<number, SentScore>;
  };
}

export type ClassEntry<Name extends keyof ClassEntries> = ClassEntries[Name];

const EMPTY: Omit<ClassEntries, 'link'> = {
  choice: { grade: 'none', resend: 0 },
  roster: { fetchedAt: null, problem: null, staff: null },
  sent: { upTo: null, resend: 0, waiting: null, problem: null, students: {} },
};

/** What is stored of the classes that belong to platforms. All of it is deleted with its class. */
export class LinkedClasses {
  constructor(private readonly entries: Entries) {}

  async all(): Promise<ClassLink[]> {
    return (await this.entries.listEntries('lti link ')).map(({ body }) => JSON.parse(body));
  }

  /** Null if the class has been deleted, or belongs to no platform. */
  async link(code: string): Promise<ClassLink | null> {
    return JSON.parse((await this.entries.getEntry(`lti link ${code}`)) ?? 'null');
  }

  async get<Name extends keyof typeof EMPTY>(name: Name, code: string): Promise<ClassEntries[Name]> {
    return JSON.parse((await this.entries.getEntry(`lti ${name} ${code}`)) ?? JSON.stringify(EMPTY[name]));
  }

  put<Name extends keyof ClassEntries>(name: Name, code: string, entry: ClassEntries[Name]): Promise<void> {
    return this.entries.putEntry(`lti ${name} ${code}`, JSON.stringify({ ...entry, version: 1 }), { room: code });
  }
}
