import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { LEVELS, rulesOfLevel } from '../../../shared/deals/levels.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { changeRules, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import {
  LEAGUE,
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
import type { Viewer } from '../views/common.ts';
import { checkIsClass } from './repairs.ts';

type LeagueAction = (edit: RoomEdit, viewer: Viewer, body: unknown) => void;

/** Each one checks before it records, so that a refusal changes nothing. */
export const LEAGUE_ACTIONS: Record<'settings' | 'entry' | 'results', LeagueAction> = {
  settings(edit, viewer, body) {
    checkIsHost(viewer);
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

  results(edit, viewer, body) {
    checkIsHost(viewer);
    const results = validate(leagueResultsSchema, body, 'Results');
    if (!results.standings.every(({ seat }) => edit.room.league.entries.has(seat))) {
      throw new ShortlistError('invalid', 'The results name a seat that has handed in no bot.');
    }
    const { league } = edit.room;
    if (league.outdated || !isDeepStrictEqual(results, league.results)) edit.record({ type: 'league-played', results });
  },
};

export function leagueView(room: Room, viewer: Viewer): LeagueView {
  const { league, seats } = room;
  const isOwn = (seat: number): boolean => viewer === 'host' || (viewer !== 'projector' && viewer.number === seat);
  const entries = [...league.entries].filter(([seat]) => isOwn(seat) && !seats.get(seat).removed);
  const standings = league.results?.standings.filter(
    ({ seat }) => (viewer === 'projector' || isOwn(seat)) && !seats.get(seat).removed,
  );
  return {
    version: 1,
    title: room.settings.title,
    settings: league.settings,
    outdated: league.outdated,
    entries: entries.map(([seat, { source, time }]) => ({ seat, student: seats.get(seat).name, source, time })),
    standings: (standings ?? []).map((row) => ({
      ...row,
      student: isOwn(row.seat) || !room.namesHidden ? seats.get(row.seat).name : null,
    })),
  };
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

function checkIsHost(viewer: Viewer): void {
  if (viewer !== 'host') throw new ShortlistError('forbidden', 'Only the host can run the league.');
}
