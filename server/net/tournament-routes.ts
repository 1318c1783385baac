import { setupOf } from '../../shared/tournament/request.ts';
import type { HostedTournaments } from '../tournament/hosted.ts';
import type { RouteHandlers } from './api.ts';
import type { Guards } from './guards.ts';
import type { RouteName } from './limits/routes.ts';

/** Anyone with a tournament's id may read it, but only its creator may cancel it. */
export function tournamentRoutes(
  tournaments: HostedTournaments,
  guards: Guards,
): RouteHandlers<RouteName & `${string} /tournaments${string}`> {
  return {
    async 'POST /tournaments'({ request, response }) {
      const { createKey, ...body } = request.body ?? {};
      guards.checkCreateKey(typeof createKey === 'string' ? createKey : undefined);
      response.status(201).json(await tournaments.create(setupOf(body)));
    },

    'GET /tournaments/:id'({ request, response }) {
      response.set('Cache-Control', 'no-cache');
      return tournaments.read(request.params.id);
    },

    async 'POST /tournaments/:id/cancel'({ request }) {
      await tournaments.cancel(request.params.id, request.get('Authorization')?.replace(/^Bearer /i, '') ?? '');
      return { ok: true };
    },
  };
}
