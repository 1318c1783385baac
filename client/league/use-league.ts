import { useEffect, useRef, useState } from 'preact/hooks';
import type { LeagueView } from '../../shared/protocol/league.ts';
import { api } from '../lib/api.ts';

interface LiveLeague {
  view?: LeagueView;
  error?: unknown;
  refresh(): Promise<LeagueView>;
  send(action: 'settings' | 'entry' | 'results', json: object): Promise<LeagueView>;
}

/** A class's league as this token may see it. It is fetched again every so often, and kept through a lost connection. */
export function useLeague(token: string, everyMs: number): LiveLeague {
  const [state, setState] = useState<{ view?: LeagueView; error?: unknown }>({});
  const requests = useRef(0);
  const request = async (path: string, json?: object): Promise<LeagueView> => {
    const number = ++requests.current;
    const view = await api<LeagueView>(`room/league${path}`, { token, json });
    // A slow answer to an earlier read must not replace a newer view.
    if (json || number === requests.current) setState({ view });
    return view;
  };
  useEffect(() => {
    const load = (): unknown => request('').catch((error) => setState(({ view }) => ({ view, error })));
    load();
    const timer = setInterval(load, everyMs);
    return () => clearInterval(timer);
  }, [token]);
  return { ...state, refresh: () => request(''), send: (action, json) => request(`/${action}`, json) };
}
