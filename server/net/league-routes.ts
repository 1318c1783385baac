import express, { type Request, Router } from 'express';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { LEAGUE_ACTIONS, leagueDeals, leagueView } from '../rooms/actions/league.ts';
import { holderOf } from '../rooms/actions/roles.ts';
import { hashToken } from '../secrets.ts';
import { bearerToken } from './room-routes.ts';
import type { Services } from './session.ts';

/** A class's bot league. It uses HTTP, so that a student's editor needs no second socket on their seat. */
export function leagueRoutes({ rooms }: Services): Router {
  const router = Router();
  const codeOf = (request: Request): Promise<string> => rooms.readAs(bearerToken(request), ({ code }) => code);

  router.get('/room/league', async (request, response) => {
    response.json(await rooms.readAs(bearerToken(request), leagueView));
  });

  router.get('/room/league/deals', async (request, response) => {
    response.json(await rooms.readAs(bearerToken(request), leagueDeals));
  });

  for (const [name, action] of Object.entries(LEAGUE_ACTIONS)) {
    router.post(
      `/room/league/${name}`,
      express.json({ limit: SERVER_LIMITS.messageBytes }),
      async (request, response) => {
        const view = await rooms.write(await codeOf(request), (edit) => {
          const viewer = holderOf(edit.room, hashToken(bearerToken(request)));
          action(edit, viewer, request.body);
          return leagueView(edit.room, viewer);
        });
        response.json(view);
      },
    );
  }

  return router;
}
