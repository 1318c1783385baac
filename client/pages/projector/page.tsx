import './projector.css';
import type { JSX } from 'preact';
import type { ProjectorView } from '../../../shared/protocol/views.ts';
import { Watch, type Watched } from '../../classroom/overview.tsx';
import { useReach } from '../../classroom/reach.tsx';
import type { PageProps } from '../../lib/address.ts';
import { useTitle } from '../../lib/hooks.ts';
import { classroom } from '../../messages/classroom.ts';
import { Countdown } from '../../ui/countdown.tsx';
import { Controls } from './controls.tsx';
import { Invitation, LateInvitation } from './invitation.tsx';
import { Leaders, Running } from './round.tsx';

export const frame = 'bare';

const LAST_HOUR_MS = 3_600_000;

function Screen({ view, token }: Watched<ProjectorView>): JSX.Element {
  const { room, phase, round } = view;
  const reach = useReach(view);
  useTitle(`${classroom.projector}: ${room.title}`);
  const inviting = room.homework ? !room.homework.closed : phase === 'lobby';
  return (
    <div class="stage hall">
      <header class="row spread">
        <h1>{room.title}</h1>
        <p class="hall-when">
          {room.homework?.opensAt && `${classroom.opening(room.homework.opensAt)}. `}
          {room.homework
            ? classroom.closing(room.homework.closesAt, room.homework.closed)
            : round > 0 && classroom.round(round, room.lastRound)}{' '}
          {inviting && room.homework && (room.homework.remainingMs ?? 0) < LAST_HOUR_MS && (
            <Countdown from={room.homework} />
          )}
        </p>
      </header>
      {inviting ? (
        <Invitation view={view} reach={reach} />
      ) : (
        <div class="hall-split">
          {phase === 'revealed' || room.homework ? <Leaders view={view} /> : <Running view={view} />}
          {!(view.over && phase === 'revealed') && !room.homework && !room.joinBy && (
            <LateInvitation view={view} reach={reach} />
          )}
        </div>
      )}
      <Controls view={view} token={token} />
    </div>
  );
}

export default function Projector({ hash }: PageProps): JSX.Element {
  return (
    <Watch<ProjectorView> page="projector" hash={hash}>
      {(watched) => <Screen {...watched} />}
    </Watch>
  );
}
