import './debrief.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Debrief } from '../../../shared/classroom/debrief-figures.ts';
import type { ProjectorView } from '../../../shared/protocol/views.ts';
import { Watch, type Watched } from '../../classroom/overview.tsx';
import type { PageProps } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { isRefusal } from '../../lib/errors.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { classroom } from '../../messages/classroom.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { Empty, Failure, Loading } from '../../ui/states.tsx';
import { Deck } from './deck.tsx';
import { slidesOf } from './slides.ts';

export const frame = 'bare';

/** Making a debrief is costly, so one that is open follows the class at most this often. */
const REFRESH_MS = 2_000;

/** The room's revision, passed on no faster than the debrief is made. */
function useFollowedRevision(revision: number, loading: { current: boolean }): number {
  const [followed, setFollowed] = useState(revision);
  const latest = useRef(revision);
  latest.current = revision;
  useEffect(() => {
    const timer = setInterval(() => loading.current || setFollowed(latest.current), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  return followed;
}

function Debriefing({ view: { room, revision }, token }: Watched<ProjectorView>): JSX.Element {
  useTitle(`${classroom.debrief}: ${room.title}`);
  const latest = useRef<Debrief | undefined>(undefined);
  const loading = useRef(true);
  const { value, error, retry } = useLoaded(
    (signal) => api<Debrief>('room/debrief', { token, signal }),
    [useFollowedRevision(revision, loading)],
  );
  loading.current = !value && !error;
  // The slide stays up while a newer debrief loads.
  latest.current = value ?? latest.current;
  const debrief = latest.current;
  const slides = useMemo(() => (debrief?.students ? slidesOf(debrief) : []), [debrief]);

  // A passing failure does not take the slides off the projector. A refusal does, as when reviews are held again.
  if (error && (!debrief || isRefusal(error, 'forbidden')))
    return <Failure error={error} heading="h1" onRetry={retry} />;
  if (!debrief) return <Loading heading="h1" label={t.loading} />;
  if (slides.length > 0)
    return <Deck debrief={debrief} slides={slides} token={token} rehearsal={room.rehearsal === true} />;
  return (
    <Empty title={t.empty} heading="h1">
      <p>{t.emptyHint}</p>
      <a class="button" href={`projector#${token}`}>
        {classroom.projector}
      </a>
    </Empty>
  );
}

export default function DebriefPage({ hash }: PageProps): JSX.Element {
  return (
    <Watch<ProjectorView> page="debrief" hash={hash}>
      {(watched) => <Debriefing {...watched} />}
    </Watch>
  );
}
