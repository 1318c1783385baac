import { LEAGUE_ACTIONS, leagueDeals, leagueView } from '../rooms/actions/league.ts';
import type { Fetch, RouteHandlers } from './api.ts';
import type { RouteName } from './limits/routes.ts';

const changing =
  (name: keyof typeof LEAGUE_ACTIONS) =>
  ({ request, write }: Fetch): Promise<unknown> =>
    write((edit, viewer) => {
      LEAGUE_ACTIONS[name](edit, viewer, request.body);
      return leagueView(edit.room, viewer);
    });

/** A class's bot league. It uses HTTP, so that a student's editor needs no second socket on their seat. */
export const LEAGUE_ROUTES: RouteHandlers<RouteName & `${string} /room/league${string}`> = {
  'GET /room/league': ({ read }) => read(leagueView),
  'GET /room/league/deals': ({ read }) => read(leagueDeals),
  'POST /room/league/settings': changing('settings'),
  'POST /room/league/entry': changing('entry'),
  'POST /room/league/results': changing('results'),
};
