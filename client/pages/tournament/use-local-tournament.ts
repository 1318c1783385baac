import { useEffect, useRef, useState } from 'preact/hooks';
import { ShortlistError } from '../../../shared/errors.ts';
import { type Milestone, withMilestone } from '../../../shared/tournament/milestones.ts';
import {
  type HostedState,
  type HostedTournament,
  setupOf,
  type TournamentRequest,
} from '../../../shared/tournament/request.ts';
import { NO_YARDSTICKS, summarise, type TournamentResult } from '../../../shared/tournament/result.ts';
import { noProgress, playTournament, unlessAborted } from '../../../shared/tournament/run-tournament.ts';
import { isRefusal } from '../../lib/errors.ts';
import { tournament as text } from '../../messages/tournament.ts';
import { studentEntrant } from './worker-messages.ts';
import { WorkerPlayer } from './worker-player.ts';

const REDRAW_MS = 200;

export interface LocalRun {
  /** The bot as it was when the run began. */
  source: string;
  busy: boolean;
  printed: string[];
  tournament?: HostedTournament;
  error?: unknown;
}

interface LocalTournament {
  run: LocalRun | null;
  start(source: string, request: TournamentRequest): Promise<void>;
  stop(): void;
}

/** Runs a student's bot against built-in ones in this browser. A new run ends the one before. */
export function useLocalTournament(): LocalTournament {
  const [run, setRun] = useState<LocalRun | null>(null);
  const latest = useRef<AbortController | null>(null);
  const stop = (): void => latest.current?.abort();
  useEffect(() => stop, []);

  const start = async (source: string, request: TournamentRequest): Promise<void> => {
    stop();
    const controller = new AbortController();
    const { signal } = controller;
    latest.current = controller;
    let now: LocalRun = { source, busy: true, printed: [] };
    const update = (change: Partial<LocalRun>): void => {
      now = { ...now, ...change };
      if (latest.current === controller) setRun(now);
    };
    let milestones: Milestone[] = [];
    let shownAt = 0;
    const show = (state: HostedState, result: TournamentResult): void => {
      shownAt = performance.now();
      update({ tournament: { state, ahead: 0, message: null, result, milestones } });
    };
    const player = new WorkerPlayer(source);
    player.onPrint = (line) => update({ printed: [...now.printed, line] });
    update({});
    try {
      const name = await unlessAborted(player.name().catch(cannotLoad), signal);
      if (name === undefined) return;
      const setup = setupOf(request, [studentEntrant(name)]);
      show('running', summarise(setup, noProgress(setup), NO_YARDSTICKS));
      const result = await playTournament(setup, player, {
        signal,
        onProgress({ tally }, soFar) {
          milestones = withMilestone(milestones, tally.rounds, soFar);
          if (performance.now() - shownAt > REDRAW_MS) show('running', soFar());
        },
      });
      show(signal.aborted ? 'cancelled' : 'finished', result);
    } catch (error) {
      update({ error, tournament: undefined });
    } finally {
      player.close();
      update({ busy: false });
    }
  };
  return { run, start, stop };
}

function cannotLoad(error: unknown): never {
  throw isRefusal(error, 'invalid') ? new ShortlistError('invalid', text.cannotLoad(error.message)) : error;
}
