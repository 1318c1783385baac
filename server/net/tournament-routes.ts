import express, { Router } from 'express';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { setupOf } from '../../shared/tournament/request.ts';
import type { Documents } from '../store/documents.ts';
import { type FaultLog, HostedTournaments } from '../tournament/hosted.ts';

interface TournamentRouteOptions {
  documents: Documents;
  /** Throws unless this key may create a tournament. */
  checkCreateKey(key: string | undefined): void;
  log: FaultLog;
}

/** The routes under `api/tournaments`. Anyone with a tournament's id may read it, but only its creator may cancel it. */
export function tournamentRoutes({ documents, checkCreateKey, log }: TournamentRouteOptions): {
  router: Router;
  close(): Promise<void>;
} {
  const tournaments = new HostedTournaments(documents, log);
  const router = Router();

  router.post('/tournaments', express.json({ limit: SERVER_LIMITS.messageBytes }), async (request, response) => {
    const { createKey, ...body } = request.body ?? {};
    checkCreateKey(typeof createKey === 'string' ? createKey : undefined);
    response.status(201).json(await tournaments.create(setupOf(body)));
  });

  router.get('/tournaments/:id', async (request, response) => {
    response.set('Cache-Control', 'no-cache').json(await tournaments.read(request.params.id));
  });

  router.post('/tournaments/:id/cancel', async (request, response) => {
    await tournaments.cancel(request.params.id, request.get('Authorization')?.replace(/^Bearer /i, '') ?? '');
    response.json({ ok: true });
  });

  return { router, close: () => tournaments.close() };
}
