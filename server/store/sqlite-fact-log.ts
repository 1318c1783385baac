import { type Extent, FiledFacts } from './sqlite-filed-facts.ts';
import type { Statements } from './sqlite-statements.ts';
import type { MovePlace, RoomChange, StoredFact } from './store.ts';

/** A room is filed once it has between this many facts in the log and three times as many. */
const FEWEST_TO_FILE = 32;
/** The most text that the log holds, and so the most that memory holds and a restart reads. */
const LOG_CHARACTERS = 4_000_000;
/** A fact of this length fills pages by itself, so the log would only write it twice. */
const LONG_FACT_CHARACTERS = 8_000;

type LogEntry = [
  code: string,
  seq: number,
  round: number | null,
  seat: number | null,
  move: number | null,
  body: string,
];

/** A room's facts that are in the log and not yet filed. */
interface Unfiled {
  facts: StoredFact[];
  /** The position of the log's row with the first of them. */
  since: number;
  fileAt: number;
  filed: Extent;
}

/**
 * Every room's facts in SQLite. Filing a fact under its room rewrites two pages, so a commit to 200 rooms would write 400.
 * Instead a commit appends one row to the table `log`, and each room's facts are filed later, many at a time. Until then
 * they are read from memory. This object must be made anew after a failed commit, since it has taken that commit in.
 */
export class FactLog {
  private readonly filed: FiledFacts;
  /** In the order of `since`. */
  private readonly unfiled = new Map<string, Unfiled>();
  /** The position of the next row. Positions count characters. */
  private end = 0;
  /** No row lies before this position. */
  private start = 0;
  private roomsSeen = 0;

  constructor(private readonly sql: Statements) {
    this.filed = new FiledFacts(sql);
    const rows = sql.all<{ position: number; entries: string }>('SELECT position, entries FROM log ORDER BY position');
    const extents = new Map<string, Extent>();
    for (const { position, entries } of rows) {
      this.end = position;
      for (const [code, seq, round, seat, move, body] of JSON.parse(entries) as LogEntry[]) {
        const extent = extents.get(code) ?? this.filed.extent(code);
        extents.set(code, extent);
        if (seq <= extent.seq) continue;
        (this.unfiled.get(code) ?? this.beginRoom(code, extent)).facts.push({ seq, round, seat, move, body });
      }
      this.end += entries.length;
    }
  }

  /** Writes within the caller's transaction. */
  write(changes: readonly RoomChange[]): void {
    const entries: LogEntry[] = [];
    for (const { code, facts } of changes) {
      if (facts.length === 0) continue;
      const known = this.unfiled.get(code);
      const isFull = facts.length + (known?.facts.length ?? 0) >= (known?.fileAt ?? FEWEST_TO_FILE);
      if (isFull || facts.some(({ body }) => body.length >= LONG_FACT_CHARACTERS)) {
        this.file(code, facts);
        continue;
      }
      const room = known ?? this.beginRoom(code, this.filed.extent(code));
      for (const fact of facts) {
        this.checkNew(code, room, fact);
        room.facts.push(fact);
        entries.push([code, fact.seq, fact.round, fact.seat, fact.move, fact.body]);
      }
    }
    if (entries.length > 0) {
      const text = JSON.stringify(entries);
      this.sql.run('INSERT INTO log VALUES (?, ?)', [this.end, text]);
      this.end += text.length;
    }
    this.shorten(LOG_CHARACTERS);
  }

  /** Erases as `FiledFacts.erase` does. The log is emptied first, because its rows mix this room's facts with those of others. */
  erase(code: string, count: number): boolean {
    this.unfiled.delete(code);
    this.shorten(0);
    return this.filed.erase(code, count);
  }

  after(code: string, seq: number, limit: number, bytes = Number.MAX_SAFE_INTEGER): StoredFact[] {
    const facts = this.filed.after(code, seq, limit, bytes);
    const last = facts.at(-1)?.seq ?? seq;
    let held = facts.reduce((sum, { body }) => sum + body.length, 0);
    const unfiled = this.unfiled.get(code);
    if (!unfiled || last < unfiled.filed.seq) return facts;
    for (const fact of unfiled.facts) {
      if (facts.length >= limit || held >= bytes) break;
      if (fact.seq <= last) continue;
      facts.push(fact);
      held += fact.body.length;
    }
    return facts;
  }

  at(code: string, seqs: readonly number[]): StoredFact[] {
    return this.filed
      .at(code, seqs)
      .concat(this.unfiled.get(code)?.facts.filter(({ seq }) => seqs.includes(seq)) ?? []);
  }

  move(code: string, place: MovePlace): StoredFact | null {
    return this.unfiled.get(code)?.facts.find((fact) => isAt(fact, place)) ?? this.filed.move(code, place) ?? null;
  }

  private beginRoom(code: string, filed: Extent): Unfiled {
    // The number differs between rooms, so that rooms which start together are not all filed by the same commit.
    const fileAt = FEWEST_TO_FILE + (this.roomsSeen++ % (2 * FEWEST_TO_FILE));
    const room: Unfiled = { facts: [], since: this.end, fileAt, filed };
    this.unfiled.set(code, room);
    return room;
  }

  /** Refuses now what the table would refuse later, when the fact's move has long been answered. */
  private checkNew(code: string, { facts, filed }: Unfiled, { seq, round, seat, move }: StoredFact): void {
    if (seq <= (facts.at(-1)?.seq ?? filed.seq)) throw new Error(`Room ${code} already has a fact number ${seq}.`);
    if (round === null || seat === null || move === null) return;
    const place = { round, seat, move };
    if (facts.some((fact) => isAt(fact, place)) || (round <= filed.round && this.filed.move(code, place))) {
      throw new Error(`Room ${code} already has move ${move} of seat ${seat} in round ${round}.`);
    }
  }

  private file(code: string, added: StoredFact[] = []): void {
    this.filed.insert(code, this.unfiled.get(code)?.facts.concat(added) ?? added);
    this.unfiled.delete(code);
  }

  /** Files the rooms that have waited longest until the log is this short, and deletes the rows that no room needs. */
  private shorten(characters: number): void {
    let needed = this.end;
    for (const [code, { since }] of this.unfiled) {
      if (characters > 0 && since >= this.end - characters) {
        needed = since;
        break;
      }
      this.file(code);
    }
    if (needed > this.start) this.sql.run('DELETE FROM log WHERE position < ?', [needed]);
    this.start = needed;
  }
}

function isAt(fact: StoredFact, { round, seat, move }: MovePlace): boolean {
  return fact.move === move && fact.round === round && fact.seat === seat;
}
