import './classroom.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { HostView, ProjectorView } from '../../shared/protocol/views.ts';
import { absoluteUrl } from '../lib/address.ts';
import type { Connection } from '../lib/connection.ts';
import { useTitle } from '../lib/hooks.ts';
import { useConnection } from '../lib/use-connection.ts';
import { classroom as t } from '../messages/classroom.ts';
import { Empty, Loading, Offline } from '../ui/states.tsx';

/** What one press of "Add 30 s" adds. */
export const EXTRA_SECONDS = 30;

export type Overview = HostView | ProjectorView;

export interface Watched<View extends Overview> {
  view: View;
  token: string;
  connection: Connection;
}

/**
 * Takes the token out of the address bar, which a whole hall may be reading, and keeps it with this tab's history,
 * where a reload finds it again.
 */
function takeToken(page: string, hash: string): string | undefined {
  if (!hash) return history.state?.token;
  history.replaceState(
    { token: hash },
    '',
    absoluteUrl(`${page}/${encodeURIComponent(hash.split('.')[0].slice(0, 6))}`),
  );
  return hash;
}

interface WatchProps<View extends Overview> {
  page: 'host' | 'projector' | 'debrief';
  hash: string;
  /** For an address without a token. */
  saved?: string;
  children(watched: Watched<View>): JSX.Element;
}

/** Follows the class that the page's link names, and stands in for the page while there is none to show. */
export function Watch<View extends Overview>({ page, hash, saved, children }: WatchProps<View>): JSX.Element {
  const { connection, online } = useConnection();
  const [token, setToken] = useState(() => takeToken(page, hash) ?? saved);
  const [view, setView] = useState<Overview | 'gone' | null>(null);
  const role = page === 'host' ? 'host' : 'projector';

  useEffect(() => {
    connection.on(`${role}:view`, setView);
    connection.on('room:left', () => setView('gone'));
  }, [connection]);

  useEffect(() => {
    if (!token) return;
    connection.hold({
      token,
      onView(next) {
        if (next.role === role) setView(next as Overview);
        // A screen that was given the host's link carries on with its own, which can change nothing.
        else if (next.role === 'host') setToken(takeToken(page, next.projectorToken));
        else setView('gone');
      },
      onRefused: () => setView('gone'),
    });
  }, [token]);

  if (!token) return <Missing title={t.noLink} hint={t.noLinkHint[page === 'host' ? 'host' : 'screen']} />;
  if (view === 'gone') return <Missing title={t.gone} hint={t.goneHint} />;
  return (
    <>
      {view ? children({ view: view as View, token, connection }) : <Loading heading="h1" />}
      <Offline online={online} />
    </>
  );
}

function Missing({ title, hint }: { title: string; hint: string }): JSX.Element {
  useTitle(title);
  return (
    <Empty title={title} heading="h1">
      <p>{hint}</p>
      <a class="button" href="teach">
        {t.toClasses}
      </a>
    </Empty>
  );
}

/** The round that the host may start now, if any. */
export function nextRound({ room, phase, over, round }: Overview): number | null {
  return !room.homework && !over && (phase === 'lobby' || phase === 'revealed') ? round + 1 : null;
}

/** A match has one planned round, which repeats. */
export function plannedRound({ plan }: Overview, round: number): Overview['plan'][number] {
  return plan[round - 1] ?? plan[0];
}
