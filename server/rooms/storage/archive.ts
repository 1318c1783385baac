import { LRUCache } from 'lru-cache';
import type { Student } from '../../../shared/classroom/class-facts.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { lineOf, unpackMoves } from '../../../shared/model/play-codec.ts';
import type { Mode } from '../../../shared/model/round.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import { changeRules } from '../../../shared/model/scenario.ts';
import type { RoundFile } from '../../../shared/protocol/round-file.ts';
import type { Score } from '../../analysis/outcome.ts';
import type { RoomHistory } from '../../analysis/room-history.ts';
import { Draw } from '../../oracle/draw.ts';
import type { Store, StoredFact } from '../../store/store.ts';
import type { PlayAddress } from '../access/round-link.ts';
import { policyOf } from '../policies/index.ts';
import { decodeFact, filedRound, REVEAL_MOVE, type Revealed, SCORED_MOVE } from '../state/facts.ts';
import { RevealedRound, type Row } from '../state/revealed-round.ts';
import type { Room } from '../state/room.ts';
import type { Seat } from '../state/seats.ts';
import { playerOf, type Viewer } from '../views/common.ts';

const CACHED_CHARACTERS = 8_000_000;

/** Finished rounds, read back from the store. Only reveals are read, so nothing hidden can come out of here. */
export class Archive {
  /** A hall's round is one large fact, and hundreds of students may ask for it together. */
  private readonly recent = new LRUCache<string, RevealedRound>({
    maxSize: CACHED_CHARACTERS,
    ttl: 60_000,
    ttlAutopurge: true,
  });
  private readonly reading = new Map<string, Promise<RevealedRound | null>>();

  constructor(private readonly store: Store) {}

  /** A revealed round. In homework each seat has its own. */
  async round(room: Room, play: PlayAddress): Promise<RevealedRound | null> {
    // Later attempts are filed under high round numbers, which must not be asked for directly.
    if (play.round > room.round) return null;
    const where = { round: filedRound(play), seat: policyOf(room).ownerOf(play.seat) };
    const key = `${room.created.salt} ${where.round} ${where.seat}`;
    const known = this.recent.get(key) ?? this.reading.get(key);
    if (known) return known;
    const reading = this.read(room, where, key).finally(() => this.reading.delete(key));
    this.reading.set(key, reading);
    return reading;
  }

  private async read(room: Room, where: { round: number; seat: number }, key: string): Promise<RevealedRound | null> {
    const [stored] = await this.readOutcomes(room, where);
    if (!stored) return null;
    const { round, outcome } = decodeFact(stored) as Revealed;
    const revealed = new RevealedRound(round, outcome, room.settings.rank);
    if (!revealed.outcome.scoresPending) this.recent.set(key, revealed, { size: stored.body.length });
    return revealed;
  }

  /** The stored reveals, each replaced by its complete outcome if scores were filled in later. */
  private async readOutcomes({ code }: Room, where?: { round: number; seat: number }): Promise<StoredFact[]> {
    const reveals = await this.store.readMoves(code, REVEAL_MOVE, where);
    const scored = await this.store.readMoves(code, SCORED_MOVE, where);
    return [...new Map([...reveals, ...scored].map((fact) => [`${fact.round} ${fact.seat}`, fact])).values()];
  }

  private async finishedPlay(room: Room, address: PlayAddress): Promise<{ mode: Mode; own: Row }> {
    const revealed = await this.round(room, address);
    const own = revealed?.rowOf(address.seat);
    if (!revealed || !own) throw new ShortlistError('not_found', 'There is no such finished round.');
    return { mode: revealed.outcome.mode, own };
  }

  /** The score that the room gave. Nothing works one out again, since another budget could give another. */
  async score(room: Room, address: PlayAddress): Promise<Score & { scored: boolean }> {
    const { mode, own } = await this.finishedPlay(room, address);
    const { skill, rating, basis } = own.play;
    return { scored: mode === 'solo', skill, rating, basis };
  }

  async roundFile(room: Room, address: PlayAddress): Promise<RoundFile> {
    const { round } = address;
    const seat = room.seats.get(address.seat);
    const { mode, own } = await this.finishedPlay(room, address);
    const { scenario } = room.plan.game(round, own.draw.group, own.draw.scenario);
    const draw = new Draw(own.draw.seed, scenario);
    const { seed, values } = draw.open();
    const plays = own.draw.plays.filter((play) => mode === 'market' || play.bot || play === own.play);
    return {
      format: 'shortlist-round',
      version: hasPaperRules(scenario) ? 1 : 2,
      mode,
      round,
      practice: room.settings.practice,
      scenario: scenario.spec,
      commitment: draw.commitment,
      seed,
      values,
      player: plays.indexOf(own.play),
      plays: plays.map((play) => {
        const { seat: number, bot, value, timedOut, clockHires } = play;
        const { name } = playerOf(room, seat, number, bot);
        return { name, bot, ...lineOf(unpackMoves(play)), value, timedOut, ...(clockHires && { clockHires }) };
      }),
    };
  }

  /** All that reports are made from. The reveals stay text here; a worker thread parses them. */
  async history(room: Room, viewer: Viewer): Promise<RoomHistory> {
    const stored = await this.readOutcomes(room);
    const voided = new Set(room.seats.all.flatMap(voidedKeys));
    const reveals = stored.filter(({ round, seat }) => !voided.has(`${round} ${seat}`)).map(({ body }) => body);
    const { title, groups, roster, bots, plan, scenarios, grading } = room.settings;
    const counted = plan.slice(0, policyOf(room).reportedRounds(room, reveals.length));
    const rounds = counted.map(({ mode, groups }, i) => ({
      round: i + 1,
      mode,
      levels: groups.map(({ level }) => level ?? null),
      scenarios: groups.map((rules) => changeRules(scenarios[rules.scenario], rules)),
    }));
    return {
      facts: {
        code: room.code,
        title,
        groups,
        roster,
        students: studentsOf(room, viewer),
        rounds,
        grading,
        changes: room.changes,
      },
      bots,
      reveals,
    };
  }
}

/** Where the reveals of a seat's voided plays are filed. */
function voidedKeys({ number, voided }: Seat): string[] {
  return voided.map(({ round }, i) => {
    const attempt = voided.slice(0, i).filter((earlier) => earlier.round === round).length;
    return `${filedRound({ round, attempt })} ${number}`;
  });
}

function studentsOf(room: Room, viewer: Viewer): Student[] {
  const { seats, settings } = room;
  const joined = seats.all.map(({ number, rosterIndex, group, removed, unclaimed, excused, closesAt }) => ({
    seat: number,
    name: playerOf(room, viewer, number, null).name,
    rosterIndex,
    group,
    removed,
    unclaimed,
    excused: excused.toSorted((a, b) => a - b),
    closesAt: closesAt ?? undefined,
  }));
  const absent = (settings.roster?.students ?? []).flatMap(({ name }, rosterIndex) =>
    seats.withRosterIndex(rosterIndex) ? [] : [{ seat: null, name, rosterIndex, group: null, removed: false }],
  );
  return [...joined, ...absent];
}
