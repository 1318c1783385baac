import './debrief.css';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Debrief } from '../../../shared/classroom/debrief-figures.ts';
import type { ProjectorView } from '../../../shared/protocol/views.ts';
import { Watch, type Watched } from '../../classroom/overview.tsx';
import type { PageProps } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { classroom } from '../../messages/classroom.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { Empty, Failure, Loading } from '../../ui/states.tsx';
import { Deck } from './deck.tsx';
import { slidesOf } from './slides.ts';

export const frame = 'bare';

function Debriefing({ view: { room, round, phase, progress }, token }: Watched<ProjectorView>): JSX.Element {
  useTitle(`${classroom.debrief}: ${room.title}`);
  const revealed = room.homework ? phase : round - Number(phase !== 'revealed' && round > 0);
  const latest = useRef<Debrief | undefined>(undefined);
  // While there is nothing to show, each student who finishes homework is worth another look.
  const finishers = useRef(0);
  if (room.homework && !latest.current?.students) finishers.current = progress.finished;
  const { value, error, retry } = useLoaded(
    (signal) => api<Debrief>('room/debrief', { token, signal }),
    [revealed, finishers.current],
  );
  // The slide stays up while a newer debrief loads.
  latest.current = value ?? latest.current;
  const debrief = latest.current;
  const slides = useMemo(() => (debrief?.students ? slidesOf(debrief) : []), [debrief]);

  if (error) return <Failure error={error} heading="h1" onRetry={retry} />;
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
