import { nanoid } from 'nanoid';
import { ShortlistError } from '../../shared/errors.ts';
import { type Milestone, withMilestone } from '../../shared/tournament/milestones.ts';
import {
  HOSTED_BUDGET,
  HOSTED_LIMITS,
  type HostedState,
  type HostedTournament,
  isLive,
} from '../../shared/tournament/request.ts';
import { NO_YARDSTICKS, summarise, type TournamentResult } from '../../shared/tournament/result.ts';
import { noProgress, playTournament } from '../../shared/tournament/run-tournament.ts';
import type { TournamentSetup } from '../../shared/tournament/setup.ts';
import { hashToken } from '../secrets.ts';
import type { Documents } from '../store/documents.ts';
import { Threads } from './threads.ts';

export interface FaultLog {
  error(details: object, message: string): void;
}

export interface Timing {
  /** How long one tournament may run. */
  runMs: number;
  /** How often a live tournament is stored, and a cancellation from another server is looked for. */
  storeEveryMs: number;
  /** A live tournament that has not been stored for this long has lost its server. */
  silenceMs: number;
}

const TIMING: Timing = { runMs: HOSTED_LIMITS.seconds * 1000, storeEveryMs: 1_000, silenceMs: 30_000 };

interface Stored extends HostedTournament {
  version: 1;
  tokenHash: string;
  storedAt: number;
}

interface Entry {
  id: string;
  tokenHash: string;
  setup: TournamentSetup;
  state: HostedState;
  message: string | null;
  result: () => TournamentResult;
  milestones: Milestone[];
  stop: AbortController;
  /** The state that the store holds, and since when. */
  stored: { state: HostedState; at: number };
}

const documentId = (id: string): string => `tournament:${id}`;
/** Only a tournament's own server writes its document. Any other server asks for a stop by writing this one. */
const cancellationId = (id: string): string => `tournament-cancelled:${id}`;

/** The tournaments of one server: built-in bots only, one at a time, in one thread of low priority. */
export class HostedTournaments {
  /** In order of arrival. An entry stays until its last state is in the store. */
  private readonly entries = new Map<string, Entry>();
  private readonly timer: NodeJS.Timeout;
  private turn: Promise<void> = Promise.resolve();
  private storing: Promise<void> | null = null;
  private closed = false;

  constructor(
    private readonly documents: Documents,
    private readonly log: FaultLog,
    private readonly timing = TIMING,
  ) {
    this.timer = setInterval(() => this.storeAll(), timing.storeEveryMs).unref();
  }

  async create(setup: TournamentSetup): Promise<{ id: string; token: string }> {
    if (this.closed) throw new ShortlistError('unavailable', 'The server is stopping. Try again in a moment.');
    if (this.entries.size > HOSTED_LIMITS.waiting) {
      throw new ShortlistError('rate_limited', `${HOSTED_LIMITS.waiting} tournaments are waiting. Try again soon.`);
    }
    const [id, token] = [nanoid(16), nanoid(32)];
    const entry: Entry = {
      id,
      tokenHash: hashToken(token),
      setup,
      state: 'queued',
      message: null,
      result: () => summarise(setup, noProgress(setup), NO_YARDSTICKS),
      milestones: [],
      stop: new AbortController(),
      stored: { state: 'queued', at: Date.now() },
    };
    this.entries.set(id, entry);
    try {
      await this.store(entry);
    } catch (error) {
      this.entries.delete(id);
      throw error;
    }
    this.turn = this.turn.then(() => this.run(entry));
    return { id, token };
  }

  async read(id: string): Promise<HostedTournament> {
    const { state, ahead, message, result, milestones } = await this.find(id);
    return { state, ahead, message, result, milestones };
  }

  /** Cancelling a tournament that has ended changes nothing. */
  async cancel(id: string, token: string): Promise<void> {
    const found = await this.find(id);
    if (found.tokenHash !== hashToken(token)) {
      throw new ShortlistError('forbidden', 'Only the person who started a tournament can cancel it.');
    }
    const entry = this.entries.get(id);
    if (entry) this.end(entry, 'cancelled');
    else if (isLive(found)) await this.documents.putDocument(cancellationId(id), '1');
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.timer);
    for (const entry of this.entries.values()) this.end(entry, 'interrupted');
    await this.turn;
    await this.storing;
    await this.storeAll();
  }

  private async run(entry: Entry): Promise<void> {
    if (entry.state !== 'queued') return;
    entry.state = 'running';
    const deadline = setTimeout(() => this.end(entry, 'out-of-time'), this.timing.runMs);
    let threads: Threads | undefined;
    try {
      threads = new Threads(1, { budget: HOSTED_BUDGET, lowPriority: true });
      const result = await playTournament(entry.setup, threads, {
        signal: entry.stop.signal,
        onProgress: ({ tally }, soFar) => {
          entry.result = soFar;
          entry.milestones = withMilestone(entry.milestones, tally.rounds, soFar);
        },
      });
      entry.result = () => result;
      this.end(entry, 'finished');
    } catch (error) {
      const refused = error instanceof ShortlistError;
      if (!refused) this.log.error({ err: error }, 'A tournament failed');
      entry.message = refused ? error.message : 'The server could not play this tournament.';
      this.end(entry, 'failed');
    } finally {
      clearTimeout(deadline);
      await threads?.close();
    }
  }

  private end(entry: Entry, state: HostedState): void {
    if (!isLive(entry)) return;
    entry.state = state;
    entry.stop.abort();
    this.storeAll();
  }

  private async find(id: string): Promise<Stored> {
    const entry = this.entries.get(id);
    if (entry) return this.snapshot(entry);
    const text = /^[\w-]{16}$/.test(id) ? await this.documents.getDocument(documentId(id)) : null;
    if (text === null) throw new ShortlistError('not_found', 'There is no such tournament. It may have expired.');
    const stored: Stored = JSON.parse(text);
    const abandoned = isLive(stored) && Date.now() - stored.storedAt > this.timing.silenceMs;
    return abandoned ? { ...stored, state: 'interrupted', ahead: 0 } : stored;
  }

  private snapshot(entry: Entry): Stored {
    const { state, message, tokenHash, milestones } = entry;
    const ahead = state === 'queued' ? [...this.entries.values()].filter(isLive).indexOf(entry) : 0;
    return { version: 1, tokenHash, storedAt: Date.now(), state, ahead, message, result: entry.result(), milestones };
  }

  private async store(entry: Entry): Promise<void> {
    const snapshot = this.snapshot(entry);
    await this.documents.putDocument(documentId(entry.id), JSON.stringify(snapshot));
    entry.stored = { state: snapshot.state, at: snapshot.storedAt };
    if (!isLive(snapshot)) this.entries.delete(entry.id);
  }

  /** One pass at a time, so that writes never overtake each other. What a pass misses, the next one stores. */
  private storeAll(): Promise<void> {
    const pass = async (): Promise<void> => {
      for (const entry of this.entries.values()) {
        if (await this.documents.getDocument(cancellationId(entry.id))) this.end(entry, 'cancelled');
        const fresh = entry.stored.state === 'queued' && Date.now() - entry.stored.at < this.timing.silenceMs / 3;
        if (entry.state !== 'queued' || !fresh) await this.store(entry);
      }
    };
    this.storing ??= pass()
      .catch((error) => this.log.error({ err: error }, 'A tournament could not be stored'))
      .finally(() => {
        this.storing = null;
      });
    return this.storing;
  }
}
