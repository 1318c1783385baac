import { BOT_CATALOGUE, type BotId } from '../../shared/bots/catalogue.ts';
import type { ClassFacts, PlayRecord } from '../../shared/classroom/class-facts.ts';
import { type ClassRecord, recordOf } from '../../shared/classroom/record.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { hiredTheBest, quantilesOf, valuesOf } from '../../shared/model/draw.ts';
import { hiresOf, unpackMoves } from '../../shared/model/play-codec.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import type { roomReport } from '../../shared/tournament/room-report.ts';
import { type Outcome, resultOf } from './outcome.ts';

export interface RoomHistory {
  facts: Omit<ClassFacts, 'plays'>;
  bots: BotId[];
  /** The stored facts that hold the outcomes which count, in order. Each page is UTF-8, with one fact on each line. */
  pages: Uint8Array[];
}

function* revealsOf({ pages }: RoomHistory): Iterable<{ round: number; outcome: Outcome; attempt?: number }> {
  for (const { buffer, byteOffset, length } of pages) {
    for (const line of Buffer.from(buffer, byteOffset, length).toString().split('\n')) yield JSON.parse(line);
  }
}

/** A grade that left out a round whose scores are still to come would depend on when it was downloaded. */
export function checkFullyScored(history: RoomHistory): void {
  for (const { round, outcome } of revealsOf(history)) {
    if (!outcome.scoresPending) continue;
    throw new ShortlistError(
      'unavailable',
      `Round ${round} is still being scored. Try again in a minute, or grade by participation.`,
    );
  }
}

export function classRecordOf(history: RoomHistory): ClassRecord {
  const plays: PlayRecord[] = [];
  for (const { round, outcome, attempt } of revealsOf(history)) {
    outcome.draws.forEach((draw, index) => {
      const table = outcome.mode === 'market' ? index : null;
      for (const play of draw.plays) {
        const { seat, basis, times } = play;
        if (seat === null) continue;
        plays.push({
          ...resultOf(round, play),
          seat,
          ...(attempt && { attempt }),
          moves: unpackMoves(play),
          basis,
          table,
          ...(draw.scenario && { deal: draw.scenario }),
          moveTimes: times,
        });
      }
    });
  }
  return recordOf({ ...history.facts, plays });
}

/** Describes a match as a tournament, for its report. Comparisons are paired, so only rounds that every player took part in count. */
export function tournamentOf(history: RoomHistory): Parameters<typeof roomReport>[0] {
  const [{ mode, scenarios, levels }] = history.facts.rounds;
  const scenario = buildScenario(scenarios[0]);
  const outcomes = [...revealsOf(history)].map(({ round, outcome }) => ({ round, ...outcome }));
  const seats = history.facts.students.filter(({ removed }) => !removed);
  const bots = history.bots.filter((bot) =>
    outcomes.some(({ draws }) => draws[0].plays.some((play) => play.bot === bot)),
  );
  const holders = [...seats.map(({ seat }) => seat), ...bots];
  const rounds = outcomes.flatMap(({ round, draws }) => {
    const entries = new Map<
      number | BotId | null,
      { value: number; hiredBest: boolean; tests: number; forfeited: boolean; round: number }
    >();
    for (const { seed, plays, scenario: deal } of draws) {
      const played = deal ? buildScenario(deal) : scenario;
      const values = valuesOf(quantilesOf(seed, played), played);
      for (const play of plays) {
        const { seat, bot, value, tests, timedOut } = play;
        const hiredBest = hiredTheBest(values, hiresOf(play));
        if (!entries.has(bot ?? seat))
          entries.set(bot ?? seat, { value, hiredBest, tests: tests.length, forfeited: timedOut, round });
      }
    }
    const row = holders.flatMap((holder) => entries.get(holder) ?? []);
    return row.length === holders.length ? [row] : [];
  });
  if (rounds.length === 0)
    throw new ShortlistError('not_found', 'No round with all of this room’s players has been revealed yet.');
  const players = [
    ...seats.map(({ seat, name }) => ({ id: `seat-${seat}`, name, bot: null })),
    ...bots.map((bot) => ({ id: bot, name: BOT_CATALOGUE[bot].name, bot })),
  ];
  return {
    scenario: scenario.spec,
    dealt: !!levels?.[0],
    mode,
    players,
    leftOut: history.bots.filter((bot) => !bots.includes(bot)),
    rounds,
  };
}
