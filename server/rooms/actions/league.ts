import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { LEVELS, rulesOfLevel } from '../../../shared/deals/levels.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { changeRules, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import {
  LEAGUE,
  type LeagueStanding,
  type LeagueView,
  leagueEntrySchema,
  leagueResultsSchema,
  leagueSettingsSchema,
} from '../../../shared/protocol/league.ts';
import { validate } from '../../../shared/validate.ts';
import { dealAt } from '../../deals/dealing.ts';
import { hashToken } from '../../secrets.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { listedName, type Viewer } from '../views/common.ts';
import { checkIsClass } from './repairs.ts';

type LeagueAction = (edit: RoomEdit, viewer: Viewer, body: unknown) => void;

/** Each one checks before it records, so that a refusal changes nothing. */
export const LEAGUE_ACTIONS: Record<'settings' | 'entry' | 'results', LeagueAction> = {
  settings(edit, _host, body) {
    checkIsClass(edit.room);
    const settings = validate(leagueSettingsSchema, body, 'League');
    if (!isDeepStrictEqual(settings, edit.room.league.settings)) edit.record({ type: 'league-set', settings });
  },

  entry(edit, viewer, body) {
    if (typeof viewer === 'string') throw new ShortlistError('forbidden', 'Only a student can hand in a bot.');
    const { settings, entries } = edit.room.league;
    if (!settings?.open) throw new ShortlistError('closed', 'The league is not taking entries.');
    const { source } = validate(leagueEntrySchema, body, 'Your bot');
    const earlier = entries.get(viewer.number);
    if (earlier?.source === source) return;
    if (earlier && earlier.handIns >= LEAGUE.handIns)
      throw new ShortlistError(
        'too_large',
        `You have used all ${LEAGUE.handIns} versions. Your last one stays entered.`,
      );
    if (!earlier && entries.size >= LEAGUE.entries)
      throw new ShortlistError('too_large', `The league is full: it takes ${LEAGUE.entries} students.`);
    edit.record({ type: 'league-entered', seat: viewer.number, source, time: edit.now.wall });
  },

  results(edit, _host, body) {
    const results = validate(leagueResultsSchema, body, 'Results');
    const { league } = edit.room;
    const seats = new Set(results.standings.map(({ seat }) => seat));
    if (seats.size < results.standings.length) throw new ShortlistError('invalid', 'The results name a seat twice.');
    if (![...seats].every((seat) => league.entries.has(seat))) {
      throw new ShortlistError('invalid', 'The results name a seat that has handed in no bot.');
    }
    const stale = league.hasNewEntries || league.withdrawn.size > 0;
    if (stale || !isDeepStrictEqual(results, league.results)) edit.record({ type: 'league-played', results });
  },
};

export function leagueView(room: Room, viewer: Viewer): LeagueView {
  const { league, seats } = room;
  const isOwn = (seat: number): boolean => viewer === 'host' || (viewer !== 'projector' && viewer.number === seat);
  const entries = [...league.entries].filter(([seat]) => !seats.inactive.has(seat));
  const standings = standingsOf(room);
  const { results, settings } = league;
  const sameEntries = standings.length === entries.length && standings.length === results?.standings.length;
  const nameOf = (seat: number): string => listedName(room, seats.get(seat));
  return {
    version: 1,
    title: room.settings.title,
    settings,
    outdated: results !== null && (league.hasNewEntries || !sameEntries || results.level !== settings?.level),
    playedLevel: results?.level ?? null,
    entries: entries
      .filter(([seat]) => isOwn(seat))
      .map(([seat, { source, time }]) => ({ seat, student: nameOf(seat), source, time })),
    standings: standings
      .filter(({ seat }) => viewer === 'projector' || isOwn(seat))
      .map((row) => ({ ...row, student: isOwn(row.seat) || !room.namesHidden ? nameOf(row.seat) : null })),
  };
}

/** The stored rows of those who still take part. Each moves up by one for every row that was ahead of it and has left. */
function standingsOf({ league, seats }: Room): LeagueStanding[] {
  const all = league.results?.standings ?? [];
  const hasLeft = ({ seat }: LeagueStanding): boolean => seats.inactive.has(seat) || league.withdrawn.has(seat);
  const kept = all.filter((row) => !hasLeft(row));
  if (kept.length === all.length) return all;
  const ahead = all.toSorted((a, b) => a.rank - b.rank);
  return kept.map((row) => ({
    ...row,
    rank: row.rank - ahead.slice(0, row.rank - 1).filter(hasLeft).length,
    tied: row.tied && kept.some((other) => other !== row && other.tied),
  }));
}

/** Students practise on the first deals of the class's secret order. The host gets a random run of the later ones. */
export function leagueDeals(room: Room, viewer: Viewer): ScenarioSpec[] {
  const level = room.league.settings?.level;
  if (level === undefined) throw new ShortlistError('closed', 'The league has not been opened.');
  const { deals, practiceDeals } = LEAGUE;
  const [first, length] =
    viewer === 'host' ? [randomInt(practiceDeals, LEVELS[level - 1].deals - deals), deals] : [0, practiceDeals];
  const seed = hashToken(`league ${room.created.salt}`);
  return Array.from({ length }, (_, i) => changeRules(dealAt(level, seed, first + i), rulesOfLevel(level)));
}
