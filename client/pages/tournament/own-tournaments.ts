import { recall, remember } from '../../lib/storage.ts';

/** A tournament that was started on this device. Its token lets this device stop it. */
export interface OwnTournament {
  id: string;
  token: string;
  name: string;
  startedAt: number;
}

const KEY = 'tournaments-1';
const KEPT = 8;

/** The latest first. */
export function ownTournaments(): OwnTournament[] {
  return recall<OwnTournament[]>(KEY) ?? [];
}

export function keepTournament(own: OwnTournament): void {
  remember(KEY, [own, ...ownTournaments()].slice(0, KEPT));
}
