import { setImmediate } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { ShortlistError } from '../../../shared/errors.ts';
import { lineOf, unpackMoves } from '../../../shared/model/play-codec.ts';
import type { Mode } from '../../../shared/model/round.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import type { RoundFile } from '../../../shared/protocol/round-file.ts';
import type { Score } from '../../analysis/outcome.ts';
import type { RoomHistory } from '../../analysis/room-history.ts';
import { Draw } from '../../oracle/draw.ts';
import { PAGE, type Store } from '../../store/store.ts';
import { sharedBytes } from '../../threads/shared-bytes.ts';
import type { PlayAddress } from '../access/round-link.ts';
import { policyOf } from '../policies/index.ts';
import { decodeFact, filedRound, REVEAL_MOVE, type Revealed, SCORED_MOVE } from '../state/facts.ts';
import { RevealedRound, type Row } from '../state/revealed-round.ts';
import type { Room } from '../state/room.ts';
import { playerOf } from '../views/common.ts';
import type { Outline } from '../views/outline.ts';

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
    const stored =
      (await this.store.readMove(room.code, { ...where, move: SCORED_MOVE })) ??
      (await this.store.readMove(room.code, { ...where, move: REVEAL_MOVE }));
    if (!stored) return null;
    const { round, outcome } = decodeFact(stored) as Revealed;
    const revealed = new RevealedRound(round, outcome, room.settings.rank);
    if (!revealed.outcome.scoresPending) this.recent.set(key, revealed, { size: stored.body.length });
    return revealed;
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

  /** Reads the outline's outcomes a page at a time, and serves other rooms in between. A worker thread parses them. */
  async history({ outcomes, ...outline }: Outline): Promise<RoomHistory> {
    const pages: Uint8Array[] = [];
    for (let next = 0; next < outcomes.length; await setImmediate()) {
      const seqs: number[] = [];
      for (let bytes = 0; next < outcomes.length && bytes < PAGE.bytes && seqs.length < PAGE.facts; next++) {
        seqs.push(outcomes[next].seq);
        bytes += outcomes[next].bytes;
      }
      const bodies = new Map(
        (await this.store.readFactsAt(outline.facts.code, seqs)).map(({ seq, body }) => [seq, body]),
      );
      if (bodies.size < seqs.length) throw new ShortlistError('not_found', 'This room has been deleted.');
      pages.push(sharedBytes(seqs.map((seq) => bodies.get(seq)).join('\n')));
    }
    return { ...outline, pages };
  }
}
